#pragma once

#include "core/geometry/point.h"

#include <utility>

namespace batten {

enum class OrderFound {
    /// The given order stands.
    sound,
    /// A few pairs of points had changed places.
    swapped,
    /// The points were in no order, or sorted along an axis.
    rebuilt,
    /// They are in no order, and no smooth outline runs through them.
    unclear
};

struct PointOrder {
    OrderFound found = OrderFound::sound;
    /// For each place along the outline, the index of its point. Empty if the given order is kept.
    std::vector<size_t> permutation;
    /// The indices that were exchanged, if `swapped`.
    std::vector<std::pair<size_t, size_t>> swaps;
    /// If `rebuilt`: the outline runs on from its last point to its first.
    bool closes = false;
};

/// The order along their outline of tidy points: those whose noise is small beside their spacing. A scan whose
/// order is sound but for its noise is left alone. A rebuilt loop runs counter-clockwise from its end of greater x.
PointOrder order_of(PointSpan points);

/// The same for a drawing's loose points, whose order means nothing unless it follows an outline.
PointOrder order_of_loose(PointSpan points);

/// For each of `points`, the index of an equal one in `given`; empty if that is always its own. Of several equal
/// ones, it is the one that continues the run of indices. A point that is not given takes its predecessor's.
std::vector<size_t> indices_among(PointSpan given, PointSpan points);

} // namespace batten
