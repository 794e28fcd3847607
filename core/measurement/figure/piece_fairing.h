#pragma once

#include "core/job_control.h"
#include "core/measurement/figure/piece.h"

namespace batten::measurement {

// Each simplification is a hypothesis: the piece is fitted again under it, and it stands unless χ² rises by more
// than chance would explain.

/// Takes out each inflection and each wave of the curvature that the samples do not prove, the cheapest first.
void fair_piece(MeasuredPiece& piece, const JobControl& control);

/// Lets the first (0) or last (1) end leave along `outwards`, unless the samples prove a kink.
void try_end_tangent(MeasuredPiece& piece, size_t side, Point outwards);

/// The piece's chord, if that explains the samples about as well as its curve.
std::optional<BSpline> as_straight_edge(const MeasuredPiece& piece, double noise);

} // namespace batten::measurement
