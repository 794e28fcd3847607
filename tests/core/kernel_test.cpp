#include "core/fitting/fit.h"
#include "core/kernel/curvature_term.h"
#include "core/kernel/knot_search.h"
#include "core/kernel/terms.h"
#include "core/measurement/recovery.h"
#include "core/numerics/neighbours.h"
#include "tests/support/profiles.h"
#include "tests/support/shapes.h"

#include <gtest/gtest.h>

namespace batten::test {
namespace {

// A wavy bow on uneven knots, with samples that lie on it.
class KernelTerms : public testing::TestWithParam<kernel::SplineForm> {
protected:
    KernelTerms() {
        const double sweep = GetParam().periodic ? 2 * pi : 4;
        control_ =
            space_.follow([&](double t) { return (0.5 + 0.06 * std::sin(6 * pi * t)) * heading(sweep * t); });
        for (const double t : {0.07, 0.2, 0.33, 0.5, 0.61, 0.83, 0.95}) {
            samples_.push_back({space_.curve(control_).at(t).jet.position, 1});
            parameters_.push_back(t);
        }
    }

    // Every row's slopes against central differences of its value.
    void expect_true_slopes(const kernel::Term& term) const {
        constexpr double step = 1e-6;
        const auto rows_at = [&](const Points& control) {
            kernel::CurveFit fit(space_, samples_, {term}, control, parameters_, 1e-12);
            fit.linearise(1);
            std::vector<WideRow> rows = fit.problem().wide_rows;
            for (const SoftRow& row : fit.problem().rows) {
                WideRow& wide =
                    rows.emplace_back(WideRow{std::vector<double>(2 * control.size() + SoftRow::width), row.value});
                std::ranges::copy(row.slopes, wide.slopes.begin() + static_cast<std::ptrdiff_t>(row.first));
            }
            return rows;
        };
        const std::vector<WideRow> rows = rows_at(control_);
        ASSERT_GT(rows.size(), samples_.size());
        for (size_t variable = 0; variable < 2 * control_.size(); ++variable) {
            std::vector<double> move(2 * control_.size());
            move[variable] = step;
            const std::vector<WideRow> ahead = rows_at(kernel::stepped(control_, move));
            move[variable] = -step;
            const std::vector<WideRow> behind = rows_at(kernel::stepped(control_, move));
            ASSERT_EQ(ahead.size(), rows.size());
            ASSERT_EQ(behind.size(), rows.size());
            for (size_t r = 0; r < rows.size(); ++r) {
                const double slope = (ahead[r].value - behind[r].value) / (2 * step);
                ASSERT_NEAR(rows[r].slopes[variable], slope, 1e-5 * (1 + std::abs(slope)))
                    << r << " by " << variable;
            }
        }
    }

    kernel::SplineSpace space_{GetParam(), std::array{0.0, 0.1, 0.25, 0.36, 0.5, 0.58, 0.77, 0.9, 1.0}};
    Points control_;
    std::vector<kernel::Sample> samples_;
    std::vector<double> parameters_;
};

INSTANTIATE_TEST_SUITE_P(Forms, KernelTerms,
                         testing::Values(kernel::SplineForm{3}, kernel::SplineForm{5}, kernel::SplineForm{5, true}),
                         [](const auto& form) {
                             return (form.param.periodic ? "Ring" : "Degree") + std::to_string(form.param.degree);
                         });

TEST_P(KernelTerms, OfPositionHaveTrueJacobians) {
    expect_true_slopes(kernel::line_term(0.4, {0.1, 0.2}, heading(1), 1));
    expect_true_slopes(kernel::end_tangent_term(0, heading(2), 1));
    expect_true_slopes(kernel::end_tangent_term(1, heading(2), 1));
    expect_true_slopes(kernel::linear_change_term({{1, 2}, {}, {-3, 1}, {0, 1}, {2, 2}, {1, 0}, {5, -1}}, 0, 0));
}

TEST_P(KernelTerms, OfSmoothnessAndOfThePolygonHaveTrueJacobians) {
    expect_true_slopes(kernel::smoothness_term(space_, 1));
    expect_true_slopes(kernel::polygon_term(std::vector(control_.size() - 1, 0.1), 1, {1, 1}, 1));
}

TEST_P(KernelTerms, OfCurvatureHaveTrueJacobians) {
    // The probes stand still, as the widths between them are taken to within a step.
    const auto describe = [](const kernel::Iterate&, std::span<kernel::CurvatureProbe> probes) {
        for (kernel::CurvatureProbe& probe : probes) {
            probe = {.t = probe.t, .position = {probe.t, 0}, .cap = 0.1, .sign = 1};
        }
    };
    expect_true_slopes(kernel::curvature_term(
        space_, {.pattern = {{1, 1}, kernel::Runs{1, 3}}, .roughness_weight = 1, .describe = describe}));
}

TEST(Kernel, TheClearanceOfAnEdgeIsHalfItsGap) {
    // A hairpin whose sides run 0.001 apart.
    const kernel::SplineSpace space({3}, std::array{0.0, 0.35, 0.45, 0.55, 0.65, 1.0});
    const Points control{{1, 5e-4},  {0.7, 5e-4},  {0.3, 5e-4},  {0, 5e-4},
                         {0, -5e-4}, {0.3, -5e-4}, {0.7, -5e-4}, {1, -5e-4}};
    kernel::CurveFit fit(space, {}, {kernel::clearance_term(1e-3, 1)}, control, {});
    fit.linearise(1);
    const SoftRow& upper = fit.problem().rows.at(fit.problem().rows.size() - 2);
    EXPECT_NEAR(upper.high, (1e-3 - 2e-4) / 2, 1e-9);
    EXPECT_NEAR(upper.slopes[1] + upper.slopes[3] + upper.slopes[5] + upper.slopes[7], -1, 1e-9);
}

TEST(Kernel, TheEnergyOfACubicIsItsThirdDerivativeSquared) {
    const kernel::SplineSpace space({5}, std::array{0.0, 0.3, 1.0});
    EXPECT_NEAR(kernel::third_derivative_energy(space, space.follow([](double t) {
                    return Point{t, t * t * t};
                })),
                36, 1e-6);
}

TEST(Kernel, TheProjectorFindsTheFeetOfAParabola) {
    // From (0, h) the feet on y = x² are at x² = h − ½.
    const BSpline parabola{2, {-2, -2, -2, 2, 2, 2}, {{-2, 4}, {0, -4}, {2, 4}}, {}};
    for (const double height : {0.2, 0.75, 1.5, 3.0}) {
        const double expected = std::sqrt(std::max(height - 0.5, 0.0));
        EXPECT_NEAR(SpanCurve(parabola).foot({0, height}, 1.9).t, expected, 1e-5) << height;
        EXPECT_NEAR(SplineCurve(parabola).foot({0, height}, -1.9), -expected, 1e-5) << height;
    }
    EXPECT_EQ(SpanCurve(parabola).foot({9, 9}, 0).t, 2);
}

TEST(Kernel, TheProjectorGoesRoundARing) {
    const kernel::SplineSpace space({5, true}, kernel::spread_breaks({}, 24));
    const SpanCurve circle = space.curve(space.follow([](double t) { return heading(2 * pi * t); }));
    EXPECT_NEAR(circle.foot(3 * heading(2 * pi * 0.03), 0.95).t, 1.03, 1e-6);
    EXPECT_NEAR(circle.foot(0.8 * heading(2 * pi * 0.97), 0.02).t, -0.03, 1e-6);
}

TEST(Kernel, SamplesDecideAsManyUnknownsAsTheSplineHas) {
    const kernel::SplineSpace space({.degree = 5, .free_ends = true}, kernel::spread_breaks({}, 4));
    std::vector<kernel::Sample> samples;
    std::vector<double> parameters;
    for (size_t i = 0; i <= 50; ++i) {
        samples.push_back({{parameters.emplace_back(ratio(i, 50)), 0}, 1e9});
    }
    kernel::CurveFit fit(space, samples, {}, space.follow([](double t) { return Point{t, 0}; }), parameters);
    fit.minimise({}, {});
    EXPECT_NEAR(degrees_of_freedom(fit.problem(), samples.size()), 9, 1e-3);
}

TEST(Kernel, TheSearchFindsTheCheapestFeasibleCount) {
    for (const size_t first : {size_t{8}, size_t{30}}) {
        kernel::KnotSearch<int> search({{5}, first, 100}, [](auto& candidate, const auto*) {
            candidate.merit = {.feasible = candidate.count >= 17,
                               .violation = ratio(17, candidate.count),
                               .price = static_cast<double>(candidate.count),
                               .span_costs = std::vector(candidate.breaks.size() - 1, 1.0)};
        });
        search.run();
        EXPECT_EQ(search.best().count, 17) << first;
    }
}

TEST(Kernel, NeighboursAreThoseOfAFullSearch) {
    Random random(4);
    std::vector<std::array<double, 2>> points(300);
    std::vector<double> distances;
    for (auto& [x, y] : points) {
        x = random.between(-1, 1);
        y = random.between(-1, 1);
        distances.push_back(std::hypot(x - 0.1, y));
    }
    std::ranges::sort(distances);
    const Neighbours<2> neighbours(points);
    EXPECT_NEAR(neighbours.nearest({0.1, 0}, 7).back().distance, distances[6], 1e-12);
    EXPECT_EQ(neighbours.within({0.1, 0}, (distances[20] + distances[21]) / 2).size(), 21);
}

// A loop from any of its points, either way round, anywhere and at any size.
struct Replacement {
    explicit Replacement(Random& random)
        : scale(std::exp(random.between(-3, 6))), frame{scale * Point{random.between(-5, 5), random.between(-5, 5)},
                                                        scale * heading(random.between(-pi, pi))},
          start(random.between(0, 1)), backwards(random.between(0, 1) < 0.5) {}

    [[nodiscard]] Points of(Points loop) const {
        std::ranges::rotate(loop,
                            loop.begin() + static_cast<std::ptrdiff_t>(start * static_cast<double>(loop.size())));
        if (backwards) {
            std::ranges::reverse(loop);
        }
        return frame.to_world(loop);
    }

    [[nodiscard]] double gap(const LeanSpline& there, const LeanSpline& here) const {
        const Points dense = sampled_profile(here, 1500).points;
        double largest = 0;
        for (const Point p : sampled_profile(there, 100).points) {
            largest = std::max(largest, distance_to_polyline(frame.to_local(p), dense));
        }
        return largest;
    }

    double scale;
    Frame frame;
    double start;
    bool backwards;
};

// An egg about 1 long, or with its small end cut off by a straight edge.
Points noisy_egg(size_t count, double noise, double cut, Random& random) {
    Points loop;
    for (size_t i = 0; i < count; ++i) {
        const double angle = 2 * pi * ratio(i, count);
        const Point on_egg{std::min(0.5 * std::cos(angle), cut), std::sin(angle) * (0.2 - 0.05 * std::cos(angle))};
        loop.push_back(on_egg + Point{random.between(-noise, noise), random.between(-noise, noise)});
    }
    return loop;
}

TEST(Kernel, ARecoveryIgnoresStartDirectionRotationAndScale) {
    constexpr double noise = 1e-4;
    for (std::uint64_t seed = 0; seed < 8; ++seed) {
        Random random(seed);
        const Points loop = noisy_egg(seed % 2 == 0 ? 120 : 2000, noise, seed % 4 == 3 ? 0.1 : 1, random);
        const Replacement moved(random);
        const Recovery here = recover(loop);
        const Recovery there = recover(moved.of(loop));
        EXPECT_EQ(there.curve.pieces.size(), here.curve.pieces.size()) << seed;
        EXPECT_NEAR(there.noise / moved.scale, here.noise, 0.05 * here.noise) << seed;
        EXPECT_LT(moved.gap(there.curve, here.curve), noise) << seed;
    }
}

TEST(Kernel, AFitIgnoresStartDirectionRotationAndScale) {
    constexpr double noise = 1e-4;
    const auto fitted = [](Points loop, double scale) {
        loop.push_back(loop.front());
        Profile ring = make_profile(loop);
        ring.periodic = true;
        return fit_lean_spline(
                   ring,
                   {.tolerance = {ToleranceKind::length, 5e-4 * scale}, .anchor_ends = false, .anchor_nose = false})
            .spline.value();
    };
    for (std::uint64_t seed = 0; seed < 6; ++seed) {
        Random random(seed);
        const Points loop = noisy_egg(90, noise, 1, random);
        const Replacement moved(random);
        // The knots and the pattern are laid from the seam, so this holds only to a part of the tolerance.
        EXPECT_LT(moved.gap(fitted(moved.of(loop), moved.scale), fitted(loop, 1)), 3.5 * noise) << seed;
    }
}

} // namespace
} // namespace batten::test
