#pragma once

#include "core/geometry/point.h"

namespace batten::measurement {

/// The mean of points that lie within their noise of each other, or are too many to be ordered one by one.
struct Cluster {
    Point position;
    double weight = 1;
    /// The index of one of them.
    size_t point = 0;
};

/// A random choice of at most `most` of the indices below `count`, ascending. It is the same on every call.
std::vector<size_t> some_of(size_t count, size_t most);

/// Points along a curve, reduced to at most about a thousand clusters. Those of a tidy table are its single points.
struct Clustering {
    /// Each of points that lie together, in no order.
    std::vector<Cluster> by_place;
    /// Each of points that follow one another, which is of use only if the points were in order.
    std::vector<Cluster> by_order;
    /// No cluster is wider.
    double radius = 0;
    /// The clusters adjoin, so they are means along the curve, and blur its corners. Otherwise each is one place.
    bool are_means = false;
};

/// The points are about 1 across, and at most some ten thousand. Those that lie apart from a crowd may be outliers,
/// or a stretch that was measured sparsely; unless they are trusted, they are left out. Throws Error for a blot.
Clustering clusters_of(PointSpan points, bool trusts_lone_points);

} // namespace batten::measurement
