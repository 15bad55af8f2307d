linegauge_folder(lg_data
    SOURCES demands.cpp doubt.cpp error.cpp files.cpp progress.cpp records.cpp series.cpp
            series_codec.cpp settings.cpp statistics.cpp text.cpp trace.cpp units_of_measure.cpp
    USES Qt6::Core)
