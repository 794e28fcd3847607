#pragma once

#include "core/job_control.h"
#include "core/measurement/figure/figure.h"

namespace batten::measurement {

/// A quick fit with ample knots, on which points can find their feet.
MeasuredPiece rough_fit(MeasuredPiece piece);

/// Of splines with more or fewer knots, and with or without the samples that stand off, the one that explains the
/// samples best for its unknowns. The search starts at the count that the piece has, if it has been fitted before,
/// and goes on through `patience` larger ones that are no better. With 0, only that count is fitted.
MeasuredPiece best_fit(MeasuredPiece piece, int patience, const JobControl& control);

/// The same for each piece.
void choose_splines(Figure& figure, int patience, const JobControl& control);

/// The patience of a whole search.
inline constexpr int search_patience = 2;

} // namespace batten::measurement
