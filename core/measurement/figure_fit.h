#pragma once

#include "core/measurement/survey.h"

namespace batten::measurement {

/// A measurement, moved and scaled to be about 1 across.
struct Measurement {
    Points points;
    /// One for each point, or none. An anchor's point is where the curve must pass.
    std::vector<Standing> standings;
    Points anchors;
    Points corners;
};

struct FittedFigure {
    Figure figure;
    Survey survey;
    bool of_scan = false;
    bool as_given = false;
};

/// The fairest figure that the points support, and where each lies beside it.
FittedFigure fit_figure(const Measurement& measurement, LonePoints lone, const JobControl& control);

} // namespace batten::measurement
