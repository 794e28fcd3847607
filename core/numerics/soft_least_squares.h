#pragma once

#include "core/numerics/band_matrix.h"

#include <array>
#include <limits>
#include <optional>

namespace batten {

/// A value that is linear in a few neighbouring variables, and what it costs:
/// pull · (value − centre)² + stiffness · (its distance from [low, high])².
struct SoftRow {
    static constexpr size_t width = 12;

    std::array<double, width> slopes{};
    size_t first = 0;
    double value = 0;
    double pull = 0;
    double centre = 0;
    double stiffness = 0;
    double low = -std::numeric_limits<double>::infinity();
    double high = std::numeric_limits<double>::infinity();

    /// Asks that the value have this sign, and at least the size `margin`.
    void bound_sign(double sign, double bound_stiffness, double margin = 0) {
        (sign > 0 ? low : high) = sign * margin;
        stiffness = bound_stiffness;
    }

    [[nodiscard]] double excess(double at) const { return at - std::min(std::max(at, low), high); }
    [[nodiscard]] double cost() const {
        return pull * (value - centre) * (value - centre) + stiffness * excess(value) * excess(value);
    }
};

/// A value that is linear in all variables, and costs pull · value².
struct WideRow {
    std::vector<double> slopes;
    double value = 0;
    double pull = 0;
};

/// A variable is `factor` times an unknown. Several may share one, and a factor of 0 holds a variable still.
struct Tie {
    size_t unknown = 0;
    double factor = 0;
};

struct SoftProblem {
    std::vector<Tie> ties;
    /// For each variable, the cost of the square of its step. It must make the problem definite.
    std::vector<double> damping;
    std::vector<SoftRow> rows;
    /// Each costs a solve, so they should be few.
    std::vector<WideRow> wide_rows;
};

struct SoftStep {
    std::vector<double> step;
    /// By how much the cost falls, damping aside.
    double gain = 0;
};

/// Minimises the cost by Newton's method on the rows that are outside their bounds, with a line search, in time
/// linear in the variables if tied ones have neighbouring unknowns. The cost is convex and piecewise quadratic, so
/// the result is exact once those rows stay the same; after `most_iterations` it is only a step downhill.
SoftStep solve_soft(const SoftProblem& problem, int most_iterations);

/// How many unknowns the first `rows` rows decide, in effect: the trace of the hat matrix, without the wide rows.
double degrees_of_freedom(const SoftProblem& problem, size_t rows);

} // namespace batten
