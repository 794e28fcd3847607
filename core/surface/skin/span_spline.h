#pragma once

#include "core/geometry/bspline.h"

#include <functional>

namespace batten::surface {

/// Some quantities at a station, with their first two derivatives by the span.
struct SpanJets {
    Points value;
    Points slope;
    Points second;
};

/// The rows of the not-a-knot cubic through the stations' values, and its knots. Up to three stations give one
/// span.
std::vector<Points> smooth_rows(std::span<const double> spans, const std::vector<Points>& values);
std::vector<double> smooth_knots(std::span<const double> spans);

/// The jets of that cubic.
std::vector<SpanJets> smooth_jets(std::span<const double> spans, const std::vector<Points>& values);

/// The rows and knots of the cubic with continuous curvature that has the given jets at the inner stations, of
/// which there must be one, and the given values at the ends. Each inner interval has two knots of its own, so that
/// derivatives act on the intervals beside their station alone.
std::vector<Points> hermite_rows(std::span<const double> spans, std::span<const SpanJets> jets);
std::vector<double> hermite_knots(std::span<const double> spans);

/// A linear map from the quantities to the numbers that must not overshoot.
using Functionals = std::function<std::vector<double>(const Points&)>;

/// Weakens the jets, as little as a short ladder of steps allows, until no functional of `hermite_rows` turns
/// back by more than `slack` between two stations. Three stations in a line get a straight line.
void limit_overshoot(std::span<const double> spans, std::vector<SpanJets>& jets, const Functionals& functionals,
                     double slack);

} // namespace batten::surface
