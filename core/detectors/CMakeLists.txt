find_package(nanoflann REQUIRED)

linegauge_folder(lg_detectors
    SOURCES archive.cpp condition.cpp history_model.cpp model.cpp registry.cpp
            classic/neighbours.cpp
            histories/ensemble.cpp histories/input_windows.cpp histories/monitor.cpp
            histories/segments.cpp
            profiles/binn.cpp profiles/curve_scale.cpp profiles/dropout_passes.cpp profiles/envelope.cpp
            profiles/golden_curve.cpp
    USES lg_data
    PRIVATE lg_decision lg_neural nanoflann::nanoflann)
