#pragma once

#include "core/model/section.h"

namespace batten {

// What is set for single points, and how it follows them.

/// Adds the points to an ascending set, or if all are in it, takes them out.
void toggle(Selection& set, const Selection& points);

/// Adds the points to an ascending set.
void add_to(Selection& set, const Selection& points);

/// Sets or, with no value, clears the points' own tolerance or shape.
void set_own_tolerance(Section& section, const Selection& points, std::optional<Tolerance> tolerance);
void set_shape(Section& section, const Selection& points, std::optional<Shape> shape);

/// Renumbers everything that names a point, except the corners, which belong to the profile. `sources` has each
/// point's index before the edit, or nothing for a new point.
void renumber_marks(Section& section, std::span<const std::optional<size_t>> sources);

/// Drops what is set for single points, after an edit that leaves no point its meaning. False if there was none.
bool drop_marks(Section& section);

} // namespace batten
