linegauge_folder(lg_simulation
    SOURCES blower.cpp cell.cpp compressor.cpp turbine.cpp vacuum.cpp
    USES lg_data)
