#pragma once

#include "core/geometry/profile.h"

namespace batten {

/// The axes turned by 180° about the origin, without rounding.
inline constexpr Frame half_turn{{}, {-1, 0}};

/// What had coordinates in `from`, points and holes, gets the same ones in `to`.
Profile carried(const Profile& profile, const Frame& from, const Frame& to);

/// Scales about the origin until the chord has this length, and takes the length's unit if it has one.
/// Throws Error for a length that is not positive.
Profile scaled_to_chord(const Profile& profile, Length chord);

/// Turns the profile counter-clockwise about an airfoil's nose or a curve's start.
Profile rotated(const Profile& profile, double angle_in_degrees);

/// The same points in the opposite order.
Profile reversed(const Profile& profile);

/// The mirror image in the x axis. An airfoil is also reversed, so that it still starts along its upper side.
Profile flipped(const Profile& profile);

/// The same in the y axis.
Profile mirrored_left_to_right(const Profile& profile);

/// A symmetric airfoil from one side; both partners name the same source. The axis is y = 0 if the side lies along
/// it, else the line between its ends. Throws Error for an airfoil or a curve that crosses the axis.
EditedProfile mirrored_half(const Profile& half);

} // namespace batten
