#pragma once

#include "core/fairing/band.h"
#include "core/geometry/bspline.h"

namespace batten::optimal {

/// The size of the noise: how far nine in ten points at most lie from the line through their neighbours.
double noise_of(PointSpan points);

/// Rough distances along a noisy scan, ascending.
std::vector<double> rough_stations(PointSpan points, double reach);

/// Moves the inner stations, in chords, as little as it takes to make them strictly ascending.
void put_in_order(std::span<double> stations, std::span<const Leeway> band);

/// Replaces `stations` by those of the points' feet on the curve, and moves them as little as it takes to make them
/// strictly ascending. Anchored points and the ends keep theirs.
void settle_stations(const SplineCurve& curve, PointSpan points, std::span<const Leeway> band,
                     std::span<double> stations);

} // namespace batten::optimal
