#pragma once

#include "core/fitting/target.h"
#include "core/job_control.h"

namespace batten::fitting {

/// A target's curve on given knots, and how good it is.
struct Shaped {
    BSpline spline;
    /// The parameter of each waypoint's foot.
    std::vector<double> feet;
    /// Where a promise is broken, in the points of the whole section.
    std::optional<IndexRange> broken;
    /// The greatest distance of a measured point, in tolerances.
    double strain = 0;
    /// What its waves beyond the course's, a zigzag polygon and a change of lift are worth in control points.
    double faults = 0;
    /// For each span, how much it is in want of more knots.
    std::vector<double> blame;
};

/// The fairest curve on these knots that keeps the target's promises, or one that comes near to. It starts from
/// `start`, which may have other knots, or else from the course. With `may_give_up`, a hopeless one is left early.
Shaped shape(const Target& target, const Layout& layout, const Shaped* start, bool may_give_up,
             const JobControl& control);

/// Measures a curve that is there already.
void appraise(const Target& target, Shaped& shaped);

} // namespace batten::fitting
