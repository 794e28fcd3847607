#pragma once

#include "core/fitting/assessment.h"
#include "core/model/section.h"

namespace batten {

// A section has its measurement and one shape, of which the current points and the lean spline are two views.
// After the default fairing, a fit, a recovery or a moved control point the spline leads: the section holds it, and
// the points are their feet on it. Otherwise the points lead, and the spline is derived from them on request.
// Nothing here knows of the deflection; see `deflected`.

/// In chords: how far the views of one shape, and its exports, may lie apart.
inline constexpr double shape_agreement = 2.5e-5;

/// The spline if it leads, and otherwise null.
const LeanSpline* leading_spline(const Section& section);

/// The spline that leads, or one that follows the fair contour of the current points with its inflections and
/// extrema. That one has the section's degree, or is cubic where the points are too rough for a quintic. It takes
/// some milliseconds for each hundred points. Throws Error only for points that are in no order.
LeanSpline shape_spline(const Section& section, const JobControl& control = {});

/// The same curve in a degree of at most `degree`. Where it has to be made, it is within `accuracy`, by default
/// 0.001% of chord, and nearer at anchors and wherever the tolerance is all but used up.
LeanSpline shape_spline(const Section& section, size_t degree, std::optional<Length> accuracy,
                        const JobControl& control = {});

/// The spline that leads, or the fair contour of the current points. Throws Error where that does not exist.
Contour shape_contour(const Section& section, const JobControl& control = {});

/// Measures a result of `shape_spline` against the measured points. It names broken promises only if the spline was
/// edited by hand; `broken_promises(section)` always has the whole verdict.
SplineAssessment assess_shape(const Section& section, const LeanSpline& spline);

/// Of a curve with these values of curvature × chord: how often it changes sign inside the dead band, beyond the
/// inflections that were `counted`.
size_t uncounted_sign_changes(std::span<const double> curvatures, size_t counted);
size_t uncounted_sign_changes(const SplineAssessment& assessment, double chord);

struct CurveCounts {
    size_t inflections = 0;
    size_t extrema = 0;
    size_t uncounted_sign_changes = 0;
};

/// Of the spline if it leads, as `assess_shape` counts them, and otherwise of the current points.
CurveCounts shape_counts(const Section& section);

/// Sets `Section::spline_differs` by whether the current points lie on the spline, for a section from a file.
void check_views(Section& section);

/// Says how far the points lie from a spline that differs.
Diagnostic two_shapes_note(const Section& section);

// The two ways out of `Section::spline_differs`. Each does nothing to a section that has one shape.

void keep_points(Section& section);
void keep_spline(Section& section);

} // namespace batten
