#pragma once

#include "core/fairing/optimal/move_problem.h"

#include <functional>

namespace batten::optimal {

/// What is to be faired, in the chord's frame.
struct Subject {
    /// The measured points, with anchors at their working places.
    Profile profile;
    /// Finite limits, in chords.
    Band band;
    /// The direction of vertical moves.
    Point up;
    double scale = 0;
    std::vector<PointDemand> demands;
    double min_curvature = 0;
    bool symmetric = false;
    bool hold_end_tangents = false;
};

/// A move problem that stands for the subject, and the way from its solutions back to the subject's points.
struct Stage {
    MoveProblem problem;
    /// The subject's point that each of the problem's points stands for.
    std::vector<size_t> indices;
    std::function<Points(const Moves&)> points_for;
};

/// Every point moves along its own normal, or vertically.
Stage point_stage(const Subject& subject);

/// Whether the points are too many, or too close for their noise, to be unknowns themselves.
bool is_scan(const Subject& subject);

/// A few hundred nodes move, within bounds that keep a spline through them inside every point's tolerance.
/// The points then go to their feet on that spline, sliding along it where noise has put them out of order.
/// The stage refers to `subject`.
Stage scan_stage(const Subject& subject);

} // namespace batten::optimal
