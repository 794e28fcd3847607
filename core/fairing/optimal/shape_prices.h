#pragma once

#include "core/geometry/point.h"

namespace batten::optimal {

/// What it costs a quantity to be above zero, and to be below, for each unit.
struct Price {
    double above = 0;
    double below = 0;
};

/// The prices that steer a round towards a simple curvature graph.
struct ShapePrices {
    /// For the step of the graph from each point to the next.
    std::vector<Price> step;
    /// For the value of the graph at each point.
    std::vector<Price> value;
};

enum class Intent {
    /// Squeeze every wave and every stretch of one sign, the small ones hardest, so that those the band allows
    /// vanish.
    simplify,
    /// Keep the waves and signs that there are, and allow no others.
    keep
};

/// Fills in the prices for `stretch` of a graph `g` over the abscissa `u`. The count of waves is not convex; these
/// are the slopes of Σ log(size of wave), a concave stand-in for it, so each round is a step of its minimisation.
void price_stretch(std::span<const double> g, std::span<const double> u, IndexRange stretch, Intent intent,
                   ShapePrices& prices);

} // namespace batten::optimal
