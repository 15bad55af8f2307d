linegauge_folder(lg_workflow
    SOURCES backtest.cpp board.cpp comparing.cpp deciding.cpp demo.cpp evaluating.cpp history_evidence.cpp
            history_scoring.cpp importing.cpp labelling.cpp scoring.cpp
            similar_units.cpp suggesting.cpp thresholding.cpp training.cpp
    USES lg_data lg_decision lg_detectors lg_io lg_simulation lg_store)
