#pragma once

#include "core/measurement/figure/piece.h"

namespace batten::measurement {

/// Finds the steps in a scan's samples, notes them in the piece, and moves the samples around each onto a gentle
/// blend of its two levels. Two opposite steps close together are the walls of a dent, and are left.
void blend_steps(MeasuredPiece& piece, double point_noise);

} // namespace batten::measurement
