pkg_check_modules(Modbus REQUIRED IMPORTED_TARGET libmodbus)

linegauge_folder(lg_test_support
    SOURCES bearings.cpp fixture.cpp kill_rounds.cpp line_trial.cpp planting.cpp plc.cpp presses.cpp
            runner.cpp scratch.cpp servers.cpp spoiling.cpp torque_line.cpp
    USES lg_live lg_store Qt6::Test
    PRIVATE Qt6::Network Qt6::Sql PkgConfig::Modbus)
target_compile_definitions(lg_test_support PUBLIC LINEGAUGE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

linegauge_folder(lg_ui_driver
    SOURCES window_driver.cpp
    USES lg_test_support lg_ui)
