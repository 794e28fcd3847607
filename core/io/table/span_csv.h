#pragma once

#include "core/contour/span_table.h"

namespace batten {

/// One row a span: its start, the assigned tangent and radius with their ranges, and h, δ, H, Hᵗ, Δ, Δᵗ and f.
std::string span_table_csv(const Profile& profile, std::span<const SpanAnalysis> table);

} // namespace batten
