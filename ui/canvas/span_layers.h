#pragma once

#include "ui/canvas/scene_pen.h"

namespace batten::ui {

/// The height in pixels at which a triangle is drawn. True heights differ by thousands and are mostly under a
/// pixel, so they are drawn by their logarithm: `least_triangle_pixels` up to a millionth of the chord, and
/// `triangle_pixels_a_decade` more for each tenfold.
double triangle_pixels(double height, double chord);
inline constexpr double least_triangle_pixels = 10;
inline constexpr double triangle_pixels_a_decade = 7;

/// The triangle that holds every convex curve on a span. There is none where the points inflect or run straight.
std::optional<LocationTriangle> location_triangle(const Exhibit& exhibit, size_t span);

/// The location triangles, the tangent triangles and the monotone areas.
void paint_span_areas(const ScenePen& pen);
/// Crosses on the spans where no monotone curve can lie.
void paint_turning_spans(const ScenePen& pen);

} // namespace batten::ui
