#pragma once

#include "core/geometry/point.h"
#include "core/job_control.h"

namespace batten::measurement {

/// A way through all of some points.
struct Tour {
    std::vector<size_t> order;
    double length = 0;
};

struct Tours {
    /// It returns from the last point to the first.
    Tour loop;
    Tour path;
};

/// The shortest way through points of a curve follows the curve, even round sharp corners (Giesen, 1999). This
/// finds short ones, not provably the shortest, in quadratic time. There are three points or more, about 1 across.
Tours shortest_tours(PointSpan points, const JobControl& control);

} // namespace batten::measurement
