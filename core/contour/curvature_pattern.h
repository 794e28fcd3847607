#pragma once

#include "core/geometry/point.h"

namespace batten {

/// What the three-point curvatures of a stretch allow a curve through its points to do. Curvature is in 1/chord.
/// The curve is described by its curvature at `pieces` joints a span, counted along the whole stretch.
class CurvaturePattern {
public:
    /// `at_points` has a value for every point; the ends repeat their neighbours.
    CurvaturePattern(std::vector<double> at_points, size_t pieces);

    /// +1 where the curvature must rise from a joint to the next, −1 where it must fall, 0 where it is free.
    /// Each extremum is put where the curve's present `curvatures` have it; with none, its two spans are free.
    [[nodiscard]] std::vector<double> directions(std::span<const double> curvatures) const;

    /// sign × curvature ≥ least; a sign of 0 leaves the joint free.
    struct SignBound {
        double sign = 0;
        double least = 0;
    };
    [[nodiscard]] const std::vector<SignBound>& signs() const { return signs_; }

    /// How many inflections and extrema a curve has beyond those of the points. An inflection counts as ten.
    [[nodiscard]] size_t surplus(std::span<const double> curvatures) const;

private:
    std::vector<double> at_points_;
    size_t pieces_;
    std::vector<size_t> extrema_;
    std::vector<SignBound> signs_;
};

} // namespace batten
