add_test(NAME Python.test_module COMMAND ${BATTEN_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/test_module.py)
set_tests_properties(Python.test_module PROPERTIES ENVIRONMENT
    "BATTEN_CLI=$<TARGET_FILE:batten-cli>;BATTEN_BUILD=${PROJECT_BINARY_DIR};PYTHONPATH=${PROJECT_BINARY_DIR}/python:${PROJECT_SOURCE_DIR}/tests/cli")
