#pragma once

#include "core/fairing/request.h"

namespace batten {

/// A side of the profile as a function y(x) that is convex where y″ < 0, as the stepwise method wants it.
struct GraphSide {
    /// The profile's index of each point, front to back.
    std::vector<size_t> indices;
    Points points;
    /// The direction in the plane in which y rises.
    Point up;
    /// Convex, concave or straight, for each point; empty at a corner.
    std::vector<std::optional<Shape>> shapes;
};

/// An open curve, or the two sides of an airfoil from the nose back. Points without a demand are convex, except
/// in an airfoil's real hollows, which are deeper than the band. Throws Error where a side is not a function.
std::vector<GraphSide> graph_sides(const FairingRequest& request, PointSpan points);

} // namespace batten
