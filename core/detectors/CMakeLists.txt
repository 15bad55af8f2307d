linegauge_folder(lg_detectors
    SOURCES archive.cpp model.cpp registry.cpp
            profiles/binn.cpp profiles/curve_scale.cpp profiles/dropout_passes.cpp profiles/envelope.cpp
            profiles/golden_curve.cpp
    USES lg_data
    PRIVATE lg_neural Boost::boost)
