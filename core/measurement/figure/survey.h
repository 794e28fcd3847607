#pragma once

#include "core/job_control.h"
#include "core/measurement/figure/figure.h"

namespace batten::measurement {

enum class PointClass : std::uint8_t { kept, outlier, base };

/// Where a point lies beside a figure. It is small, since there may be millions.
struct PointFoot {
    /// Outside [0, 1] beyond the piece's ends.
    double t = 0;
    /// To the left of the curve; for a point of the base, its distance from that.
    float offset = 0;
    std::uint32_t point = 0;
    std::uint16_t piece = 0;
    PointClass kind = PointClass::kept;
};

struct Survey {
    /// In order along the figure.
    std::vector<PointFoot> feet;
    /// A robust estimate from the offsets.
    double noise = 0;
};

/// Finds each point's foot on the figure, or on its end tangents within `reach`, and sets aside those that stand
/// alone. `uses` has one entry for each point, or none.
Survey survey_of(const Figure& figure, PointSpan points, std::span<const Use> uses, double reach,
                 const JobControl& control);

void sort_feet(std::vector<PointFoot>& feet);

} // namespace batten::measurement
