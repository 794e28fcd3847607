find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(fmt REQUIRED)
find_package(nanoflann REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(yaml-cpp REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(uchardet REQUIRED IMPORTED_TARGET GLOBAL uchardet)
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET GLOBAL libzip)
pkg_check_modules(polyclipping REQUIRED IMPORTED_TARGET GLOBAL polyclipping)

batten_sources(sources .)
list(FILTER sources EXCLUDE REGEX "/core/(\\./)?cad/(worker/)?[^/]+$")
add_library(batten_core STATIC ${sources})
add_library(batten::core ALIAS batten_core)
batten_target(batten_core)
batten_unit_per_folder(batten_core)
set_target_properties(batten_core PROPERTIES EXPORT_NAME core POSITION_INDEPENDENT_CODE ON)
target_compile_options(batten_core PRIVATE -fno-math-errno -fno-semantic-interposition)
target_include_directories(batten_core PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/batten>)
target_include_directories(batten_core INTERFACE $<BUILD_INTERFACE:${BATTEN_FORWARDS_DIR}>)
# One public header, core/io/dxf/entities.h, needs Eigen.
target_link_libraries(batten_core PUBLIC $<BUILD_INTERFACE:Eigen3::Eigen>)
target_link_libraries(batten_core PRIVATE fmt::fmt pugixml::pugixml yaml-cpp PkgConfig::uchardet PkgConfig::libzip
    PkgConfig::polyclipping Threads::Threads
    $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

# The solver's inner loops are short and overlap: they gain by full unrolling, and stall when vectorised.
set_source_files_properties(numerics/banded_qp.cpp numerics/band_matrix.cpp fairing/optimal/rounds.cpp
    PROPERTIES COMPILE_OPTIONS "$<$<CONFIG:Release>:-O3;-fno-tree-vectorize>")

# Where the installed batten-cad is looked for.
cmake_path(RELATIVE_PATH CMAKE_INSTALL_FULL_LIBEXECDIR BASE_DIRECTORY ${CMAKE_INSTALL_FULL_BINDIR} OUTPUT_VARIABLE from_bin)
set_source_files_properties(io/cad/worker.cpp PROPERTIES COMPILE_DEFINITIONS
    "BATTEN_WORKER_FROM_BIN=\"${from_bin}/batten\";BATTEN_WORKER_DIR=\"${CMAKE_INSTALL_FULL_LIBEXECDIR}/batten\"")
