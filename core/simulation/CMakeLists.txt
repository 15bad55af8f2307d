linegauge_folder(lg_simulation
    SOURCES turbine.cpp vacuum.cpp
    USES lg_data)
