pkg_check_modules(Sodium REQUIRED IMPORTED_TARGET libsodium)

linegauge_folder(lg_workflow
    SOURCES board.cpp board_loader.cpp judge.cpp open_workspace.cpp histories/backtest.cpp
            histories/event_reasons.cpp histories/health.cpp
            histories/history_board.cpp histories/history_evidence.cpp
            histories/history_samples.cpp histories/history_scoring.cpp
            histories/history_training.cpp models/comparing.cpp models/evaluating.cpp
            models/model_loading.cpp models/relaxing.cpp models/renewing.cpp models/serving.cpp
            models/thresholding.cpp models/training.cpp overview/capability.cpp
            overview/fleet.cpp overview/line_record.cpp overview/plant_state.cpp overview/steps.cpp
            overview/yields.cpp plant/archiving.cpp plant/demo.cpp
            plant/engineer_pin.cpp plant/housekeeping.cpp plant/importing.cpp plant/part_writer.cpp
            plant/syncing.cpp plant/upkeep.cpp records/deciding.cpp records/decision_book.cpp
            records/labelling.cpp records/listing.cpp records/summary.cpp units/explaining.cpp
            units/modes.cpp units/scored_units.cpp units/similar_units.cpp units/specifying.cpp
            units/suggesting.cpp units/unit_board.cpp units/unit_evidence.cpp units/unit_past.cpp
            units/unit_record.cpp units/unit_training.cpp units/unit_view.cpp
    USES lg_data lg_decision lg_detectors lg_io lg_simulation
    PRIVATE lg_store PkgConfig::Sodium)
