#pragma once

#include "core/fitting/fit.h"
#include "core/model/section.h"

namespace batten {

/// Fits the section by its settings and takes the spline, unless there is an obstacle. Like a fairing, it starts
/// from the measured points and the anchors. The current points stay, unless the tolerance is
/// automatic: the section is then recovered as by `fair_section`, and the spline is the recovered curve.
FitResult fit_section(Section& section, const JobControl& control = {});

void drop_spline(Section& section);

// Edits by hand, which may break promises. Control points are numbered as in `LeanSpline::control_points`.
// Each throws Error if there is no spline, or the edit cannot be made.

/// A symmetric polygon stays so: the partner moves too, and a point on the axis moves along it.
void move_control_point(Section& section, size_t index, Point to);

/// Leaves the curve as it is. A symmetric polygon gets two, unless `near` is by its axis.
void add_control_point(Section& section, Point near);

/// A symmetric polygon loses the partner too.
void remove_control_point(Section& section, size_t index);

/// What `assess` measures the section's spline against. It holds until the points or the settings change.
Promises spline_promises(const Section& section);

/// A message for each kind of promise that is broken.
Diagnostics broken_promises(const SplineAssessment& assessment);

/// The curve that an export of the lean spline writes.
struct SplineToWrite {
    LeanSpline spline;
    SplineAssessment assessment;
    Diagnostics notes;
};

/// The degree that the options ask for: by default 3 in a DXF, and the section's own elsewhere.
size_t export_degree(const Section& section, const ExportOptions& options, Format format);

/// The section's spline if it was edited by hand, or has this degree and keeps its promises; otherwise a new one.
/// Throws Error if none is found.
SplineToWrite spline_to_write(const Section& section, size_t degree, const JobControl& control = {});

/// A note if points were moved by hand, which a lean spline does not follow; or why the settings allow no spline.
Diagnostics moves_not_in_spline(const Section& section);

} // namespace batten
