#pragma once

#include "core/surface/skin/blend_fairing.h"

namespace batten::surface {

/// A stretch of a cut's parameter on which its curvature is to have one sign.
struct Lobe {
    double from = 0;
    double to = 0;
    double wanted_sign = 1;
};

/// The cut half way between two curves, for any shapes of the two.
using Blending = std::function<BSpline(const std::array<BSpline, 2>&)>;

/// The nearest pair of curves whose blend has the wanted sign on the lobe, by sequential quadratic programming on
/// their inner control points. Each curve keeps the signs and the trends of its curvature, its tolerance, its
/// anchors and its lift, all to first order, so the result must be checked. Empty if the lobe is out of reach.
std::optional<std::array<BSpline, 2>> without_lobe(const std::array<BSpline, 2>& curves,
                                                   std::span<const StationPromises, 2> stations,
                                                   const Blending& blending, Lobe lobe, const JobControl& control);

/// The curve in its section's own coordinates.
LeanSpline unplaced(const BSpline& curve, const StationPromises& station);

} // namespace batten::surface
