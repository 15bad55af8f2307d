pkg_check_modules(Mosquitto REQUIRED IMPORTED_TARGET libmosquitto)

linegauge_folder(lg_live
    SOURCES file_events.cpp folder_feed.cpp growing_file.cpp intake.cpp messages.cpp mqtt_feed.cpp
            upkeeper.cpp watch.cpp watch_plan.cpp
    USES lg_workflow
    PRIVATE lg_store PkgConfig::Mosquitto)
