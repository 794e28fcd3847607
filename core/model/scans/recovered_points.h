#pragma once

#include "core/model/section.h"

namespace batten {

/// Recovers the shape from the measured points and those aside. The kept ones become the measured points, in their
/// order, and their feet on the curve the current points. The tolerance is left to the caller.
/// Returns any doubts about the curve.
Diagnostics take_recovery(Section& section, const JobControl& control);

} // namespace batten
