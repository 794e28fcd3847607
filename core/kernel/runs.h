#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace batten::kernel {

/// The signs that a quantity takes along a curve: so many runs, which alternate.
struct Runs {
    double first_sign = 1;
    std::size_t count = 1;
};

/// What it costs to give one value either sign.
struct SignCosts {
    double positive = 0;
    double negative = 0;
    /// Whether a new run may start at this value.
    bool may_turn = true;
};

inline SignCosts sign_costs(double value, double weight) {
    const double cost = weight * value * value;
    return {value < 0 ? cost : 0.0, value > 0 ? cost : 0.0};
}

/// The cheapest signs that form these runs or fewer, by dynamic programming. The values on both sides of a change
/// get 0, which leaves it free to move.
std::vector<double> cheapest_signs(std::span<const SignCosts> costs, Runs runs);

} // namespace batten::kernel
