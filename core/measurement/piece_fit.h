#pragma once

#include "core/measurement/piece.h"
#include "core/measurement/sign_demands.h"

namespace batten::measurement {

/// Gives the piece a spline on these breaks that passes near each sample at the sample's parameter.
void lay_spline(Piece& piece, std::span<const double> breaks);

/// Moves the control points to the least weighted squares of the samples' distances, by the Levenberg–Marquardt
/// method with the feet found anew at each step. A slight price on the third derivative settles what the samples
/// leave open: the pace of the parameter, and gaps. The minimum is local, and the demands are soft.
void fit_piece(Piece& piece, std::span<const SignDemand> demands = {});

/// Makes the curve pass through its anchors and pinned ends to within rounding.
void settle_anchors(Piece& piece);

} // namespace batten::measurement
