#include "core/geometry/stretches.h"

#include "core/geometry/polyline.h"

namespace batten {
namespace {

// A cubic spline's end fades by 2 − √3 a point, which is below rounding after this many.
constexpr size_t ring_padding = 28;
// As a share of an edge's length.
constexpr double collinear_within = 1e-9;

} // namespace

bool is_smooth_at(const Profile& profile, size_t point) {
    const bool is_end = point == 0 || point + 1 >= profile.points.size();
    return is_end ? profile.periodic : !std::ranges::binary_search(profile.corners, point);
}

std::optional<Point> point_before(const Profile& profile, size_t point) {
    const Points& p = profile.points;
    return is_smooth_at(profile, point) ? std::optional(p[point > 0 ? point - 1 : p.size() - 2]) : std::nullopt;
}

std::optional<Point> point_after(const Profile& profile, size_t point) {
    const Points& p = profile.points;
    return is_smooth_at(profile, point) ? std::optional(p[point + 1 < p.size() ? point + 1 : 1]) : std::nullopt;
}

std::vector<PaddedStretch> padded_stretches(const Profile& profile) {
    const size_t spans = profile.points.size() - 1;
    const std::vector<IndexRange> ranges = split_at(spans + 1, profile.corners);
    const bool is_ring = ranges.size() == 1;
    std::vector<PaddedStretch> stretches;
    for (const IndexRange own : ranges) {
        size_t lead = 0;
        size_t trail = 0;
        if (profile.periodic && own.first == 0) {
            lead = is_ring ? ring_padding : ranges.back().count() - 1;
        }
        if (profile.periodic && own.last == spans) {
            trail = is_ring ? ring_padding : ranges.front().count() - 1;
        }
        Points points;
        for (size_t back = lead; back > 0; --back) {
            points.push_back(profile.points[spans - back % spans]);
        }
        const PointSpan own_points = slice(profile.points, own);
        points.insert(points.end(), own_points.begin(), own_points.end());
        for (size_t on = 1; on <= trail; ++on) {
            points.push_back(profile.points[on % spans]);
        }
        stretches.push_back({own, std::move(points), lead});
    }
    return stretches;
}

std::vector<IndexRange> straight_edges(const Profile& profile) {
    std::vector<IndexRange> edges;
    for (const PaddedStretch& stretch :
         profile.corners.empty() ? std::vector<PaddedStretch>() : padded_stretches(profile)) {
        const Point from = stretch.points.front();
        const Point to = stretch.points.back();
        if (std::ranges::all_of(stretch.points, [&](Point p) {
                return distance_to_segment(p, from, to) <= collinear_within * distance(from, to);
            })) {
            edges.push_back(stretch.own);
        }
    }
    return edges;
}

} // namespace batten
