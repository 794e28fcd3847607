#pragma once

#include "core/measurement/figure/piece.h"

namespace batten::measurement {

/// Masks the samples that stand off most, with the neighbours that share it, and frees those that no longer do: a
/// slip of a single point, or a dent. Says whether that is a change.
bool renew_masks(MeasuredPiece& piece);

/// The runs of masked samples that lie on one side of the curve.
std::vector<IndexRange> masked_runs(const MeasuredPiece& piece);

} // namespace batten::measurement
