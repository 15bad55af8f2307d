linegauge_folder(lg_store
    SOURCES address.cpp datasets.cpp demands.cpp format_1.cpp format_2.cpp integrity.cpp
            live_state.cpp log.cpp models.cpp plant_database.cpp query.cpp records.cpp replica.cpp
            sync.cpp traces.cpp views.cpp workspace.cpp
    USES lg_data
    PRIVATE Qt6::Sql)
