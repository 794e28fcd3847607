#include "core/analysis/findings.h"
#include "core/analysis/smoothness_criteria.h"
#include "core/fairing/release.h"
#include "core/fitting/fair.h"
#include "core/geometry/polyline.h"
#include "core/numerics/spline_fit.h"
#include "tests/support/profiles.h"
#include "tests/support/shapes.h"

namespace batten::test {
namespace {

FairingSettings paper_settings(const char* tolerance) {
    return {.method = Method::stepwise,
            .tolerance = parse_tolerance(tolerance).value(),
            .from_point = 1,
            .step = 0.01,
            .min_curvature = 1e-6};
}

struct TableRow {
    size_t paper_number;
    double slope;
    double second;
};

void expect_table(const Points& p, std::initializer_list<TableRow> rows, double second_share) {
    for (const auto& [number, slope, second] : rows) {
        const GraphPoint point = parabola_point(p[number - 12], p[number - 11], p[number - 10]);
        EXPECT_NEAR(point.slope, slope, 6e-6) << number;
        EXPECT_NEAR(point.second, second, second_share * std::abs(second)) << number;
    }
}

TEST(Stepwise, MeasuredTailHasThePapersTable1) {
    expect_table(sample("tail.csv").points,
                 {{22, -0.075338983, -4.30911e-6},
                  {23, -0.075889831, -5.02729e-6},
                  {24, -0.07631, -2.2e-6},
                  {25, -0.07661, -2.9e-6},
                  {26, -0.07674, 7.18e-7},
                  {27, -0.07665, 7.18e-7},
                  {28, -0.07449, 3.59e-5}},
                 0.025);
}

TEST(Stepwise, ReproducesThePublishedTailAndTable2) {
    const FairingResult result = fair(sample("tail.csv"), paper_settings("3%y"));
    ASSERT_FALSE(result.obstacle);
    EXPECT_LT(largest_distance(result.points, sample("tail-published.csv").points), 1e-6);
    EXPECT_EQ(result.report.steps, 1001U);
    EXPECT_EQ(result.report.sweeps, 3U);
    expect_table(result.points,
                 {{12, 0.086497, -0.0002566},
                  {13, 0.056737, -0.0002478},
                  {14, 0.023898, -0.0003088},
                  {15, 0.002331, -5.674e-5},
                  {16, -0.01479, -0.0002334},
                  {17, -0.03716, -0.0001458},
                  {18, -0.05936, -0.0002305},
                  {19, -0.07305, -1.436e-6},
                  {20, -0.07322, -1.436e-6},
                  {21, -0.07339, -1.436e-6},
                  {22, -0.07356, -1.436e-6},
                  {23, -0.07373, -1.436e-6},
                  {24, -0.0739, -1.436e-6},
                  {25, -0.07407, -1.436e-6},
                  {26, -0.07424, -1.436e-6},
                  {27, -0.07441, -1.436e-6},
                  {28, -0.07458, -1.436e-6}},
                 5e-4);
    ASSERT_EQ(result.trace.steps().size(), 1001U);
    EXPECT_EQ(to_text(result.trace.steps().front().reason), "point 18 raised 0.01 mm: U2 failed at point 18");
    EXPECT_EQ(result.trace.steps().back().reason.code, Code::step_lowered);
    EXPECT_EQ(result.trace.points_after(0), sample("tail.csv").points);
    EXPECT_EQ(result.trace.points_after(1001), result.points);
}

TEST(Stepwise, WithoutToleranceEndsFivePercentHigh) {
    EXPECT_NEAR(fair(sample("tail.csv"), paper_settings("none")).points[17].y / 9.04, 1.052, 5e-4);
}

TEST(Stepwise, StopsAtTheBandAndOffersOneThatWorks) {
    const Profile tail = sample("tail.csv");
    FairingSettings settings = paper_settings("2%y");
    const FairingResult result = fair(tail, settings);
    ASSERT_TRUE(result.obstacle);
    EXPECT_EQ(result.obstacle->message.code, Code::stepwise_band_blocks);
    EXPECT_EQ(result.points, tail.points);
    settings.tolerance = result.obstacle->smallest_tolerance.value();
    EXPECT_FALSE(fair(tail, settings).obstacle);
}

TEST(Stepwise, NamesTheAnchorThatBlocks) {
    FairingSettings settings = paper_settings("3%y");
    settings.anchors = {16, 17};
    const Obstacle obstacle = fair(sample("tail.csv"), settings).obstacle.value();
    EXPECT_EQ(obstacle.message.code, Code::stepwise_anchor_blocks);
    EXPECT_EQ(obstacle.points.first, 16U);
    EXPECT_FALSE(obstacle.smallest_tolerance);
}

TEST(Stepwise, DefaultsSmoothTheTail) {
    const FairingResult result =
        fair(sample("tail.csv"), {.method = Method::stepwise, .tolerance = parse_tolerance("3%y").value()});
    EXPECT_LT(largest_distance(result.points, sample("tail-published.csv").points), 1e-6);
}

TEST(Stepwise, KeepsConcaveAndStraightChoices) {
    FairingSettings settings = paper_settings("3%y");
    settings.shapes = {{{14, 15}, Shape::straight}, {{16, 17}, Shape::concave}};
    const FairingResult result = fair(sample("tail.csv"), settings);
    ASSERT_FALSE(result.obstacle);
    const std::vector<double> k = inner_curvatures(result.points);
    EXPECT_LT(k[12], -9e-7);
    EXPECT_NEAR(k[13], 0, 1e-12);
    EXPECT_NEAR(k[14], 0, 1e-12);
    EXPECT_GT(k[15], 9e-7);
}

TEST(Stepwise, SmoothsBothSidesOfAnAirfoil) {
    Profile foil = naca_section("0012", {31});
    foil.points[10].y -= 6e-4;
    foil.points[50].y += 6e-4;
    const FairingResult result = fair(foil, {.method = Method::stepwise});
    ASSERT_FALSE(result.obstacle);
    EXPECT_EQ(result.report.before.inflections, 4U);
    EXPECT_EQ(result.report.after.inflections, 0U);
    EXPECT_LE(result.report.max_deviation, 5e-4);
    EXPECT_EQ(error_of([] { fair(sample("spiral-10.csv"), {.method = Method::stepwise}); }), Code::not_a_function);
}

TEST(Criteria, EachFailsInTurn) {
    EXPECT_EQ(failed_criterion({1, -1, 1, 2}), Criterion::u1);
    EXPECT_EQ(failed_criterion({-1, 1, 1, 2}), Criterion::u2);
    EXPECT_EQ(failed_criterion({-1, -1, 0, 2}), Criterion::u3);
    EXPECT_EQ(failed_criterion({-17, -1, 1, 1}), Criterion::u4);
    EXPECT_EQ(failed_criterion({0, -18.1, 1, 2}), Criterion::t1);
    EXPECT_EQ(failed_criterion({0, -15.1, 1, 1}), Criterion::t2);
    EXPECT_EQ(failed_criterion({-1, -1, 0.049, 1}), Criterion::t3);
    EXPECT_EQ(failed_criterion({-1, -1, 1, 0.099}), Criterion::t4);
    EXPECT_FALSE(failed_criterion({-1, -1, 0.051, 0.101}));
}

TEST(Release, MoveIsThatOfTheSplineWithoutThePoint) {
    const Points points = sample("spiral-10.csv").points;
    const std::vector<double> arc = arc_lengths(points);
    const Points moves = release_moves(points, arc);
    for (size_t i = 1; i + 1 < points.size(); ++i) {
        Points others = points;
        std::vector<double> t = arc;
        others.erase(others.begin() + static_cast<std::ptrdiff_t>(i));
        t.erase(t.begin() + static_cast<std::ptrdiff_t>(i));
        const Points second = cubic_second_derivatives(others, t);
        const double width = t[i] - t[i - 1];
        const double s = (arc[i] - t[i - 1]) / width;
        const Point released = mix(others[i - 1], others[i], s) -
                               square(width) / 6 * s * (1 - s) * ((2 - s) * second[i - 1] + (1 + s) * second[i]);
        EXPECT_LT(distance(points[i] + moves[i], released), 1e-9) << i;
    }
}

TEST(Release, SmoothsWithinTheBandAndKeepsAnchors) {
    const Profile foil = noisy_naca("2412", 41, 2e-4);
    const FairingResult result = fair(foil, {.method = Method::release, .anchors = {10}});
    EXPECT_LT(result.report.after.roughness, result.report.before.roughness / 3);
    EXPECT_LE(result.report.max_deviation, 5e-4 * chord_of(foil));
    EXPECT_EQ(result.points[10], foil.points[10]);
    EXPECT_EQ(result.trace.points_after(result.report.steps), result.points);
}

TEST(Trace, StaysBoundedAndKeepsRealStates) {
    Trace trace(Points(7));
    for (size_t i = 1; i <= 100'000; ++i) {
        trace.add({1, {}, {{i % 7, {static_cast<double>(i), 0}}}, 1});
    }
    EXPECT_LE(trace.steps().size(), Trace::most_steps);
    const size_t done = 10 * trace.steps().front().merged;
    EXPECT_EQ(trace.points_after(10)[done % 7].x, static_cast<double>(done));
    EXPECT_EQ(trace.points_after(trace.steps().size())[100'000 % 7].x, 100'000);
}

TEST(Fairing, EveryMethodCanBeCancelled) {
    const std::stop_source stop;
    stop.request_stop();
    for (const auto& [method, name] : method_names) {
        EXPECT_THROW(fair(sample("tail.csv"), {.method = method}, {stop.get_token(), {}}), Cancelled) << name;
    }
}

} // namespace
} // namespace batten::test
