#pragma once

#include "core/kernel/curve_fit.h"
#include "core/kernel/runs.h"

namespace batten::kernel {

// Curvature is judged as g = asinh(curvature), positive to the left, on a curve that is about 1 across.

/// What is asked of the curvature at one parameter.
struct CurvatureProbe {
    double t = 0;
    Point position;
    /// The g that is expected here.
    double expected = 0;
    /// The length of curve that counts as one unit along the graph of g here.
    double unit_length = 1;
    /// The greatest size of g, and the stiffness of that bound.
    double cap = std::numeric_limits<double>::infinity();
    double cap_stiffness = 0;
    /// Demands, which are far stiffer than the pattern: a sign, or 0 for straight; and no extremum.
    std::optional<double> sign;
    bool monotone = false;
};

/// The pattern of a curve's curvature: how its sign runs, and that of its slope. Where each changes is left free.
struct CurvaturePattern {
    Runs signs;
    std::optional<Runs> slopes;
};

struct CurvatureGoal {
    CurvaturePattern pattern;
    /// Of the mean squares of g and of its slope, where they have the wrong sign.
    double sign_stiffness = 0;
    double slope_stiffness = 0;
    /// Of the mean square of g's slope, less the expected one.
    double slope_weight = 0;
    /// Of the roughness: the total change of g's slope along the graph.
    double roughness_weight = 0;
    /// g is kept this steep, so that it does not ripple between the probes.
    double least_slope = 0;
    /// The least size of g where its sign is demanded.
    double least_demanded = 0;
    /// The least number of probes in a span.
    size_t probes_per_span = 6;
    /// If given, it fills in what is asked at each probe, whose parameter and position are set.
    std::function<void(const Iterate&, std::span<CurvatureProbe>)> describe;
};

Term curvature_term(const SplineSpace& space, CurvatureGoal goal);

/// The pattern of these curvatures, without what stays within `band`.
CurvaturePattern pattern_of(std::span<const double> curvatures, double band);

} // namespace batten::kernel
