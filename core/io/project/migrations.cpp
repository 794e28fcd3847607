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

// The default objective was `fairest`. A spline could differ from the points, which the reader finds for itself.
void from_version_2(nlohmann::json& project) {
    const auto name_objective = [](nlohmann::json& section) {
        if (section.is_object()) {
            if (nlohmann::json& fairing = *section.emplace("fairing", nlohmann::json::object()).first;
                fairing.is_object()) {
                fairing.emplace("objective", "fairest");
            }
        }
    };
    name_objective(project);
    if (const auto further = project.find("further_sections"); further != project.end()) {
        std::for_each(further->begin(), further->end(), name_objective);
    }
}

// Entry i leads from version i + 1 to the next.
constexpr std::array<void (*)(nlohmann::json&), project_version - 1> migrations{from_version_1, from_version_2};

} // namespace

void migrate_project(nlohmann::json& project, std::size_t version) {
    for (const auto migration : std::span(migrations).subspan(version - 1)) {
        migration(project);
    }
}

} // namespace batten
