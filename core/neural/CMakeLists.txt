linegauge_folder(lg_neural
    SOURCES network.cpp training.cpp
    USES lg_data Eigen3::Eigen)

# LibTorch takes over a second to load, so it sits in a module that is opened on the first training.
find_library(TORCH_CPU_LIBRARY torch_cpu REQUIRED)
find_library(C10_LIBRARY c10 REQUIRED)
find_library(OPENBLAS_LIBRARY openblas REQUIRED)
add_library(linegauge_torch MODULE torch_trainer.cpp)
target_link_libraries(linegauge_torch PRIVATE lg_neural ${TORCH_CPU_LIBRARY} ${C10_LIBRARY} ${OPENBLAS_LIBRARY})
set_target_properties(linegauge_torch PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/linegauge)
