if(BATTEN_BUILD_FUZZERS)
    add_subdirectory(fuzz)
    return()
endif()

find_package(GTest REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(rapidcheck REQUIRED)
include(GoogleTest)

# Debian's own Python, which sees its ezdxf, SciPy and cvxopt.
set(BATTEN_PYTHON /usr/bin/python3 CACHE FILEPATH "The Python that runs the tests against outside programs")

# A GoogleTest program. BATTEN_SOURCE_DIR finds samples and fixtures.
function(batten_test_program target)
    add_executable(${target} ${ARGN})
    batten_target(${target})
    target_compile_options(${target} PRIVATE -O0)
    target_compile_definitions(${target} PRIVATE BATTEN_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
    target_link_libraries(${target} PRIVATE batten::core fmt::fmt GTest::gmock)
endfunction()

add_subdirectory(core)
if(BATTEN_BUILD_CLI)
    add_subdirectory(cli)
endif()
if(BATTEN_BUILD_WINDOW)
    add_subdirectory(ui)
endif()
if(BATTEN_BUILD_BENCHMARKS)
    add_subdirectory(benchmarks)
endif()
