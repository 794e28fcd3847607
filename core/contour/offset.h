#pragma once

#include "core/contour/contour.h"
#include "core/job_control.h"

namespace batten {

/// The closed outline that lies `by` outside the contour, or inside if that is negative, as points and corners for
/// a contour of its own. A blunt section counts with its base. Corners that open are rounded, and the loops where
/// the offset runs into itself, as at a thin edge, are cut off. If it falls into parts, the largest is returned,
/// with a note. Throws Error for an open curve, and if nothing is left.
Profile offset_outline(const Contour& contour, double by, Diagnostics& notes, const JobControl& control = {});

} // namespace batten
