pkg_check_modules(Protocols REQUIRED IMPORTED_TARGET libmosquitto libmodbus)
find_path(PROTOZERO_FOLDER protozero/pbf_reader.hpp REQUIRED)

linegauge_folder(lg_live
    SOURCES dispatcher.cpp feed.cpp intake.cpp live_verdict.cpp preview.cpp service.cpp upkeeper.cpp
            watch.cpp watch_options.cpp watch_plan.cpp
            folder/file_events.cpp folder/folder_feed.cpp folder/growing_file.cpp
            folder/line_ends.cpp folder/tests_apart.cpp
            modbus/handshake.cpp modbus/modbus_feed.cpp modbus/plc_link.cpp modbus/registers.cpp
            modbus/test_cutter.cpp
            mqtt/gateways.cpp mqtt/gatherer.cpp mqtt/line_protocol.cpp mqtt/message_reader.cpp
            mqtt/messages.cpp mqtt/mqtt_client.cpp mqtt/mqtt_feed.cpp mqtt/readings.cpp
            mqtt/sparkplug.cpp
    USES lg_workflow
    PRIVATE lg_store PkgConfig::Protocols)
