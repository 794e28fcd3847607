#pragma once

#include "core/geometry/profile.h"

namespace batten {

/// Where points come from. A drawing's vertices were put there on purpose; a table's may be noisy or mistyped.
enum class PointOrigin { table, drawing };

/// The inner points at which the outline plainly breaks, with the profile's own corners, ascending. A corner turns
/// far more than the points beside it, which must run evenly for a while: noise, a stray point, a hook and a coarse
/// round nose do not. The far end of a straight edge is a corner too, however little it turns.
std::vector<size_t> find_corners(const Profile& profile, PointOrigin origin);

/// Whether a point that turns by `at` lies on one round curve with neighbours that turn by `before` and `after`.
bool turns_smoothly(double before, double at, double after);

/// Whether the ends coincide and the points run on through them without a corner.
bool has_smooth_seam(PointSpan points);

} // namespace batten
