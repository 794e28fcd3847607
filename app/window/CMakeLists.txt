add_executable(batten main.cpp)
batten_target(batten)
target_link_libraries(batten PRIVATE batten_ui)
