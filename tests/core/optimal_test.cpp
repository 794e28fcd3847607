#include "core/fairing/band.h"
#include "core/fitting/fair.h"
#include "core/geometry/polyline.h"
#include "core/geometry/transforms.h"
#include "tests/support/profiles.h"
#include "tests/support/shapes.h"

#include <fmt/format.h>
#include <rapidcheck/gtest.h>

namespace batten::test {
namespace {

Profile any_airfoil(Random& random, bool symmetric = false) {
    const auto digit = [&](double low, double high) { return static_cast<size_t>(random.between(low, high)); };
    const std::string digits = fmt::format("{}{}{:02}", symmetric ? 0 : digit(0, 7), digit(2, 7), digit(2, 21));
    const Profile exact = naca_section(digits, {digit(12, 90), random.between(0, 1) < 0.5});
    Profile noisy = exact;
    for (size_t i = 1; i + 1 < noisy.points.size(); ++i) {
        // Up to a third of the local thickness, so that the measured sides do not cross.
        const double room = distance(exact.points[i], exact.points[exact.points.size() - 1 - i]) / 3;
        noisy.points[i].y += random.between(-1, 1) * std::min(2e-4, room);
    }
    for (size_t i = 0; symmetric && 2 * i + 1 < noisy.points.size(); ++i) {
        noisy.points[noisy.points.size() - 1 - i].y = -noisy.points[i].y;
    }
    return noisy;
}

RC_GTEST_PROP(Optimal, KeepsItsPromises, (std::uint64_t seed)) {
    Random random(seed);
    Profile foil = any_airfoil(random);
    const size_t n = foil.points.size();
    const auto any_point = [&] { return static_cast<size_t>(random.between(2, static_cast<double>(n - 2))); };
    FairingSettings settings;
    settings.tolerance.value = std::exp(random.between(std::log(0.005), std::log(0.5)));
    settings.anchors = {any_point(), any_point()};
    settings.own_tolerances = {{{n / 5, n / 4}, settings.tolerance.with_value(0.004)}};
    settings.hold_end_tangents = seed % 3 == 0;
    foil.corners = {any_point()};
    const FairingResult result = fair(foil, settings);
    RC_ASSERT(result.report.max_deviation > 0.0);
    for (size_t i = 0; i < n; ++i) {
        const double percent = i >= n / 5 && i <= n / 4 ? 0.004 : settings.tolerance.value;
        RC_ASSERT(distance(result.points[i], foil.points[i]) <= percent / 100 * chord_of(foil));
    }
    const size_t tangent = settings.hold_end_tangents ? 1 : 0;
    for (const size_t fixed : {size_t{0}, tangent, n - 1 - tangent, n - 1, nose_index(foil.points),
                               settings.anchors[0], settings.anchors[1], foil.corners[0]}) {
        RC_ASSERT(distance(result.points[fixed], foil.points[fixed]) == 0.0);
    }
    RC_ASSERT(result.report.after.inflections <= result.report.before.inflections);
    RC_ASSERT(!find_crossing(result.points) || find_crossing(foil.points).has_value());
    RC_ASSERT(largest_distance(result.trace.points_after(result.report.steps), result.points) == 0.0);
    for (size_t step = 1; step < result.report.steps; ++step) {
        RC_ASSERT(within(largest_distance(result.trace.points_after(step), foil.points),
                         settings.tolerance.value / 100 * chord_of(foil)));
    }
}

RC_GTEST_PROP(Optimal, KeepsSymmetryExactly, (std::uint64_t seed)) {
    Random random(seed);
    const FairingResult result = fair(any_airfoil(random, true));
    RC_ASSERT(result.report.after.roughness <= result.report.before.roughness);
    RC_ASSERT(largest_distance(flipped(make_profile(result.points)).points, result.points) == 0.0);
}

RC_GTEST_PROP(Optimal, IgnoresPositionRotationAndUnit, (std::uint64_t seed)) {
    Random random(seed);
    const Profile foil = any_airfoil(random);
    const double scale = std::exp(random.between(-5, 8));
    const Frame placing{scale * Point{random.between(-9, 9), random.between(-9, 9)},
                        scale * heading(random.between(-pi, pi))};
    // Rounding can tip the spline's choice between two counts that are priced alike.
    for (const auto& [objective, bound] : {std::pair(Objective::fairest, 1e-7), {Objective::faithful, 1e-4}}) {
        const Points there = fair(foil.with_points(placing.to_world(foil.points)), {.objective = objective}).points;
        RC_ASSERT(largest_distance(placing.to_local(there), fair(foil, {.objective = objective}).points) < bound);
    }
}

TEST(Optimal, MakesANearlySymmetricSectionExactlySo) {
    const Profile foil = noisy_naca("0012", 41, 1e-4);
    const FairingResult result = fair(foil, {.make_symmetric = true});
    EXPECT_EQ(asymmetry(foil.with_points(result.points)), 0);
    EXPECT_LE(result.report.max_deviation, 5e-4);
    EXPECT_EQ(error_of([] { fair(noisy_naca("0012", 41, 2e-3), {.make_symmetric = true}); }),
              Code::symmetry_out_of_reach);
}

TEST(Optimal, FairShapesBarelyMove) {
    EXPECT_LT(fair(naca_section("0012")).report.max_deviation, 0.1 * 5e-4);
    EXPECT_LT(fair(involute()).report.max_deviation, 0.05 * 5e-4 * chord_of(involute()));
}

TEST(Optimal, LeavesAnExactArcBetweenLinesAlone) {
    Points plate{{250, 10}};
    for (int i = 0; i <= 64; ++i) {
        plate.push_back(Point{10, 0} + 10 * heading(radians(90 + 180.0 * i / 64)));
    }
    plate.push_back({250, -10});
    EXPECT_EQ(fair(make_profile(plate)).points, plate);
}

TEST(Optimal, FairingTwiceDoesNotDrift) {
    const Profile foil = noisy_naca("4412", 41, 2e-4);
    const Points once = fair(foil).points;
    EXPECT_EQ(fair(foil, once, {}).points, once);
}

TEST(Optimal, CornerStaysSharp) {
    Points roof;
    for (int i = -15; i <= 15; ++i) {
        roof.push_back({i / 30.0, -0.2 * std::abs(i) / 30.0});
    }
    Profile profile = with_noise(make_profile(roof), 1e-4, 2);
    profile.corners = {15};
    const std::vector<double> k = inner_curvatures(fair(profile).points);
    EXPECT_LT(k[14], -11);
    EXPECT_NEAR(k[13], 0, 0.02);
    EXPECT_NEAR(k[15], 0, 0.02);
}

TEST(Optimal, NearlyCoincidentPointsAreFaired) {
    Profile foil = noisy_naca("2412", 41, 5e-5);
    foil.points.insert(foil.points.begin() + 21, foil.points[20] + Point{-2e-6, 3e-6});
    const Fairness after = fair(foil).report.after;
    EXPECT_EQ(after.inflections, 0U);
    EXPECT_LE(after.extrema, 3U);
}

FairingSettings least_convex(const char* tolerance) {
    return {.tolerance = parse_tolerance(tolerance).value(),
            .shapes = {{all_points, Shape::convex}},
            .objective = Objective::least_change};
}

TEST(Optimal, LeastChangeOnTheTailIsTheConvexProgramsOptimum) {
    const Profile tail = sample("tail.csv");
    FairingSettings settings = least_convex("3%y");
    FairingReport report = fair(tail, settings).report;
    EXPECT_NEAR(report.max_deviation, 0.9904, 5e-5);
    EXPECT_NEAR(19 * square(report.rms_deviation), 4.2630, 5e-4);
    settings.min_curvature = 1e-6;
    report = fair(tail, settings).report;
    EXPECT_NEAR(report.max_deviation, 1.4105, 5e-5);
    EXPECT_NEAR(19 * square(report.rms_deviation), 8.5465, 5e-4);
}

TEST(Optimal, OutOfReachGivesTheSmallestTolerance) {
    FairingSettings settings = least_convex("2%y");
    const Obstacle obstacle = fair(sample("tail.csv"), settings).obstacle.value();
    EXPECT_EQ(obstacle.message.code, Code::shape_impossible);
    EXPECT_TRUE(obstacle.points.contains(17));
    settings.tolerance = obstacle.smallest_tolerance.value();
    EXPECT_NEAR(settings.tolerance.value, 2.2685, 6e-5);
    settings.objective = Objective::fairest;
    EXPECT_FALSE(fair(sample("tail.csv"), settings).obstacle);
    const Obstacle along_normals = fair(sample("tail.csv"), least_convex("0.1mm")).obstacle.value();
    EXPECT_EQ(along_normals.message.code, Code::shape_not_found);
    EXPECT_NEAR(along_normals.smallest_tolerance.value().value, 0.355, 0.002);
}

TEST(Optimal, DemandsAreHard) {
    const Profile foil = noisy_naca("0012", 41, 1e-4);
    for (const auto& [objective, name] : objective_names) {
        const FairingResult result = fair(foil, {.shapes = {{{1, 4}, Shape::concave},
                                                            {{12, 14}, Shape::straight},
                                                            {{20, 30}, Shape::convex},
                                                            {{42, 79}, Shape::monotone}},
                                                 .objective = objective});
        ASSERT_FALSE(result.obstacle) << name;
        const std::vector<double> k = convex_curvatures(foil.with_points(result.points));
        EXPECT_LE(*std::max_element(&k[1], &k[5]), 1e-7);
        // A spline is straight over a stretch only as far as its knots let it be.
        EXPECT_NEAR(k[13], 0, objective == Objective::faithful ? dead_band / 4 : 1e-6);
        EXPECT_GE(*std::min_element(&k[20], &k[31]), 0);
        EXPECT_TRUE(find_extrema(std::span(k).subspan(42, 38), objective == Objective::faithful ? dead_band : 1e-5)
                        .empty());
    }
}

TEST(Optimal, LeastChangeKeepsTheFairestCountsAndMovesLess) {
    const Profile foil = noisy_naca("2412", 41, 1e-4);
    const FairingReport fairest = fair(foil, {.objective = Objective::fairest}).report;
    const FairingReport least = fair(foil, {.objective = Objective::least_change}).report;
    EXPECT_LE(least.after.extrema, fairest.after.extrema);
    EXPECT_LT(least.rms_deviation, fairest.rms_deviation);
}

TEST(Optimal, ScansComeOutFair) {
    for (const size_t per_side : {151U, 1001U, 10001U}) {
        const Profile scan = noisy_naca("2412", per_side, 1e-4);
        const FairingResult result = fair(scan);
        const Fairness after = measure_fairness(thinned(scan.with_points(result.points), 1000));
        EXPECT_LE(after.inflections, 2U) << per_side;
        EXPECT_LE(after.extrema, 5U) << per_side;
        EXPECT_LE(result.report.max_deviation, 5e-4 * chord_of(scan));
        EXPECT_EQ(result.points[nose_index(scan.points)], scan.points[nose_index(scan.points)]);
    }
}

TEST(Optimal, ScansTakeAnchorsCornersAndDemands) {
    Profile scan = noisy_naca("0012", 1001, 5e-5);
    scan.corners = {1500};
    const FairingResult result = fair(scan, {.anchors = {400}, .shapes = {{{100, 900}, Shape::convex}}});
    ASSERT_FALSE(result.obstacle);
    EXPECT_EQ(result.points[400], scan.points[400]);
    EXPECT_EQ(result.points[1500], scan.points[1500]);
    const std::vector<double> k = convex_curvatures(scan.with_points(result.points));
    EXPECT_GT(*std::min_element(&k[100], &k[901]), 0);
}

TEST(Optimal, WiderToleranceIsFairer) {
    const Profile foil = noisy_naca("2412", 41, 2e-4);
    const std::vector<ToleranceSample> samples = sweep_tolerance(foil, foil.points, {});
    ASSERT_EQ(samples.size(), 9U);
    EXPECT_GT(samples.front().fairness.value().extrema, 10U);
    EXPECT_EQ(samples.back().fairness.value().extrema, 1U);
}

TEST(Optimal, TakesTheSmallestAndTheStraightestProfiles) {
    for (const Points& points : {Points{{0, 0}, {1, 1}, {2, 0}}, Points{{0, 0}, {1, 0}, {2, 0}, {3, 0}, {4, 0}}}) {
        EXPECT_LT(fair(make_profile(points)).report.max_deviation, 1e-6);
    }
    EXPECT_EQ(fair(sample("tail.csv"), {.tolerance = {.value = 0}}).points, sample("tail.csv").points);
    EXPECT_EQ(error_of([] { fair(sample("tail.csv"), {.anchors = {19}}); }), Code::no_such_point);
}

} // namespace
} // namespace batten::test
