#include "core/geometry/polyline.h"

#include <limits>

namespace batten {
namespace {

bool straddles(Point a, Point b, Point c, Point d) {
    return cross(b - a, c - a) * cross(b - a, d - a) < 0;
}

} // namespace

Box bounding_box(PointSpan points) {
    if (points.empty()) {
        return {};
    }
    Box box{points.front(), points.front()};
    for (const Point p : points) {
        box.low = {std::min(box.low.x, p.x), std::min(box.low.y, p.y)};
        box.high = {std::max(box.high.x, p.x), std::max(box.high.y, p.y)};
    }
    return box;
}

std::vector<double> arc_lengths(PointSpan points) {
    std::vector<double> arc(points.size());
    for (size_t i = 1; i < points.size(); ++i) {
        arc[i] = arc[i - 1] + distance(points[i - 1], points[i]);
    }
    return arc;
}

double signed_area(PointSpan points) {
    double twice = 0;
    for (size_t i = 2; i < points.size(); ++i) {
        twice += cross(points[i - 1] - points[0], points[i] - points[0]);
    }
    return twice / 2;
}

Point centroid(PointSpan points) {
    Point moment;
    for (size_t i = 0; i < points.size(); ++i) {
        const Point next = points[(i + 1) % points.size()];
        moment += cross(points[i], next) / 6 * (points[i] + next);
    }
    return moment / signed_area(points);
}

size_t interval_at(std::span<const double> stations, double value) {
    const auto after = std::upper_bound(stations.begin() + 1, stations.end() - 1, value);
    return static_cast<size_t>(after - stations.begin()) - 1;
}

Point point_at(PointSpan points, std::span<const double> stations, double station) {
    const size_t i = interval_at(stations, station);
    const double width = stations[i + 1] - stations[i];
    return width > 0 ? mix(points[i], points[i + 1], (station - stations[i]) / width) : points[i];
}

std::vector<size_t> spaced_points(PointSpan points, double reach) {
    std::vector<size_t> kept{0};
    for (size_t i = 1; i + 1 < points.size(); ++i) {
        if (distance(points[i], points[kept.back()]) >= reach) {
            kept.push_back(i);
        }
    }
    if (kept.size() > 1 && distance(points[kept.back()], points.back()) < reach) {
        kept.pop_back();
    }
    kept.push_back(points.size() - 1);
    return kept;
}

size_t farthest_from(PointSpan points, Point origin) {
    size_t farthest = 0;
    double reach = -1;
    for (size_t i = 0; i < points.size(); ++i) {
        const double squared = dot(points[i] - origin, points[i] - origin);
        if (squared > reach) {
            farthest = i;
            reach = squared;
        }
    }
    return farthest;
}

// A sweep along the outline's long axis, where few segments overlap at a time.
std::optional<IndexRange> find_crossing(PointSpan points) {
    if (points.size() < 4) {
        return std::nullopt;
    }
    const Point axis = points[farthest_from(points, points[0])] - points[0];
    const auto along = [&](size_t i) { return dot(points[i] - points[0], axis); };
    std::vector<std::pair<double, size_t>> starts(points.size() - 1);
    for (size_t i = 0; i < starts.size(); ++i) {
        starts[i] = {std::min(along(i), along(i + 1)), i};
    }
    std::stable_sort(starts.begin(), starts.end());
    for (auto one = starts.begin(); one != starts.end(); ++one) {
        const size_t i = one->second;
        const double end = std::max(along(i), along(i + 1));
        for (auto other = one + 1; other != starts.end() && other->first <= end; ++other) {
            const size_t j = other->second;
            if (straddles(points[i], points[i + 1], points[j], points[j + 1]) &&
                straddles(points[j], points[j + 1], points[i], points[i + 1])) {
                return IndexRange{std::min(i, j), std::max(i, j)};
            }
        }
    }
    return std::nullopt;
}

std::vector<IndexRange> split_at(size_t count, std::span<const size_t> breaks) {
    std::vector<IndexRange> stretches;
    size_t first = 0;
    for (const size_t index : breaks) {
        if (index > first && index + 1 < count) {
            stretches.push_back({first, index});
            first = index;
        }
    }
    stretches.push_back({first, count - 1});
    return stretches;
}

} // namespace batten
