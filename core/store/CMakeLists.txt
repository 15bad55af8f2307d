find_package(ZLIB REQUIRED)

linegauge_folder(lg_store
    SOURCES address.cpp catalog.cpp datasets.cpp demands.cpp format_1.cpp format_2.cpp imports.cpp
            integrity.cpp live_state.cpp log.cpp models.cpp names.cpp plant_database.cpp query.cpp
            records.cpp replica.cpp salvage.cpp samples.cpp sync.cpp traces.cpp transfer.cpp
            views.cpp workspace.cpp
    USES lg_data
    PRIVATE Qt6::Sql ZLIB::ZLIB)
