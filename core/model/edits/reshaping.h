#pragma once

#include "core/model/section.h"

namespace batten {

// Edits that give an airfoil a new shape, made from its current points. The result is its own baseline.
// Each returns its notes, and throws Error if it cannot be made.

/// A spline that leads stays as it is, and the new points lie on it.
Diagnostics repanel(Section& section, size_t count, const JobControl& control = {});

/// `blend` is the share of the chord over which the sides are moved.
Diagnostics set_trailing_edge_gap(Section& section, Length gap, double blend, const JobControl& control = {});

Diagnostics scale_thickness_and_camber(Section& section, double thickness_factor, double camber_factor,
                                       const JobControl& control = {});

/// The same by the values that `section_properties` shall give; one that is left out stays as it is.
Diagnostics set_thickness_and_camber(Section& section, std::optional<Length> thickness,
                                     std::optional<Length> camber, const JobControl& control = {});

/// Mixes `share` of the other section's shape into this one's, which keeps its place and its size. Neither
/// deflection counts.
Diagnostics mix_with(Section& section, const Section& other, double share, const JobControl& control = {});

/// Ends the section in a circle that is tangent to both sides. A note says how much of the chord that takes.
Diagnostics round_trailing_edge(Section& section, Length radius, const JobControl& control = {});

} // namespace batten
