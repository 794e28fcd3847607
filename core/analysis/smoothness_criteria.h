#pragma once

#include "core/geometry/point.h"

#include <optional>
#include <string_view>

namespace batten {

/// A point of y(x) with its slope and second derivative.
struct GraphPoint {
    Point position;
    double slope = 0;
    double second = 0;

    /// The mirror image in the x axis, which turns concave into convex.
    [[nodiscard]] GraphPoint flipped() const { return {{position.x, -position.y}, -slope, -second}; }
};

/// The derivatives at `at` of the parabola through three points with distinct x.
GraphPoint parabola_point(Point before, Point at, Point after);

/// The end conditions of a span of y(x), scaled to [0, 1].
struct ScaledSpan {
    double start_second = 0;
    double end_second = 0;
    /// U3 = S(1) − S(0) − S′(1).
    double moment = 0;
    /// D = S′(0) − S′(1).
    double slope_drop = 0;
};

ScaledSpan scaled_span(const GraphPoint& a, const GraphPoint& b);

/// U1 to U4 are necessary for a base integral curve; T1 with T2, or T3 with T4, is the paper's sufficient test.
enum class Criterion { u1, u2, u3, u4, t1, t2, t3, t4 };

std::string_view name_of(Criterion criterion);

/// The first criterion that the span fails. Where both pairs fail, it names the pair that came nearer.
std::optional<Criterion> failed_criterion(const ScaledSpan& span);

} // namespace batten
