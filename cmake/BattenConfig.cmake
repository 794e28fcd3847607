include(CMakeFindDependencyMacro)
find_dependency(fmt)
find_dependency(Threads)
find_dependency(PkgConfig)
if(NOT TARGET PkgConfig::uchardet)
    pkg_check_modules(uchardet REQUIRED IMPORTED_TARGET uchardet)
endif()
include(${CMAKE_CURRENT_LIST_DIR}/BattenTargets.cmake)

# Only core/io/dxf/entities.h needs Eigen, so a program that does not include it builds without.
find_package(Eigen3 3.4 QUIET NO_MODULE)
if(TARGET Eigen3::Eigen)
    set_property(TARGET batten::core APPEND PROPERTY INTERFACE_LINK_LIBRARIES Eigen3::Eigen)
endif()
