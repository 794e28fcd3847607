#pragma once

#include "core/surface/mesh.h"

namespace batten::surface {

/// The normal of a fin's root plane, pointing to the tip; or an axis of the world, if that fits the root as well.
/// The fin is thinnest along one principal axis of its samples. Seen along that, its thickness changes least along
/// the span, and the root is the edge of the outline, across that direction, where it is thick.
Point3 find_span_direction(const Mesh& mesh, std::span<const Point3> samples);

/// Any right-handed axes with z along a direction of length 1.
Axes axes_square_to(const Point3& direction);

/// Axes with z along `span`, and x about along the chords, in either of its senses.
Axes axes_along(const Point3& span, std::span<const Point3> samples);

/// The same axes, turned about z to have x along `aft`, a direction in their plane. Where an axis of the world
/// is near, that is taken, so that twist is measured from it.
Axes axes_facing(const Axes& axes, Point aft);

} // namespace batten::surface
