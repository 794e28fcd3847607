#pragma once

#include "core/job_control.h"
#include "core/kernel/curvature_term.h"
#include "core/measurement/figure/piece.h"

namespace batten::measurement {

kernel::SplineForm form_of(const MeasuredPiece& piece);

/// Gives the piece a spline on these breaks that follows the polygon of its samples, at their parameters.
void lay_spline(MeasuredPiece& piece, std::span<const double> breaks);

/// Moves the control points to the least weighted squares of the samples' distances, and renews the feet. Without a
/// pattern of curvature to obey, it also renews the variance and the degrees of freedom.
void fit_piece(MeasuredPiece& piece, const std::optional<kernel::CurvaturePattern>& pattern = {});

/// Makes the curve meet its anchors, its pinned ends and their held tangents to within rounding.
void settle_anchors(MeasuredPiece& piece);

} // namespace batten::measurement
