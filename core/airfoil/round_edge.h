#pragma once

#include "core/airfoil/operations.h"
#include "core/contour/contour.h"

namespace batten {

struct RoundedEdge {
    Reshaped section;
    Point centre;
    /// The points at which the circle touches the upper and the lower side.
    IndexRange sides;
};

/// The airfoil, whose curve is `shape`, ended by the last circle of this radius that touches both sides. It is
/// periodic, with its seam at the new trailing edge. The points ahead of the circle stay, and more are put near it.
/// Throws Error if no such circle fits.
RoundedEdge with_round_edge(const Profile& airfoil, const Contour& shape, double radius);

} // namespace batten
