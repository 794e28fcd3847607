#include "core/contour/hermite_cubics.h"

namespace batten {
namespace {

// The first three Bézier points of a piece of arc length `width` that leaves `end`, forwards (+1) or back (−1).
std::array<Point, 3> leading_points(const CurvePoint& end, double width, double way) {
    const Point step = way * width / 3 * heading(end.angle);
    return {end.position, end.position + step,
            end.position + 2 * step + square(width) / 6 * end.curvature * left_of(heading(end.angle))};
}

} // namespace

std::array<SplineSegment, 3> cubics_between(const CurvePoint& from, const CurvePoint& to, double length) {
    const double width = length / 3;
    const auto start = leading_points(from, width, 1);
    const auto end = leading_points(to, width, -1);
    const Point first = 2 * start[2] - start[1];
    const Point second = 2 * end[2] - end[1];
    const Point near = mix(first, second, 1.0 / 3);
    const Point far = mix(first, second, 2.0 / 3);
    const Point near_joint = mix(start[2], near, 0.5);
    const Point far_joint = mix(far, end[2], 0.5);
    const auto cubic = [width](Points control) { return SplineSegment{{std::move(control), {}}, width, 2}; };
    return {cubic({start[0], start[1], start[2], near_joint}), cubic({near_joint, near, far, far_joint}),
            cubic({far_joint, end[2], end[1], end[0]})};
}

} // namespace batten
