#pragma once

#include "core/measurement/figure/survey.h"

namespace batten::measurement {

/// Replaces each piece's samples by local means of its kept points, and puts its ends where those points end.
/// Means are taken of the offsets from the curve, so that a bend does not draw them inwards.
void take_samples(Figure& figure, const Survey& survey);

} // namespace batten::measurement
