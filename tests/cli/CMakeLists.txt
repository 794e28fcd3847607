file(GLOB scripts CONFIGURE_DEPENDS test_*.py)
foreach(script IN LISTS scripts)
    cmake_path(GET script STEM name)
    add_test(NAME Cli.${name} COMMAND ${BATTEN_PYTHON} -B ${script})
    set_tests_properties(Cli.${name} PROPERTIES ENVIRONMENT
        "BATTEN_CLI=$<TARGET_FILE:batten-cli>;BATTEN_BUILD=${PROJECT_BINARY_DIR};BATTEN_CXX_FLAGS=${CMAKE_CXX_FLAGS}")
endforeach()
