#include "core/io/export/curve_forms.h"

#include "core/geometry/bezier.h"
#include "core/geometry/lean_spline.h"
#include "core/geometry/polyline.h"

namespace batten {

BSpline elevated(const BSpline& spline, size_t degree) {
    std::vector<SplineSegment> segments;
    for (size_t i = spline.degree; i < spline.control.size(); ++i) {
        Bezier span{part_of(spline, spline.knots[i], spline.knots[i + 1]).control};
        while (span.control.size() <= degree) {
            span = span.elevated();
        }
        segments.push_back({std::move(span), spline.knots[i + 1] - spline.knots[i], spline.degree - 1});
    }
    return join_segments(segments);
}

Points points_along(std::span<const BSpline> curves, size_t steps) {
    Points points;
    for (const BSpline& curve : curves) {
        for (size_t i = curve.degree; i < curve.control.size(); ++i) {
            for (size_t step = 0; step < steps && curve.knots[i] < curve.knots[i + 1]; ++step) {
                points.push_back(curve.at(std::lerp(curve.knots[i], curve.knots[i + 1], ratio(step, steps))));
            }
        }
    }
    points.push_back(curves.back().at(curves.back().end()));
    return points;
}

std::optional<SelfCrossing> self_crossing(PointSpan outline) {
    const auto crossing = find_crossing(outline);
    if (!crossing) {
        return std::nullopt;
    }
    const auto [first, last] = std::minmax(crossing->first, crossing->last);
    const Point along = outline[first + 1] - outline[first];
    const Point across = outline[last + 1] - outline[last];
    const Point place =
        outline[first] + cross(outline[last] - outline[first], across) / cross(along, across) * along;
    const auto width_of = [place](PointSpan one, PointSpan other) {
        Points loop{place};
        loop.insert(loop.end(), one.begin(), one.end());
        loop.insert(loop.end(), other.begin(), other.end());
        loop.push_back(place);
        return 2 * std::abs(signed_area(loop)) / arc_lengths(loop).back();
    };
    return SelfCrossing{place, std::min(width_of(outline.subspan(first + 1, last - first), {}),
                                        width_of(outline.subspan(last + 1), outline.first(first + 1)))};
}

} // namespace batten
