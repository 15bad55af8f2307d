linegauge_folder(lg_data
    SOURCES catalog.cpp demands.cpp doubt.cpp error.cpp files.cpp listing.cpp live_status.cpp
            outline.cpp plant_time.cpp products.cpp progress.cpp records.cpp series.cpp series_codec.cpp
            settings.cpp station.cpp statistics.cpp sync_state.cpp text.cpp trace.cpp unit.cpp
            unit_table.cpp units_of_measure.cpp
    USES Qt6::Core PRIVATE Boost::headers)
# A fused multiply and add rounds otherwise, and only some processors have one.
target_compile_options(lg_data PRIVATE -ffp-contract=off)
