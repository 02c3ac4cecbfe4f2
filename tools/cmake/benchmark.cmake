# Built only on request, by tools/bench.
set(BENCHMARK_FOLDER ${PROJECT_BINARY_DIR}/tools/benchmark)
file(GLOB benchmark_sources CONFIGURE_DEPENDS tools/benchmark/*.c)
add_executable(empty EXCLUDE_FROM_ALL tools/benchmark/empty/empty.c)
add_executable(benchmark EXCLUDE_FROM_ALL ${benchmark_sources})
target_compile_definitions(benchmark PRIVATE BUILD_FOLDER="${PROJECT_BINARY_DIR}")
target_link_libraries(benchmark PRIVATE dwinemu_program card_writers)
add_dependencies(benchmark dwinemu empty)
set_target_properties(benchmark empty PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${BENCHMARK_FOLDER})
