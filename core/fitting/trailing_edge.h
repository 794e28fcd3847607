#pragma once

#include "core/fairing/band.h"

namespace batten::fitting {

/// Narrows the band of the points next to an airfoil's trailing edge, so that a real cusp survives the
/// guide and the fit can hold the angle.
/// A side that is hooked is left free.
void hold_trailing_edge(const Profile& measured, Band& band);

/// A note if the angle of the trailing edge has changed by over a degree.
std::optional<Diagnostic> trailing_edge_note(const Profile& measured, PointSpan faired);

} // namespace batten::fitting
