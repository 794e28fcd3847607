#include "core/numerics/quadrature.h"
#include "core/numerics/r_algorithm.h"
#include "core/numerics/spline_fit.h"

#include <gtest/gtest.h>

namespace batten::test {
namespace {

TEST(SplineFit, QuinticReproducesAQuintic) {
    const auto curve = [](double t) { return Point{t, std::pow(t, 5) - t}; };
    const std::vector<double> t{0, 0.1, 0.25, 0.3, 0.5, 0.6, 0.8, 0.85, 1};
    Points points(t.size());
    std::transform(t.begin(), t.end(), points.begin(), curve);
    const Jet jet = SplineCurve(interpolate_spline(points, t, 5)).at(0.7);
    EXPECT_LT(distance(jet.position, curve(0.7)), 1e-12);
    EXPECT_NEAR(jet.acceleration.y, 20 * std::pow(0.7, 3), 1e-9);
}

TEST(Quadrature, MeetsItsAccuracyOrSaysSo) {
    const auto size = [](double value) { return std::abs(value); };
    EXPECT_NEAR(integrate([](double x) { return std::cos(50 * x); }, 0, 1, 1e-13, size).value(),
                std::sin(50.0) / 50, 1e-13);
    EXPECT_FALSE(integrate([](double x) { return 1 / x; }, 0, 1, 1e-6, size));
}

using Values = std::span<const double>;
using Slopes = std::span<double>;

// Charalambous and Bandler's CB2, whose minimum is 1.9522245.
TEST(RAlgorithm, SolvesCb2) {
    const auto cb2 = [](Values x, Slopes g) {
        const double growth = 2 * std::exp(x[1] - x[0]);
        const std::array<std::array<double, 3>, 3> parts{
            {{square(x[0]) + std::pow(x[1], 4), 2 * x[0], 4 * std::pow(x[1], 3)},
             {square(2 - x[0]) + square(2 - x[1]), 2 * x[0] - 4, 2 * x[1] - 4},
             {growth, -growth, growth}}};
        const auto largest = *std::max_element(parts.begin(), parts.end());
        g[0] = largest[1];
        g[1] = largest[2];
        return largest[0];
    };
    const RAlgorithmResult result = minimise_non_smooth(cb2, std::array{1.0, -0.1});
    EXPECT_TRUE(result.converged);
    EXPECT_NEAR(result.value, 1.9522245, 1e-7);
}

TEST(RAlgorithm, SolvesMaxQ) {
    std::vector<double> start;
    for (int i = 1; i <= 20; ++i) {
        start.push_back(i <= 10 ? i : -i);
    }
    const auto maxq = [](Values x, Slopes g) {
        const auto largest = std::max_element(x.begin(), x.end(), [](double a, double b) { return a * a < b * b; });
        std::fill(g.begin(), g.end(), 0.0);
        g[static_cast<size_t>(largest - x.begin())] = 2 * *largest;
        return square(*largest);
    };
    EXPECT_LT(minimise_non_smooth(maxq, start).value, 1e-16);
}

TEST(RAlgorithm, FollowsANonSmoothValley) {
    const auto valley = [](Values x, Slopes g) {
        const double wall = x[1] - square(x[0]);
        g[0] = 2 * (x[0] - 1) - 16 * x[0] * sign_of(wall);
        g[1] = 8 * sign_of(wall);
        return square(x[0] - 1) + 8 * std::abs(wall);
    };
    const RAlgorithmResult result = minimise_non_smooth(valley, std::array{-1.2, 1.0});
    EXPECT_LT(distance({result.x[0], result.x[1]}, {1, 1}), 1e-5);
}

TEST(RAlgorithm, SaysWhenThereIsNoMinimum) {
    const auto slope = [](Values x, Slopes g) { return (g[0] = 1) * x[0]; };
    EXPECT_FALSE(minimise_non_smooth(slope, std::array{0.0}).converged);
}

} // namespace
} // namespace batten::test
