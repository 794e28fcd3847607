#pragma once

#include "core/geometry/span_curve.h"
#include "core/numerics/soft_least_squares.h"

#include <functional>

namespace batten::fitting {

/// What the control points of a piece must obey whatever its shape.
struct Build {
    size_t degree = 5;
    /// The last `degree` control points repeat the first. Otherwise the spline is clamped, and its ends are held.
    bool periodic = false;
    /// The second half is the mirror image of the first in the x axis. The breaks must be symmetric too.
    bool mirrored = false;

    [[nodiscard]] size_t fewest_spans() const { return periodic ? degree + 1 : 1; }
    [[nodiscard]] size_t control_count(size_t spans) const { return periodic ? spans : spans + degree; }
};

/// A piece's knots, and the unknowns behind its control points. Variables 2i and 2i + 1 are control point i.
class Layout {
public:
    Layout(Build build, std::span<const double> breaks);

    [[nodiscard]] const Build& build() const { return build_; }
    [[nodiscard]] const std::vector<double>& knots() const { return knots_; }
    [[nodiscard]] const SpanBasis& basis() const { return basis_; }
    [[nodiscard]] const std::vector<Tie>& ties() const { return ties_; }
    /// With the repeated ones.
    [[nodiscard]] size_t control_count() const { return knots_.size() - build_.degree - 1; }

    /// The parameter near which a control point has most effect.
    [[nodiscard]] double greville(size_t control) const;

    [[nodiscard]] SpanCurve curve(PointSpan control) const { return {basis_, control, build_.periodic}; }

    /// The curve's coordinate along `direction` at `t`, less `from`'s.
    [[nodiscard]] SoftRow position_row(const Foot& place, Point direction, Point from) const;

    /// The control points that follow `shape` best in least squares, with the same ends.
    [[nodiscard]] Points follow(const std::function<Point(double)>& shape) const;

    /// The spline on these knots that follows another, with the same range of parameter.
    [[nodiscard]] BSpline nearest_to(const BSpline& other) const;

private:
    Build build_;
    std::vector<double> knots_;
    SpanBasis basis_;
    std::vector<Tie> ties_;
};

/// The control points after a step in the variables.
Points stepped(Points control, std::span<const double> step);

} // namespace batten::fitting
