#include "core/geometry/polyline.h"
#include "core/transition/rebuild.h"
#include "core/transition/transition.h"
#include "tests/support/profiles.h"
#include "tests/support/shapes.h"

namespace batten::test {
namespace {

// Romberg's method, which shares nothing with the engine's Gauss rules.
Point end_of(const NaturalArc& curve) {
    std::array<Point, 9> row{curve.length / 2 *
                             (heading(curve.angle_at(0)) + heading(curve.angle_at(curve.length)))};
    for (size_t level = 1; level < row.size(); ++level) {
        const size_t steps = size_t{1} << level;
        Point better = row[0] / 2;
        for (size_t i = 1; i < steps; i += 2) {
            better += curve.length * ratio(1, steps) * heading(curve.angle_at(curve.length * ratio(i, steps)));
        }
        for (size_t order = 0; order < level; ++order) {
            const Point extrapolated =
                better + (better - row[order]) / (std::pow(4.0, static_cast<double>(order + 1)) - 1);
            row[order] = better;
            better = extrapolated;
        }
        row[level] = better;
    }
    return curve.start.position + row.back();
}

double end_miss(const NaturalArc& curve, const CurvePoint& to) {
    const double chord = distance(curve.start.position, to.position);
    return std::max({distance(end_of(curve), to.position) / chord,
                     std::abs(wrapped(curve.angle_at(curve.length) - to.angle)),
                     std::abs(curve.curvature_at(curve.length) - to.curvature) * chord});
}

TEST(Transition, BothSolversGiveTheReferenceCase) {
    for (const ConnectSolver solver : {ConnectSolver::newton_first, ConnectSolver::r_algorithm_only}) {
        const NaturalArc curve = connect_ends({}, {{2, 1}, 0, 0}, solver);
        EXPECT_NEAR(curve.a, 1.8454915, 1e-6);
        EXPECT_NEAR(curve.b, -6.4843415, 1e-6);
        EXPECT_NEAR(curve.c, 5.0629915, 1e-6);
        EXPECT_NEAR(curve.length, 2.3424082, 1e-6);
    }
}

TEST(Transition, MultistartFindsTheLongerSolutions) {
    const std::vector<NaturalArc> curves = connect_all({}, {{2, 1}, 0, 0});
    for (const double length : {2.3424082, 5.8621112, 9.6348067, 10.4653796}) {
        EXPECT_TRUE(std::any_of(curves.begin(), curves.end(), [&](const NaturalArc& curve) {
            return std::abs(curve.length - length) < 1e-6;
        })) << length;
    }
    for (size_t i = 0; i < curves.size(); ++i) {
        EXPECT_LT(end_miss(curves[i], {{2, 1}, 0, 0}), 1e-7);
        EXPECT_EQ(is_loop_free(curves[i], {2, 1}), i == 0);
    }
}

TEST(Transition, LinesAndCircles) {
    EXPECT_NEAR(connect_ends({{1, 1}, pi / 4, 0}, {{2, 2}, pi / 4, 0}).length, std::sqrt(2), 1e-12);
    const NaturalArc half = connect_ends({{2, 0}, pi / 2, 0.5}, {{-2, 0}, 1.5 * pi, 0.5});
    EXPECT_NEAR(half.length, 2 * pi, 1e-10);
    EXPECT_NEAR(half.curvature_at(2), 0.5, 1e-10);
}

TEST(Transition, SaysWhenThereIsNone) {
    EXPECT_EQ(error_of([] { connect_ends({{1, 2}, 0, 0}, {{1, 2}, 1, 0}); }), Code::ends_coincide);
    EXPECT_EQ(error_of([] { connect_ends({{}, pi, 0}, {{1, 0}, 0, 0}); }), Code::no_loop_free_transition);
    EXPECT_EQ(error_of([] { connect_ends({{}, 1.5, 40}, {{1, 0}, 0, 0}); }), Code::no_loop_free_transition);
}

TEST(Transition, SolvesTenThousandCurvesMadeForwards) {
    Random random(11);
    size_t solved = 0;
    for (size_t made = 0; made < 10'000;) {
        const NaturalArc truth = random_cubic_curve(random);
        const CurvePoint end = truth.at(truth.length);
        if (is_loop_free(truth, end.position)) {
            ++made;
            error_of([&] { solved += end_miss(connect_ends(truth.start, end), end) < 1e-9 ? 1 : 0; });
        }
    }
    RecordProperty("solved", static_cast<int>(solved));
    EXPECT_GE(solved, 9'990U);
}

TEST(Rebuild, MendsADentAndFillsAGap) {
    const Profile clean = naca_section("0012", {101});
    Profile dented = clean;
    for (size_t i = 41; i < 50; ++i) {
        dented.points[i].y -= 0.002;
    }
    const auto mended = [](const Profile& profile, IndexRange stretch) {
        const auto [from, to] = stretch_ends(profile, stretch);
        return rebuilt(profile, stretch, connect_ends(from, to)).profile;
    };
    Profile gapped = clean;
    gapped.points.erase(gapped.points.begin() + 41, gapped.points.begin() + 50);
    for (const Profile& result : {mended(dented, {40, 50}), mended(gapped, {40, 41})}) {
        EXPECT_EQ(result.points.size(), clean.points.size());
        EXPECT_EQ(measure_fairness(result).inflections, 0U);
        EXPECT_LT(distance_to_polyline(result.points[45], clean.points), 1e-5);
    }
    EXPECT_EQ(error_of([&] { stretch_ends(clean, {1, 9}); }), Code::rebuild_needs_neighbours);
}

TEST(Rebuild, NozzleHasOneThroatAndTwoInflections) {
    const Profile nozzle = laval_nozzle();
    EXPECT_NEAR(bounding_box(nozzle.points).low.y, 25, 1e-9);
    EXPECT_EQ(measure_fairness(nozzle).inflections, 2U);
}

} // namespace
} // namespace batten::test
