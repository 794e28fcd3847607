#pragma once

#include "core/diagnostic.h"
#include "core/geometry/curvature.h"

#include <nlohmann/json_fwd.hpp>

namespace batten::cli {

using Json = nlohmann::ordered_json;

/// Messages go to standard error, results to standard output. Control characters in users' text are masked.
void tell(std::string_view message);
void tell(const Diagnostics& notes);
void print_line(std::string_view text);
void print_row(std::string_view label, std::string_view value);
void print_json(const Json& json);

Json to_json(const Fairness& fairness);
Json to_json(const Diagnostics& diagnostics);

/// To follow a count of inflections; empty for none.
std::string sign_changes_text(size_t uncounted);

} // namespace batten::cli
