#pragma once

#include "core/fitting/assessment.h"
#include "core/fitting/pieces/guide_curve.h"
#include "core/fitting/pieces/held_quantities.h"

namespace batten::fitting {

/// A measured point, the mean of some, or a point of the guide that keeps the curve from swinging between them.
struct GuidedSample {
    kernel::Sample sample;
    /// Its parameter on the guide.
    double station = 0;
    /// Of a measured point: its tolerance, which is a promise. The sample's own limit lies a little inside.
    std::optional<double> tolerance;
    PointDemand demand;
    /// The measured points that it stands for, counted from the start of the section.
    std::optional<IndexRange> points;
};

/// One smooth piece to be fitted, in chords.
struct PieceProblem {
    GuideCurve guide;
    kernel::SplineForm form;
    /// By ascending station.
    std::vector<GuidedSample> samples;
    /// The measured points among the samples as a section of their own, and each one's index in the whole.
    Promises promises;
    std::vector<size_t> sources;
    /// The distance that weighs as much as the tolerance.
    double scale = 0;
    /// The least size of a demanded curvature.
    double least_curvature = 0;
    /// The curvature that the nose should not exceed.
    double sharpest_nose = std::numeric_limits<double>::infinity();
    /// With a slope for each sample.
    std::vector<HeldQuantity> held;
    /// The directions that the first and the last end must have.
    std::array<std::optional<Point>, 2> end_tangents;
    /// Of the faithful objective: the cost of one unit of χ², and the points' noise.
    std::optional<double> chi_square_cost;
    double noise = 0;
    /// It will be blended with others, in which a flat stretch of its curvature would turn into waves.
    bool is_blended = false;
};

} // namespace batten::fitting
