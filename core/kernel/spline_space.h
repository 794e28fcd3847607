#pragma once

#include "core/geometry/span_curve.h"
#include "core/numerics/soft_least_squares.h"

#include <functional>

namespace batten::kernel {

/// What the control points of a curve must obey whatever its shape.
struct SplineForm {
    size_t degree = 5;
    /// The last `degree` control points repeat the first. Otherwise the spline is clamped.
    bool periodic = false;
    /// The second half is the mirror image of the first in the x axis. The breaks must be symmetric too.
    bool mirrored = false;
    /// The ends of a clamped spline are unknowns too.
    bool free_ends = false;

    [[nodiscard]] bool holds_ends() const { return !periodic && !free_ends; }
    [[nodiscard]] size_t fewest_spans() const { return periodic ? degree + 1 : 1; }
    [[nodiscard]] size_t control_count(size_t spans) const { return periodic ? spans : spans + degree; }
};

/// The splines of one form on given breaks. Variables 2i and 2i + 1 are the coordinates of control point i.
class SplineSpace {
public:
    SplineSpace(SplineForm form, std::span<const double> breaks);

    [[nodiscard]] const SplineForm& form() const { return form_; }
    [[nodiscard]] const SpanBasis& basis() const { return basis_; }
    [[nodiscard]] const std::vector<Tie>& ties() const { return ties_; }
    /// With the repeated ones.
    [[nodiscard]] size_t control_count() const { return knots_.size() - form_.degree - 1; }

    /// The parameter near which a control point has most effect.
    [[nodiscard]] double greville(size_t control) const;

    [[nodiscard]] SpanCurve curve(PointSpan control) const { return {basis_, control, form_.periodic}; }
    [[nodiscard]] BSpline spline(Points control) const { return {form_.degree, knots_, std::move(control), {}}; }

    /// The curve's coordinate along `direction` at a place, less that of `from`.
    [[nodiscard]] SoftRow position_row(const Foot& place, Point direction, Point from) const;

    /// The control points that follow `shape` best in least squares, with the same ends if those are held.
    [[nodiscard]] Points follow(const std::function<Point(double)>& shape) const;

    /// The spline on these knots that follows another, with the same range of parameter.
    [[nodiscard]] BSpline nearest_to(const BSpline& other) const;

private:
    SplineForm form_;
    std::vector<double> knots_;
    SpanBasis basis_;
    std::vector<Tie> ties_;
};

/// Adds to a row's slopes by one of its control points, counted from its first.
inline void add_slope(SoftRow& row, size_t control, Point slope) {
    row.slopes[2 * control] += slope.x;
    row.slopes[2 * control + 1] += slope.y;
}

/// The same for a weighted sum of a span's control points.
inline void add_slopes(SoftRow& row, const SpanWeights& weights, Point slope) {
#pragma GCC unroll 6
    for (size_t j = 0; j < span_order; ++j) {
        add_slope(row, j, weights[j] * slope);
    }
}

/// The control points after a step in the variables.
Points stepped(Points control, std::span<const double> step);

} // namespace batten::kernel
