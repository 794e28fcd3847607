#pragma once

#include "core/measurement/order/skeleton.h"

namespace batten::measurement {

/// Where a skeleton breaks: one stretch ends at cluster `first`, and the next starts `width` clusters on.
struct Break {
    size_t first = 0;
    size_t width = 0;
    /// In radians, without a sign.
    double turn = 0;
    /// The turn, over that of the flanks.
    double contrast = 0;
    /// Only a fit to the points can tell it from a tight bend.
    bool doubtful = false;
};

/// A turn beyond this, in radians, is an edge at which two sides meet, or end.
inline constexpr double edge_turn = 2.2;

/// The sides of a blunt trailing edge may turn as little as this.
inline constexpr double blunt_turn = 0.9;

/// The corners of a skeleton, with those at the `known` places. On a closed one the first is where the outline
/// should start: the trailing edge.
std::vector<Break> corners_of(const Skeleton& skeleton, PointSpan known);

/// The break across the edge of the skeleton that passes nearest to a place.
Break break_at_gap(const Skeleton& skeleton, Point place);

/// The clusters from each corner to the next, in order. A closed skeleton without corners gives one stretch, which
/// starts at its sharper end.
std::vector<std::vector<Cluster>> stretches_of(const Skeleton& skeleton, std::vector<Break> corners);

} // namespace batten::measurement
