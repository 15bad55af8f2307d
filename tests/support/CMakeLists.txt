linegauge_folder(lg_test_support
    SOURCES runner.cpp scratch.cpp
    USES lg_simulation lg_workflow Qt6::Test)
target_compile_definitions(lg_test_support PUBLIC LINEGAUGE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

linegauge_folder(lg_ui_driver
    SOURCES window_driver.cpp
    USES lg_test_support lg_ui)
