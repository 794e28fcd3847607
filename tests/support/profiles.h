#pragma once

#include "core/geometry/polyline.h"
#include "core/io/read.h"

#include <gtest/gtest.h>

namespace batten::test {

inline Profile sample(const std::string& name) {
    return read_profile(std::filesystem::path(BATTEN_SOURCE_DIR) / "resources/samples" / name).profile;
}

/// The code of the Error that `work` throws, if it does.
template <typename Work>
std::optional<Code> error_of(const Work& work) {
    try {
        work();
    } catch (const Error& error) {
        return error.code();
    }
    return std::nullopt;
}

inline double largest_distance(PointSpan a, PointSpan b) {
    EXPECT_EQ(a.size(), b.size());
    double largest = 0;
    for (size_t i = 0; i < std::min(a.size(), b.size()); ++i) {
        largest = std::max(largest, distance(a[i], b[i]));
    }
    return largest;
}

inline double distance_to_polyline(Point p, PointSpan points) {
    double nearest = std::numeric_limits<double>::infinity();
    for (size_t i = 1; i < points.size(); ++i) {
        nearest = std::min(nearest, distance_to_segment(p, points[i - 1], points[i]));
    }
    return nearest;
}

/// Every nth point and both ends, at most about `count` in all. Rounding swamps the curvature of denser points.
inline Profile thinned(const Profile& profile, size_t count) {
    const size_t n = profile.points.size();
    if (n <= count + 1) {
        return profile;
    }
    Profile sparse{profile.name, {}, profile.unit, profile.kind, {}};
    const size_t stride = (n - 2) / count + 1;
    for (size_t i = 0; i + 1 < n; i += stride) {
        sparse.points.push_back(profile.points[i]);
    }
    sparse.points.push_back(profile.points.back());
    return sparse;
}

} // namespace batten::test
