#pragma once

#include "core/measurement/figure/survey.h"

namespace batten::measurement {

/// A measurement, moved and scaled to be about 1 across.
struct Measurement {
    Points points;
    /// One for each point, or none. An anchor's point is where the curve must pass.
    std::vector<Use> uses;
    Points anchors;
    Points corners;
    std::optional<Point> nose;
};

struct FittedFigure {
    Figure figure;
    Survey survey;
    bool as_given = false;
};

/// The fairest figure that the points support, and where each lies beside it.
FittedFigure fit_figure(const Measurement& measurement, bool trusts_lone_points, const JobControl& control);

} // namespace batten::measurement
