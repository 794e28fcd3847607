#pragma once

#include "core/geometry/point.h"

#include <optional>

namespace batten {

struct Box {
    Point low;
    Point high;

    [[nodiscard]] Point size() const { return high - low; }
    [[nodiscard]] Point centre() const { return mix(low, high, 0.5); }
    [[nodiscard]] double diagonal() const { return distance(low, high); }
};

Box bounding_box(PointSpan points);

/// The length of the polyline up to each point, starting at 0.
std::vector<double> arc_lengths(PointSpan points);

/// The area enclosed when the ends are joined; positive for a counter-clockwise outline.
double signed_area(PointSpan points);

/// The centre of that area.
Point centroid(PointSpan points);

/// The interval of ascending `stations` that holds `value`: the first or last one beyond the ends.
size_t interval_at(std::span<const double> stations, double value);

/// The point of the polyline whose vertices lie at ascending `stations`; extended beyond the ends.
Point point_at(PointSpan points, std::span<const double> stations, double station);

/// The ends, and points between them that are each at least `reach` from the one before.
std::vector<size_t> spaced_points(PointSpan points, double reach);

size_t farthest_from(PointSpan points, Point origin);

/// Two segments, each named by its first point, that cross properly. Touching is not crossing.
std::optional<IndexRange> find_crossing(PointSpan points);

/// The stretches of `count` points between ascending `breaks`; neighbours share their break.
std::vector<IndexRange> split_at(size_t count, std::span<const size_t> breaks);

inline PointSpan slice(PointSpan points, IndexRange range) {
    return points.subspan(range.first, range.count());
}

} // namespace batten
