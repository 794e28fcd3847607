#include "tests/fuzz/target.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return survives(data, size, [](std::string_view bytes) {
        if (const batten::Project project = batten::parse_project(bytes);
            batten::parse_project(batten::project_text(project)) != project) {
            std::abort();
        }
    });
}
