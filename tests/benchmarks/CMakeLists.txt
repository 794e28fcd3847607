find_package(benchmark REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(batten-benchmarks ${sources})
batten_target(batten-benchmarks)
batten_unit_per_folder(batten-benchmarks)
target_link_libraries(batten-benchmarks PRIVATE batten::core fmt::fmt benchmark::benchmark_main)
