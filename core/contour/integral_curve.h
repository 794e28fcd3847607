#pragma once

#include "core/analysis/smoothness_criteria.h"
#include "core/contour/contour.h"

namespace batten {

/// Egorov's base integral curve on [0, 1]: S″ = −q², with q cubic.
struct IntegralCurve {
    /// The coefficients of q, constant first.
    std::array<double, 4> q{};

    [[nodiscard]] double second_at(double x) const { return -square(q[0] + x * (q[1] + x * (q[2] + x * q[3]))); }
    /// The total variation of S″, by sampling.
    [[nodiscard]] double variation() const;
    /// The graph of S, from S(0) = 0 and this first slope.
    [[nodiscard]] Bezier graph(double start_slope) const;
};

/// All solutions, at most eight, the one whose S″ varies least first. There may be none though T1 to T4 pass:
/// those say that two ellipses exist, not that they meet.
std::vector<IntegralCurve> integral_curves(const ScaledSpan& span);

/// The solutions on a span of the guide, over the span's own chord, in the plane. None if the span inflects.
std::vector<Bezier> integral_solutions(const Contour& guide, size_t span);

} // namespace batten
