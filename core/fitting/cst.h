#pragma once

#include "core/geometry/profile.h"

namespace batten {

inline constexpr size_t most_cst_weights = 20;
/// What NeuralFoil takes.
inline constexpr size_t usual_cst_weights = 8;

/// Kulfan's class-shape transformation, with the exponents ½ and 1. With the nose at (0, 0) and the middle of the
/// trailing edge at (1, 0), a side is y = √x (1 − x) Σ wᵢ Bᵢ(x) ± x · thickness / 2, where Bᵢ are Bernstein's
/// polynomials.
struct CstWeights {
    std::vector<double> upper;
    std::vector<double> lower;
    double trailing_edge_thickness = 0;
    /// The greatest distance of a given point from that shape, in chords.
    double error = 0;
    /// The chord's angle of attack in the given points' own axes, nose up. The weights describe the section at 0,
    /// so it flies as the given one at α when it is set at α plus this.
    double angle_in_degrees = 0;

    [[nodiscard]] Point upper_at(double x) const;
    [[nodiscard]] Point lower_at(double x) const;
};

/// The weights nearest to the points, which should be dense, in least squares across the curve. Among weights that
/// are about as near it takes those that vary least. By default each side has `usual_cst_weights`.
/// Throws Error for a profile that is no airfoil or has corners, and for a count that is out of range.
CstWeights fit_cst(const Profile& airfoil, std::optional<size_t> weights_per_side = {});

} // namespace batten
