#pragma once

#include "core/geometry/bspline.h"

#include <functional>

namespace batten::surface {

/// Some quantities at a station, with their first two derivatives by the span.
struct Trend {
    Points value;
    Points slope;
    Points bend;
};

/// The rows of the not-a-knot cubic through the stations' values, and its knots. Up to three stations give one
/// span.
std::vector<Points> smooth_rows(std::span<const double> spans, const std::vector<Points>& values);
std::vector<double> smooth_knots(std::span<const double> spans);

/// The trends of that cubic.
std::vector<Trend> smooth_trends(std::span<const double> spans, const std::vector<Points>& values);

/// The rows and knots of the cubic with continuous curvature that has the given trends at the inner stations, of
/// which there must be one, and the given values at the ends. Each inner interval has two knots of its own, so that
/// a trend acts on the intervals beside its station alone.
std::vector<Points> hermite_rows(std::span<const double> spans, std::span<const Trend> trends);
std::vector<double> hermite_knots(std::span<const double> spans);

/// A linear map from the quantities to the numbers that must not overshoot.
using Gauge = std::function<std::vector<double>(const Points&)>;

/// Weakens the trends, as little as a short ladder of steps allows, until no gauged number of `hermite_rows` turns
/// back by more than `slack` between two stations. Three stations in a line get a straight course.
void limit_overshoot(std::span<const double> spans, std::vector<Trend>& trends, const Gauge& gauge, double slack);

} // namespace batten::surface
