#pragma once

#include "core/contour/natural_arc.h"

namespace batten {

/// Joining (0, 0) to (1, 0). Once the end angles and curvatures are met, the tangent angle is a quartic in the
/// share t of the length with one number left free: the height of the bump 16·t²(1−t)² that may be added to it.
struct TransitionProblem {
    double start_angle = 0;
    double end_angle = 0;
    double start_curvature = 0;
    double end_curvature = 0;

    struct Guess {
        double bump = 0;
        double length = 1;
    };

    [[nodiscard]] NaturalArc curve(Guess guess) const;

    /// The bump that makes the mean angle zero at this length, as for a flat clothoid.
    [[nodiscard]] Guess balanced(double length) const;

    /// Newton's method on the two conditions for the end's position. Empty unless it converges.
    [[nodiscard]] std::optional<Guess> newton(Guess guess) const;

    /// The r-algorithm on the sum of the four absolute residuals, with the angle kept within ±90° if `loop_free`.
    /// Empty if it ends in a local minimum that is no solution.
    [[nodiscard]] std::optional<Guess> minimise(Guess guess, bool loop_free) const;
};

} // namespace batten
