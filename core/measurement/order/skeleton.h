#pragma once

#include "core/job_control.h"
#include "core/measurement/order/clusters.h"

#include <optional>

namespace batten::measurement {

/// A first, rough polyline along measured points.
struct Skeleton {
    std::vector<Cluster> clusters;
    /// The last cluster is followed by the first.
    bool closed = false;
    /// The points came in this order, and their first is where the outline starts.
    bool as_given = false;
    /// As in `Clustering`.
    bool of_means = false;
    /// A place at the end that the user calls the nose.
    std::optional<Point> nose;

    [[nodiscard]] Points positions() const;
    [[nodiscard]] double length() const;
};

/// The points are about 1 across. Throws Error if they do not lie along a curve.
Skeleton skeleton_of(PointSpan points, bool trusts_lone_points, const JobControl& control);

} // namespace batten::measurement
