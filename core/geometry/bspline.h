#pragma once

#include "core/geometry/point.h"

#include <array>

namespace batten {

inline constexpr size_t highest_degree = 31;

/// A position with its first two derivatives by the curve's parameter.
struct Jet {
    Point position;
    Point velocity;
    Point acceleration;

    [[nodiscard]] double curvature() const;
};

/// The basis functions that are not zero at a parameter: `values[j]` belongs to control point `first + j`.
struct Basis {
    size_t first = 0;
    std::array<double, highest_degree + 1> values;
};

/// A B-spline curve; rational when it has weights. It needs degree + 1 more knots than control points.
struct BSpline {
    size_t degree = 3;
    std::vector<double> knots;
    Points control;
    std::vector<double> weights;

    [[nodiscard]] double start() const { return knots[degree]; }
    [[nodiscard]] double end() const { return knots[knots.size() - degree - 1]; }
    [[nodiscard]] Basis basis(double t) const;
    [[nodiscard]] Point at(double t) const;

    /// The derivative of a non-rational spline of degree 1 or more.
    [[nodiscard]] BSpline derivative() const;
};

/// A non-rational spline of degree 2 or more, ready to give derivatives.
class SplineCurve {
public:
    explicit SplineCurve(BSpline spline);

    [[nodiscard]] const BSpline& spline() const { return position_; }
    [[nodiscard]] Jet at(double t) const { return {position_.at(t), velocity_.at(t), acceleration_.at(t)}; }

    /// The parameter of the point nearest to `p`, searched for near `guess`.
    [[nodiscard]] double foot(Point p, double guess) const;

private:
    BSpline position_;
    BSpline velocity_;
    BSpline acceleration_;
};

} // namespace batten
