#pragma once

#include "core/job_control.h"
#include "core/measurement/order/thinning.h"

namespace batten::measurement {

/// Up to this many points are fitted one by one. More are a scan, which is fitted by its local means.
inline constexpr size_t most_probed_points = 500;

/// A first, rough polyline along measured points.
struct Skeleton {
    std::vector<Knot> knots;
    /// The last knot is followed by the first.
    bool closed = false;
    /// The points came in this order, and their first is where the outline starts.
    bool as_given = false;
    /// The knots are means of a scan's points, not single points.
    bool of_scan = false;

    [[nodiscard]] Points positions() const;
    [[nodiscard]] double length() const;
};

/// The points are about 1 across. Throws Error if they do not lie along a curve.
Skeleton skeleton_of(PointSpan points, LonePoints lone, const JobControl& control);

} // namespace batten::measurement
