#pragma once

#include "core/kernel/curve_fit.h"
#include "core/kernel/runs.h"

namespace batten::kernel {

// Terms on the curve's position and on its control polygon. Those on its curvature are in curvature_term.h.

/// Keeps the curve's point at `t` on the line through `point` that is square to `normal`.
Term line_term(double t, Point point, Point normal, double weight);

/// Keeps the tangent at the first (0) or last (1) end along `direction`. The residual is the distance by which the
/// end's leg of the polygon leaves that line.
Term end_tangent_term(size_t end, Point direction, double weight);

/// `weight` · ∫|C‴|², which settles what samples leave open: the speed of the parameter, and gaps.
Term smoothness_term(const SplineSpace& space, double weight);

/// That integral, without the weight.
double third_derivative_energy(const SplineSpace& space, PointSpan control);

/// The square of what Σ slopes[i] · (the move from sample i to its foot) has outside [low, high]: the change of a
/// quantity, such as lift, that is linear in the moves.
Term linear_change_term(Points slopes, double low, double high);

/// The polygon's legs keep about the proportions of `legs`, so that the speed stays even, and it turns with these
/// signs, so that it does not zigzag. Both weights are of mean squares.
Term polygon_term(std::vector<double> legs, double leg_weight, Runs turns, double zigzag_stiffness);

/// Keeps the two sides of a thin trailing edge apart, where they are within three times `thickness`. `side` is +1
/// if the curve runs counter-clockwise.
Term clearance_term(double thickness, double side);

} // namespace batten::kernel
