#pragma once

#include "core/geometry/profile.h"

namespace batten {

/// Lengths are in the profile's unit; positions are shares of the chord from the nose.
/// Thickness and camber are measured on a spline through the points, square to the line from its own nose.
struct SectionProperties {
    double chord = 0;
    double thickness = 0;
    double thickness_position = 0;
    /// The mean line's greatest offset from the chord line, with its sign.
    double camber = 0;
    double camber_position = 0;
    /// The radius of the circle through the nose and its neighbours.
    double nose_radius = 0;
    double trailing_edge_gap = 0;
    /// Between the two sides' last spans, in degrees.
    double trailing_edge_angle = 0;
    double area = 0;
};

/// Throws Error for an open curve.
SectionProperties section_properties(const Profile& profile);

/// The same, measured from the chord line of `datum`. Two states of one section must be compared from one line:
/// a slight change slides the true nose far round its circle, which tilts the line and would pass for camber.
SectionProperties section_properties(const Profile& profile, const Profile& datum);

/// The ordinate of one side of an airfoil at a station, in its chord frame. `side` runs from the nose to the
/// trailing edge.
double ordinate_at(PointSpan side, double station);

} // namespace batten
