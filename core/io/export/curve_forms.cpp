#include "core/io/export/curve_forms.h"

#include "core/geometry/bezier.h"
#include "core/geometry/lean_spline.h"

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

} // namespace batten
