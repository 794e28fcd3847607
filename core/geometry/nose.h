#pragma once

#include "core/geometry/profile.h"

namespace batten {

// An airfoil's order says which end is its nose. It is decided once, on reading, and only the user changes it.

/// Which tip of a loop is its trailing edge, as an index of its points.
struct EdgeChoice {
    size_t tip = 0;
    bool in_doubt = false;
};

/// Weighs, for a closed or nearly closed series of points: its shape; that a list starts and ends at the trailing
/// edge, if `order_counts`; that noses usually point left; and that camber is usually positive.
EdgeChoice likelier_edge(PointSpan points, bool order_counts);

/// Reads "left", "right", or a point's number from 1.
std::optional<NoseChoice> parse_nose(std::string_view text);

/// The point that marks the chosen end: the point itself, or the leftmost or rightmost. Throws Error if there is no
/// such point, or the points stand on end.
Point nose_mark(PointSpan points, NoseChoice choice);

/// Whether the airfoil's nose is nearer to `mark` than its trailing edge is.
bool has_nose_at(const Profile& airfoil, Point mark);

/// The airfoil with its ends exchanged. No point moves: the loop is closed at the old trailing edge and opened at
/// the old nose, where points inside a flat base are left out. Throws Error for an open curve.
EditedProfile turned_round(const Profile& airfoil);

/// Whether the nose points right and the camber points up, so that the airfoil counts as inverted unless it is
/// mirrored.
bool is_upright_facing_right(const Profile& profile);

} // namespace batten
