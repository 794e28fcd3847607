#pragma once

#include "core/fitting/fit.h"
#include "core/model/section.h"

namespace batten {

/// Fits the section by its settings and makes the spline its shape, unless there is an obstacle. Like a fairing, it
/// starts from the measured points and the anchors. With the automatic tolerance the section is recovered first, as
/// by `fair_section`.
FitResult fit_section(Section& section, const JobControl& control = {});

/// The current points become the shape.
void drop_spline(Section& section);

// Edits by hand of `shape_spline`, which may break promises. It leads afterwards, and the points are their feet on
// it. Control points are numbered as in `LeanSpline::control_points`. Each throws Error if the edit cannot be made.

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

/// `shape_spline` in at most this degree, with the section's broken promises as notes. Nothing is faired.
SplineToWrite spline_to_write(const Section& section, size_t degree, const JobControl& control = {});

/// A note if the section holds a spline that differs from its points. Any other follows them.
Diagnostics moves_not_in_spline(const Section& section);

} // namespace batten
