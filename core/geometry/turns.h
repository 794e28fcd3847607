#pragma once

#include "core/geometry/point.h"

namespace batten {

/// A turn that may be a corner whatever its flanks do, and the least that may be one at all.
inline constexpr double plain_turn = radians(25);
inline constexpr double least_turn = radians(8);

/// The one quick rule for corners: a turn is proposed if it is plain, or slight but far greater than the turns of
/// the flanks beside it. All are sizes in radians. A reader then checks that the flanks run evenly, and a recovery
/// that the corner pays for itself in the fit.
constexpr bool proposes_corner(double turn, double flank_turn) {
    constexpr double slight_contrast = 12;
    return turn >= plain_turn || (turn > least_turn && turn > slight_contrast * flank_turn);
}

} // namespace batten
