#pragma once

#include "core/contour/contour.h"

namespace batten {

/// Exactly `count` points on the contour, denser where it bends. The ends, the corners and an airfoil's nose are
/// among them. Throws Error if `count` is too small for those.
Profile resampled(const Contour& contour, size_t count);

/// Exactly `count` points on an airfoil's contour, bunched by cosine spacing at its true nose and its trailing
/// edge.
Profile repanelled(const Contour& contour, size_t count);

} // namespace batten
