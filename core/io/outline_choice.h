#pragma once

#include "core/io/outline.h"

namespace batten {

std::vector<OutlineSummary> summaries_of(std::span<const Outline> outlines);

} // namespace batten
