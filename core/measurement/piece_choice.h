#pragma once

#include "core/job_control.h"
#include "core/measurement/piece.h"

namespace batten::measurement {

/// A quick fit with ample knots, on which points can find their feet.
Piece rough_fit(Piece piece);

/// Of splines with more and more knots, and with or without the samples that stand off, the one that explains the
/// samples best for its unknowns (Akaike's criterion, corrected for few samples, at a somewhat higher price).
/// `point_noise` is that of a scan whose means the samples are, and 0 for single points.
Piece best_fit(Piece piece, double point_noise, const JobControl& control);

/// The runs of masked samples that lie on one side of the curve.
std::vector<IndexRange> masked_runs(const Piece& piece);

} // namespace batten::measurement
