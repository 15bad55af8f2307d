find_package(ZLIB REQUIRED)

linegauge_folder(lg_store
    SOURCES address.cpp archive.cpp backup.cpp blocks.cpp caches.cpp catalog.cpp copier.cpp
            datasets.cpp demands.cpp format_1.cpp format_2.cpp history_reader.cpp imports.cpp
            integrity.cpp live_state.cpp log.cpp models.cpp names.cpp outbox.cpp outlines.cpp
            passwords.cpp plant_database.cpp query.cpp records.cpp replica.cpp salvage.cpp samples.cpp sync.cpp
            transfer.cpp units.cpp views.cpp workspace.cpp
    USES lg_data
    PRIVATE Qt6::Sql ZLIB::ZLIB)
