# Its package accepts only an exact version, so none is asked for. Batten is written for 7.6.
find_package(OpenCASCADE REQUIRED)
find_package(fmt REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(batten_cad STATIC ${sources})
add_library(batten::cad ALIAS batten_cad)
batten_target(batten_cad)
batten_unit_per_folder(batten_cad)
set_target_properties(batten_cad PROPERTIES EXPORT_NAME cad POSITION_INDEPENDENT_CODE ON)
# The time is spent inside the kernel, so optimising these files would only slow the build.
target_compile_options(batten_cad PRIVATE $<$<CONFIG:Release>:-O0>)
target_include_directories(batten_cad SYSTEM PRIVATE ${OpenCASCADE_INCLUDE_DIR})
target_link_libraries(batten_cad PUBLIC batten::core PRIVATE TKSTEP TKIGES TKMesh fmt::fmt)

add_executable(batten-cad worker/main.cpp)
batten_target(batten-cad)
target_link_libraries(batten-cad PRIVATE batten::cad)
target_link_options(batten-cad PRIVATE LINKER:--as-needed)
