add_executable(linegauge
    arguments.cpp command_line.cpp console.cpp data_commands.cpp housekeeping_commands.cpp
    learning_commands.cpp limit_commands.cpp main.cpp model_commands.cpp plant_commands.cpp
    record_commands.cpp report_commands.cpp table_output.cpp)
target_link_libraries(linegauge PRIVATE lg_live lg_store lg_ui)
target_compile_definitions(linegauge PRIVATE LINEGAUGE_VERSION="${PROJECT_VERSION}")
add_dependencies(linegauge linegauge_torch)
