find_package(Qt6 REQUIRED COMPONENTS Test)

file(GLOB sources CONFIGURE_DEPENDS *_test.cpp)
batten_test_program(ui-tests main.cpp ${sources})
target_link_libraries(ui-tests PRIVATE batten_ui Qt6::Test)
gtest_discover_tests(ui-tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 300)

add_test(NAME EndToEnd COMMAND ${BATTEN_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/test_end_to_end.py)
set_tests_properties(EndToEnd PROPERTIES ENVIRONMENT BATTEN=$<TARGET_FILE:batten> TIMEOUT 600)
add_test(NAME TranslationsAreComplete COMMAND ${PROJECT_SOURCE_DIR}/scripts/translations --check)

if(BATTEN_BUILD_BENCHMARKS)
    find_package(benchmark REQUIRED)
    add_executable(batten-ui-benchmarks frame_benchmark.cpp)
    batten_target(batten-ui-benchmarks)
    target_compile_definitions(batten-ui-benchmarks PRIVATE BATTEN_PROGRAM="$<TARGET_FILE:batten>")
    target_link_libraries(batten-ui-benchmarks PRIVATE batten_ui benchmark::benchmark)
endif()
