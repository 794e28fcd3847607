#pragma once

#include "app/cli/output.h"
#include "core/model/section.h"

namespace batten::cli {

/// What `inspect --json` prints.
Json inspection_json(const Section& section);

} // namespace batten::cli
