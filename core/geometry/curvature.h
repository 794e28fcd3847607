#pragma once

#include "core/geometry/profile.h"

namespace batten {

/// Curvature × chord below which a sign or a turn of the curvature is not counted.
inline constexpr double dead_band = 0.01;

/// The curvature of the circle through three points; positive when they turn left.
double circle_curvature(Point before, Point at, Point after);

/// `circle_curvature` at each inner point: entry i belongs to point i + 1.
std::vector<double> inner_curvatures(PointSpan points);

/// Curvature at every point, positive where the profile is convex. Ends and corners repeat a neighbour;
/// a smooth seam has its own.
std::vector<double> convex_curvatures(const Profile& profile);

/// Left unit normals of the circles through each point and its neighbours.
Points point_normals(PointSpan points);

/// Each change of sign, as the two entries beyond `band` that it lies between.
std::vector<IndexRange> find_inflections(std::span<const double> curvatures, double band = dead_band);

/// The inner peaks and troughs that the values leave by more than `band` on both sides.
std::vector<size_t> find_extrema(std::span<const double> curvatures, double band = dead_band);

/// The abscissa on which curvature is judged. It spreads out an airfoil's nose:
/// asinh(arc from the nose / 0.02 chord). For an open curve it is 10 × arc / length.
std::vector<double> fairness_abscissa(const Profile& profile);

/// The figures by which fairness is judged.
struct Fairness {
    size_t inflections = 0;
    size_t extrema = 0;
    /// Total change of slope of asinh(curvature × chord) over `fairness_abscissa`.
    /// A staircase has no extrema but scores badly here.
    double roughness = 0;
};

/// Corners have no curvature, and a periodic profile is counted right round.
Fairness measure_fairness(const Profile& profile);

/// Inflections and extrema of a curve whose smooth stretches have these values of curvature × chord. A jump at a
/// corner is no extremum, but a change of sign there counts. Roughness is left at 0.
Fairness count_waves(std::vector<std::vector<double>> stretches, bool periodic);

/// The inner points round an airfoil's nose, other than corners; none for an open curve.
std::vector<size_t> nose_points(const Profile& profile);

/// The greatest size of the curvature at those of `points` that `inner` names.
double peak_curvature(PointSpan points, std::span<const size_t> inner);

} // namespace batten
