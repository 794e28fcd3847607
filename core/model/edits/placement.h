#pragma once

#include "core/model/section.h"

namespace batten {

// Edits that move a section as a whole. The measured points, the current ones, the spline and the nominal move
// together, and settings that are lengths follow the scale. Each throws Error if it cannot be made.

/// Counter-clockwise about an airfoil's measured nose, or a curve's start.
Diagnostics rotate(Section& section, double angle_in_degrees);

/// Scales about the origin until the current points have this chord, and takes its unit if it has one.
void scale_to_chord(Section& section, Length chord);

/// Puts the current contour's true nose at (0, 0) and its trailing edge at (1, 0), without a unit.
Diagnostics normalise(Section& section, const JobControl& control = {});

/// Mirrors in the x axis.
void flip(Section& section);

/// Takes an airfoil's trailing edge for its nose. One that would then be upright and face right is mirrored.
Diagnostics turn_round(Section& section);

/// Turns the section round unless its nose is at the chosen end. A cloud keeps the choice for its recovery.
Diagnostics set_nose(Section& section, NoseChoice choice);

/// Makes a symmetric section of one side.
void mirror_half(Section& section);

/// Takes a shape to compare with, in the section's unit if both have a physical one. `compare_section` scales and
/// aligns it.
Diagnostics set_nominal(Section& section, Profile nominal);

} // namespace batten
