add_executable(linegauge_bench main.cpp bench.cpp evidence_bench.cpp history_bench.cpp
    process_bench.cpp import_bench.cpp
    learning_bench.cpp machine_bench.cpp plant_bench.cpp profile_bench.cpp scale_bench.cpp start_bench.cpp window_bench.cpp)
add_executable(linegauge_screenshots screenshots.cpp)
foreach(program linegauge_bench linegauge_screenshots)
    target_link_libraries(${program} PRIVATE lg_ui_driver)
    set_target_properties(${program} PROPERTIES AUTOMOC OFF)
    add_dependencies(${program} linegauge)
endforeach()
