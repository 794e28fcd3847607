#pragma once

#include <nlohmann/json_fwd.hpp>

#include <cstddef>

namespace batten {

/// Brings the JSON of a project of an earlier `version` to the present one. A key that is merely new needs no
/// migration, since it has a default.
void migrate_project(nlohmann::json& project, std::size_t version);

} // namespace batten
