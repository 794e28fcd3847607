#pragma once

#include "core/geometry/polyline.h"
#include "core/geometry/units.h"
#include "core/io/svg/svg_syntax.h"

namespace batten {

inline constexpr double pixels_an_inch = 96;
inline constexpr double pixels_a_millimetre = pixels_an_inch / 25.4;

/// What a drawing of this width is read in.
Unit svg_unit_of(std::string_view length);

// Each of these gives nothing for a text that it cannot work out. `font_size` is in pixels, as the results are.

/// A percentage is of `whole`.
std::optional<double> svg_length(std::string_view text, double whole, double font_size);

/// A transform as SVG or CSS writes it, about its `origin`, which may be empty. Both refer to `box`.
std::optional<Affine> svg_transform(std::string_view text, std::string_view origin, const Box& box,
                                    double font_size);

} // namespace batten
