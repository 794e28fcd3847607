#pragma once

#include "core/geometry/point.h"

namespace batten::measurement {

/// The middle of some points.
struct Knot {
    Point position;
    double weight = 1;
    /// The index of one of them.
    size_t point = 0;
};

/// A random choice of at most `most` of the indices below `count`, ascending. It is the same on every call.
std::vector<size_t> some_of(size_t count, size_t most);

/// A dense cloud along a curve, reduced to some hundred knots that lie farther apart than its noise is wide.
struct Thinned {
    /// Each of points that lie together, in no order.
    std::vector<Knot> by_place;
    /// Each of points that follow one another, which is of use only if the points were in order.
    std::vector<Knot> by_order;
};

/// What is made of points that lie apart from the crowd: they may be outliers, or a stretch that was measured
/// sparsely.
enum class LonePoints { doubted, trusted };

/// The cloud is about 1 across, and has some hundred to some ten thousand points.
Thinned thinned(PointSpan cloud, LonePoints lone);

/// One knot for each place, in the order of their first points, if most places were touched three times or more.
/// Otherwise one for each point.
std::vector<Knot> with_repeats_merged(PointSpan points);

} // namespace batten::measurement
