#pragma once

#include "app/cli/options.h"
#include "app/cli/output.h"

namespace batten::cli {

/// --align and --band. `on_band` is called if a band is given.
std::vector<Option> comparison_options(Overrides<ComparisonSettings>& settings,
                                       const std::function<void()>& on_band = {});

Json comparison_json(const Comparison& c, const Section& section);

} // namespace batten::cli
