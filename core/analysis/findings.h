#pragma once

#include "core/diagnostic.h"
#include "core/geometry/profile.h"

namespace batten {

enum class FindingKind {
    inflection,
    concave_stretch,
    spike,
    oscillation,
    near_duplicate,
    trailing_edge_hook,
    crossing,
    outside_tolerance,
    demand_unmet,
    /// A dent, a step or a gap of a measurement.
    defect,
    /// A wave that fairing removes, but that may be meant.
    design_wave
};

/// Something about the profile that an engineer should look at.
struct Finding {
    FindingKind kind{};
    IndexRange points;
    Diagnostic message;
};

/// The points next to a trailing edge whose curvature stands far from that of the points before them.
std::vector<size_t> hooked_points(const Profile& profile);

/// The stretches whose curvature is concave beyond the dead band.
std::vector<IndexRange> concave_stretches(const Profile& profile);

/// All findings, in the order of the points. An oscillating stretch stands for the inflections and spikes inside
/// it.
std::vector<Finding> find_faults(const Profile& profile);

} // namespace batten
