#pragma once

#include "app/cli/options.h"
#include "core/surface/space.h"

namespace batten::cli {

// Parsers of values. Each throws UsageError with what it expected.

/// Of any sign, and not in percent.
Length to_fin_length(const std::string& text);
Point3 to_place(const std::string& text);
/// Also "x", "y" or "z".
Point3 to_direction(const std::string& text);

/// --cut, --span and --near, which take one section of a body.
std::vector<Option> cut_options(Overrides<ReadOptions>& read);

} // namespace batten::cli
