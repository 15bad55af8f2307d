linegauge_folder(lg_data
    SOURCES demands.cpp doubt.cpp error.cpp progress.cpp records.cpp series.cpp series_codec.cpp
            settings.cpp statistics.cpp text.cpp trace.cpp
    USES Qt6::Core)
