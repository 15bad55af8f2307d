linegauge_folder(lg_store
    SOURCES address.cpp datasets.cpp integrity.cpp live_state.cpp log.cpp models.cpp
            plant_database.cpp query.cpp records.cpp replica.cpp schema.cpp sync.cpp traces.cpp
            workspace.cpp
    USES lg_data
    PRIVATE Qt6::Sql)
