# Debian's own Python, which FreeCAD embeds, unless another is named.
if(NOT DEFINED Python3_EXECUTABLE AND EXISTS /usr/bin/python3)
    set(Python3_EXECUTABLE /usr/bin/python3)
endif()
find_package(Python3 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 REQUIRED)
set(BATTEN_PYTHON_VERSION ${Python3_VERSION_MAJOR}.${Python3_VERSION_MINOR} CACHE INTERNAL "")

# The package is put together in python/batten of the build, from where it can be imported.
set(package ${PROJECT_BINARY_DIR}/python/batten)
batten_sources(sources .)
Python3_add_library(batten-python MODULE WITH_SOABI ${sources})
batten_target(batten-python)
batten_unit_per_folder(batten-python)
set_target_properties(batten-python PROPERTIES
    OUTPUT_NAME _engine LIBRARY_OUTPUT_DIRECTORY ${package} CXX_VISIBILITY_PRESET hidden)
target_compile_definitions(batten-python PRIVATE BATTEN_VERSION="${PROJECT_VERSION}")
target_compile_options(batten-python PRIVATE $<$<CONFIG:Release>:-O1>)
target_link_options(batten-python PRIVATE LINKER:--exclude-libs,ALL)
target_link_libraries(batten-python PRIVATE batten_commands pybind11::headers)

foreach(file __init__.py _engine.pyi py.typed)
    configure_file(batten/${file} ${package}/${file} COPYONLY)
endforeach()
if(BATTEN_BUILD_CAD)
    add_custom_command(TARGET batten-python POST_BUILD VERBATIM
        COMMAND ${CMAKE_COMMAND} -E create_symlink $<TARGET_FILE:batten-cad> ${package}/batten-cad)
endif()
