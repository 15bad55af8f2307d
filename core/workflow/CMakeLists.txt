pkg_check_modules(Sodium REQUIRED IMPORTED_TARGET libsodium)

linegauge_folder(lg_workflow
    SOURCES backtest.cpp board.cpp comparing.cpp deciding.cpp demo.cpp engineer_pin.cpp
            evaluating.cpp history_evidence.cpp history_scoring.cpp housekeeping.cpp importing.cpp
            labelling.cpp model_loading.cpp relaxing.cpp renewing.cpp scoring.cpp serving.cpp
            similar_units.cpp specifying.cpp suggesting.cpp summary.cpp syncing.cpp thresholding.cpp
            training.cpp unit_past.cpp upkeep.cpp
    USES lg_data lg_decision lg_detectors lg_io lg_simulation lg_store
    PRIVATE PkgConfig::Sodium)
