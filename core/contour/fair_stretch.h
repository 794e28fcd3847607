#pragma once

#include "core/contour/clothoid_span.h"
#include "core/job_control.h"

namespace batten {

/// The fair curve through a stretch of points without corners.
struct FairStretch {
    SpanLayout layout;
    std::vector<ClothoidSpan> spans;
    /// Inflections and extrema beyond those of the points; see CurvaturePattern::surplus.
    size_t surplus = 0;
    /// The span at which no curve was found, if any.
    std::optional<size_t> failed_span;
};

/// Takes three or more points, scaled so that the profile's chord is 1. It tries four pieces a span, and eight if
/// those leave a surplus. The unknowns are the tangent at each point and the curvature at each joint; closing each
/// span eliminates two of them, which leaves a banded quadratic program, linearised a few times.
FairStretch fair_stretch(PointSpan points, const JobControl& control);

} // namespace batten
