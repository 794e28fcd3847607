#include "core/airfoil/naca.h"
#include "core/fitting/cst.h"
#include "core/geometry/holes.h"
#include "core/geometry/nose.h"
#include "core/geometry/transforms.h"
#include "core/io/encoding.h"
#include "tests/support/profiles.h"

#include <gmock/gmock.h>

namespace batten::test {
namespace {

// Two half circles of radius 2, 10 apart, sampled as a drawing's arcs are.
Points slot_points() {
    Points points;
    for (const double side : {1.0, -1.0}) {
        for (size_t i = 0; i <= 60; ++i) {
            points.push_back(side * (Point{5, 0} + 2 * heading(pi * (ratio(i, 60) - 0.5))));
        }
    }
    points.push_back(points.front());
    return points;
}

double area_of(const Hole& hole) {
    return signed_area(polygon_of(hole));
}

TEST(Holes, ArcsAreFoundAgainAndAPolygonStaysOne) {
    const Hole slot = hole_through(slot_points());
    EXPECT_THAT(slot.bulges, testing::Pointwise(testing::DoubleNear(1e-9), {1.0, 0.0, 1.0, 0.0}));
    EXPECT_FALSE(circle_of(slot));
    for (const BSpline& curve : curves_of(slot)) {
        EXPECT_NEAR(distance_to_segment(curve.at(0.37), {-5, 0}, {5, 0}), 2, 1e-9);
    }
    for (const size_t sides : {size_t{8}, size_t{90}}) {
        Points ring;
        for (size_t i = 0; i <= sides; ++i) {
            ring.push_back(Point{7, 1} + 3 * heading(-2 * pi * ratio(i, sides)));
        }
        EXPECT_NEAR(circle_of(hole_through(ring)).value_or(RoundHole{}).radius, sides == 8 ? 0 : 3, 1e-9);
    }
}

TEST(Holes, FollowAReflectionAndShrinkByAnOffset) {
    const Holes slot = mapped({hole_through(slot_points())}, [](Point p) { return Point{-2 * p.x, 2 * p.y}; });
    EXPECT_NEAR(area_of(slot[0]), 20 * 8 + 16 * pi, 1e-2);
    Diagnostics notes;
    EXPECT_NEAR(area_of(offset_holes(slot, 1, notes).at(0)), 20 * 6 + 9 * pi, 1e-2);
    EXPECT_NEAR(area_of(offset_holes(slot, -1, notes).at(0)), 20 * 10 + 25 * pi, 2e-2);
    EXPECT_TRUE(notes.empty());
    EXPECT_TRUE(offset_holes(slot, 4.5, notes).empty());
    EXPECT_EQ(notes.at(0).code, Code::hole_vanishes);
}

TEST(Holes, OneThatCutsTheSkinIsNamed) {
    const Holes slot{hole_through(slot_points())};
    EXPECT_TRUE(holes_cutting(slot, Points{{-9, -3}, {9, -3}, {9, 2.01}, {-9, 2.01}}).empty());
    EXPECT_EQ(holes_cutting(slot, Points{{-9, -3}, {9, -3}, {9, 1.99}, {-9, 1.99}}).size(), 1);
}

TEST(Nose, TurningRoundTwiceGivesTheSectionBack) {
    for (const bool sharp : {true, false}) {
        const Profile wing = naca_section("4412", {31, sharp});
        const Profile turned = turned_round(wing).profile;
        EXPECT_TRUE(has_nose_at(turned, {1, 0}));
        EXPECT_TRUE(is_upright_facing_right(turned));
        EXPECT_EQ(turned_round(turned).profile.points, wing.points);
    }
}

TEST(Cst, WeightsStayTameAtAnyCountAndTheAngleIsKept) {
    const Profile wing = naca_section("4412", {201});
    EXPECT_EQ(fit_cst(wing).upper.size(), 8);
    for (size_t count = 4; count <= most_cst_weights; count += 4) {
        const CstWeights cst = fit_cst(wing, count);
        EXPECT_LT(std::max(std::ranges::max(cst.upper), -std::ranges::min(cst.lower)), 0.7) << count;
        EXPECT_LT(cst.error, count < 8 ? 3e-3 : 5e-4) << count;
    }
    EXPECT_NEAR(fit_cst(rotated(wing, -3)).angle_in_degrees - fit_cst(wing).angle_in_degrees, 3, 1e-9);
}

TEST(PlainLine, HasNoCharacterThatXmlForbids) {
    EXPECT_EQ(plain_line("Kö\xEF\xBF\xBF\xED\xA0\x80\x0B!"), "Kö???? !");
}

} // namespace
} // namespace batten::test
