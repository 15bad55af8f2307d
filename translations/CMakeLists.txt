find_package(Qt6 REQUIRED COMPONENTS LinguistTools)

add_library(lg_translations OBJECT)
target_link_libraries(lg_translations PRIVATE Qt6::Core)
qt_add_lrelease(lg_translations
    TS_FILES linegauge_de.ts linegauge_es.ts linegauge_it.ts
    QM_FILES_OUTPUT_VARIABLE compiled
    OPTIONS -silent)
qt_add_resources(lg_translations translations
    PREFIX /translations
    BASE ${CMAKE_CURRENT_BINARY_DIR}
    FILES ${compiled})
