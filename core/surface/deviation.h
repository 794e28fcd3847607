#pragma once

#include "core/geometry/point.h"

#include <optional>

namespace batten {

/// How far outwards of a fin its measured points lie, in millimetres: a row for each span, with its entries at even
/// steps of the cut's parameter from 0 to 1. An entry is empty where nothing was measured.
struct DeviationMap {
    std::vector<double> spans;
    std::vector<std::vector<std::optional<double>>> rows;

    /// Linear between the entries that there are.
    [[nodiscard]] std::optional<double> at(double t, double span) const;

    friend bool operator==(const DeviationMap&, const DeviationMap&) = default;
};

/// The distances of a mesh's vertices from the surface, positive outside, in millimetres.
struct MeshDeviation {
    size_t points = 0;
    /// Not counted in the figures: vertices beyond the first or the last station.
    size_t beyond_ends = 0;
    double min = 0;
    double max = 0;
    double rms = 0;
    /// 99% of the points are nearer than this.
    double percentile_99 = 0;
    /// The standard deviation that the nearest three quarters show, whatever the outliers.
    double noise = 0;

    friend bool operator==(const MeshDeviation&, const MeshDeviation&) = default;
};

} // namespace batten
