#include "core/io/project/migrations.h"

#include "core/io/project/project_file.h"

#include <nlohmann/json.hpp>

namespace batten {
namespace {

// Version 1 held one section, whose keys are where they were. It wrote every key, so one that is missing is damage.
void from_version_1(nlohmann::json& project) {
    for (const char* key : {"measured", "working"}) {
        if (!project.contains(key)) {
            throw Error(Code::damaged_project, std::string(key));
        }
    }
}

// Entry i leads from version i + 1 to the next.
constexpr std::array<void (*)(nlohmann::json&), project_version - 1> migrations{from_version_1};

} // namespace

void migrate_project(nlohmann::json& project, std::size_t version) {
    for (const auto migration : std::span(migrations).subspan(version - 1)) {
        migration(project);
    }
}

} // namespace batten
