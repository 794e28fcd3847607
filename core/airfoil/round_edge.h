#pragma once

#include "core/airfoil/operations.h"
#include "core/contour/contour.h"

namespace batten {

/// The airfoil, whose curve is `shape`, ended by the last circle of this radius that touches both sides. It is
/// periodic, with its seam at the new trailing edge. The points ahead of the circle stay, and more are put near it.
/// Throws Error if no such circle fits.
Reshaped with_round_edge(const Profile& airfoil, const Contour& shape, double radius);

} // namespace batten
