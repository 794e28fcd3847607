#pragma once

#include "core/fitting/guided_fit.h"

namespace batten::fitting {

/// The faithful objective: the points' feet on the spline that follows their guide. The report is left to the
/// caller.
FairingResult fair_faithfully(const FairingRequest& request, const FitSettings& fit);

/// Says what of the design the new points have not kept, or that there was nothing to mend.
void note_design(const FairingRequest& request, const Guide& guide, PointSpan points, Diagnostics& notes);

} // namespace batten::fitting
