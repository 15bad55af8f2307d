find_package(Qt6Keychain REQUIRED)
pkg_check_modules(Systemd REQUIRED IMPORTED_TARGET libsystemd)

add_executable(linegauge_keychain keychain/main.cpp)
target_link_libraries(linegauge_keychain PRIVATE Qt6::Core qt6keychain)
set_target_properties(linegauge_keychain PROPERTIES
    OUTPUT_NAME keychain RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/linegauge)

add_executable(linegauge
    arguments.cpp command_line.cpp console.cpp data_commands.cpp housekeeping_commands.cpp
    learning_commands.cpp limit_commands.cpp live_commands.cpp main.cpp model_commands.cpp
    plant_commands.cpp record_commands.cpp report_commands.cpp table_output.cpp)
target_link_libraries(linegauge PRIVATE lg_live lg_store lg_ui PkgConfig::Systemd)
target_compile_definitions(linegauge PRIVATE LINEGAUGE_VERSION="${PROJECT_VERSION}")
add_dependencies(linegauge linegauge_keychain linegauge_torch)
