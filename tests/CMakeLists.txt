find_package(Qt6 REQUIRED COMPONENTS Network Test)
find_package(rapidcheck REQUIRED)
find_program(XVFB_RUN xvfb-run)
set(CMAKE_AUTOMOC ON)

add_subdirectory(support)

# One program holds many test classes, and CTest runs each on its own: core/sweep_test.cpp has the
# class SweepTest, and is the test "sweep".
function(linegauge_tests program)
    cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "SOURCES;USES;LAUNCHER")
    add_executable(${program} ${ARG_SOURCES})
    target_link_libraries(${program} PRIVATE lg_test_support ${ARG_USES})
    add_dependencies(${program} linegauge)
    list(FILTER ARG_SOURCES INCLUDE REGEX "_test\\.cpp$")
    foreach(source ${ARG_SOURCES})
        cmake_path(GET source STEM name)
        string(REGEX REPLACE "_test$" "" name ${name})
        add_test(NAME ${name} COMMAND ${ARG_LAUNCHER} $<TARGET_FILE:${program}> ${name})
        set_tests_properties(${name} PROPERTIES TIMEOUT 600)
        if(ARG_LAUNCHER)
            # xvfb-run can hand two runs the same display.
            set_tests_properties(${name} PROPERTIES RESOURCE_LOCK display)
        endif()
    endforeach()
endfunction()

linegauge_tests(core_tests
    SOURCES core/main.cpp
            app/command_line_test.cpp
            core/decision/events_test.cpp
            core/decision/measuring_test.cpp
            core/decision/sampling_test.cpp
            core/decision/sweep_test.cpp
            core/detectors/baselines_test.cpp
            core/detectors/history_detectors_test.cpp
            core/detectors/watching_test.cpp
            core/detectors/profile_detectors_test.cpp
            core/detectors/vectors_test.cpp
            core/io/bad_input_test.cpp
            core/io/dialects_test.cpp
            core/io/field_test.cpp
            core/io/formats_test.cpp
            core/io/json_test.cpp
            core/io/lvm_test.cpp
            core/io/tdms_test.cpp
            core/io/workbooks_test.cpp
            core/io/scanned_code_test.cpp
            core/live/folder_test.cpp
            core/live/gateways_test.cpp
            core/live/modbus_test.cpp
            core/live/mqtt_test.cpp
            core/live/outbox_test.cpp
            core/live/service_test.cpp
            core/neural/network_test.cpp
            core/store/copying_test.cpp
            core/store/safety_test.cpp
            core/store/sync_test.cpp
            core/store/truth_test.cpp
            core/store/workspace_test.cpp
            core/workflow/archive_test.cpp
            core/workflow/blind_test.cpp
            core/workflow/diagnosis_test.cpp
            core/workflow/history_test.cpp
            core/workflow/learning_test.cpp
            core/workflow/machines_test.cpp
            core/workflow/modes_test.cpp
            core/workflow/overview_test.cpp
            core/workflow/paging_test.cpp
            core/workflow/plant_test.cpp
            core/workflow/right_test_test.cpp
            core/workflow/serving_test.cpp
            core/workflow/slices_test.cpp
            core/workflow/usable_test.cpp
            core/workflow/wear_test.cpp
    USES lg_neural Qt6::Sql rapidcheck PkgConfig::FileFormats)

if(XVFB_RUN)
    set(display ${XVFB_RUN} --auto-servernum "--server-args=-screen 0 1366x768x24 -nolisten tcp")
else()
    set(display ${CMAKE_COMMAND} -E env QT_QPA_PLATFORM=offscreen)
endif()
linegauge_tests(ui_tests
    SOURCES ui/main.cpp
            ui/evidence_window_test.cpp
            ui/history_window_test.cpp
            ui/kit_test.cpp
            ui/learning_window_test.cpp
            ui/operator_window_test.cpp
            ui/overview_window_test.cpp
            ui/plant_window_test.cpp
            ui/plot_test.cpp
            ui/scale_window_test.cpp
            ui/shell_test.cpp
            ui/unit_window_test.cpp
    USES lg_ui_driver
    LAUNCHER ${display})

# Without libFuzzer it is only compiled, which keeps it in step with the parsers.
if(LINEGAUGE_FUZZ)
    add_executable(parser_fuzz fuzz/parser_fuzz.cpp)
    target_link_options(parser_fuzz PRIVATE -fsanitize=fuzzer)
else()
    add_library(parser_fuzz OBJECT fuzz/parser_fuzz.cpp)
endif()
target_link_libraries(parser_fuzz PRIVATE lg_live lg_store)
set_target_properties(parser_fuzz PROPERTIES AUTOMOC OFF)

add_executable(linegauge_fixture fixtures/make_fixture.cpp)
target_link_libraries(linegauge_fixture PRIVATE lg_test_support)
add_dependencies(linegauge_fixture linegauge_torch)

add_subdirectory(bench)
