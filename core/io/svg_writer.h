#pragma once

#include "core/geometry/bezier.h"

#include <string>

namespace batten {

/// One path along curves that follow one another, at true size with the y axis up; closed if it ends where it
/// starts. Lines and cubics are exact. Rational curves and higher degrees become cubics within a micrometre.
std::string svg_text(std::string_view name, std::span<const BSpline> curves, double millimetres_a_unit);
/// With a further path for each hole.
std::string svg_text(std::string_view name, std::span<const BSpline> curves,
                     std::span<const std::vector<BSpline>> holes, double millimetres_a_unit);
std::string svg_text(std::string_view name, std::span<const Bezier> curves, double millimetres_a_unit);

} // namespace batten
