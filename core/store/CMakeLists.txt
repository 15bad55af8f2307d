linegauge_folder(lg_store
    SOURCES datasets.cpp log.cpp models.cpp query.cpp records.cpp schema.cpp traces.cpp
            workspace.cpp
    USES lg_data
    PRIVATE Qt6::Sql)
