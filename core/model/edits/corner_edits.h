#pragma once

#include "core/model/section.h"

namespace batten {

// Edits of where the outline breaks. Each throws Error for a point that is not there. The first and the last point
// of a closed outline stand for its seam.

void add_corners(Section& section, const Selection& points);
void remove_corners(Section& section, const Selection& points);

/// Adds the corners or, if all the points are corners already, removes them.
void toggle_corners(Section& section, const Selection& points);

/// Leaves the seam as it is.
void clear_corners(Section& section);

/// Replaces the corners by those that the measured points show.
void find_corners_again(Section& section);

/// Makes a closed outline run smoothly through its first point, or gives it a corner there. Throws Error if an
/// outline with two different ends is to be smooth.
void set_smooth_seam(Section& section, bool smooth);

} // namespace batten
