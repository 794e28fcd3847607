file(GLOB sources CONFIGURE_DEPENDS *_test.cpp)
batten_test_program(core-tests ${sources})
target_link_libraries(core-tests PRIVATE GTest::gtest_main rapidcheck)
gtest_discover_tests(core-tests DISCOVERY_MODE PRE_TEST PROPERTIES ENVIRONMENT "RC_PARAMS=seed=1 max_success=60")

batten_test_program(qp-driver qp_driver.cpp)
target_link_libraries(qp-driver PRIVATE nlohmann_json::nlohmann_json)
add_test(NAME QpAgreesWithCvxopt COMMAND ${BATTEN_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/test_qp.py)
set_tests_properties(QpAgreesWithCvxopt PROPERTIES ENVIRONMENT QP_DRIVER=$<TARGET_FILE:qp-driver>)
