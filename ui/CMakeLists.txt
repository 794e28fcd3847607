find_package(spdlog REQUIRED)

batten_sources(sources .)
add_library(batten_ui STATIC ${sources})
batten_target(batten_ui)
batten_unit_per_folder(batten_ui)
# moc need not read the engine's headers, and cannot parse their lists of messages.
qt_wrap_cpp(generated canvas/view.h derived/results.h document/document.h jobs/tasks.h playback/playback.h)
target_sources(batten_ui PRIVATE ${generated})
target_compile_options(batten_ui PRIVATE $<$<CONFIG:Release>:-O1>)
target_compile_definitions(batten_ui PUBLIC BATTEN_VERSION="${PROJECT_VERSION}" QT_NO_KEYWORDS)
target_link_libraries(batten_ui PUBLIC batten::core Qt6::Widgets Qt6::Charts Qt6::Concurrent PRIVATE Qt6::Svg spdlog::spdlog)
target_precompile_headers(batten_ui PRIVATE <QtWidgets> <algorithm> <filesystem> <functional> <variant>)

set(resources ${PROJECT_SOURCE_DIR}/resources)
qt_add_resources(batten_ui files PREFIX / BASE ${resources} FILES ${resources}/icons/batten.svg
    ${resources}/samples/scan.csv ${resources}/samples/fin.csv ${resources}/samples/tail.batten ${resources}/samples/spiral-10.csv ${resources}/samples/spiral-19.csv)
file(GLOB translations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_translation(compiled ${translations} OPTIONS -silent)
qt_add_resources(batten_ui translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
