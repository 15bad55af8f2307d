linegauge_folder(lg_simulation
    SOURCES vacuum.cpp
    USES lg_data)
