#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <vector>

namespace batten {

/// Returns the value at `x` and writes a subgradient there.
using NonSmoothFunction = std::function<double(std::span<const double> x, std::span<double> subgradient)>;

struct RAlgorithmOptions {
    /// How much space is stretched along the difference of successive subgradients; 2 to 4 works well.
    double dilation = 3;
    double first_step = 1;
    /// The step shrinks by this when one step passes the minimum along a line...
    double step_shrink = 0.95;
    /// ...and grows by this after every third step along one line.
    double step_growth = 1.2;
    /// Stop when an iteration moves less than this.
    double smallest_move = 1e-12;
    std::size_t most_iterations = 5000;
};

struct RAlgorithmResult {
    /// The best point met, and its value.
    std::vector<double> x;
    double value = 0;
    std::size_t iterations = 0;
    /// False if it ran out of iterations or the function seems to fall without bound.
    bool converged = false;
};

/// Shor's r-algorithm: subgradient descent with space dilation and an adaptive step. It finds the minimum of a
/// convex function, and a local minimum of another; the accuracy is observed, not proved.
RAlgorithmResult minimise_non_smooth(const NonSmoothFunction& function, std::span<const double> start,
                                     const RAlgorithmOptions& options = {});

} // namespace batten
