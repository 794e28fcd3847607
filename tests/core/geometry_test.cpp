#include "core/geometry/bezier.h"
#include "core/geometry/curvature.h"
#include "core/geometry/polyline.h"
#include "core/geometry/transforms.h"
#include "tests/support/profiles.h"
#include "tests/support/shapes.h"

namespace batten::test {
namespace {

TEST(Diagnostic, UsersTextIsNotSubstitutedAgain) {
    Diagnostic note = Diagnostic(Code::step_straightened, std::string("%2"), std::string("x")).at_line(7);
    note.file = "a%1.csv";
    EXPECT_EQ(to_text(note), "a%1.csv: line 7: point %2 moved x onto the straight line");
}

TEST(Units, LengthsParseAndConvert) {
    EXPECT_DOUBLE_EQ(parse_length("2 in").value().in(Unit::millimetre), 50.8);
    EXPECT_EQ(parse_length("1e-3m"), (Length{0.001, Unit::metre}));
    for (const char* bad : {"", "mm", "nan", "2 parsecs", "1e999"}) {
        EXPECT_FALSE(parse_length(bad)) << bad;
    }
    EXPECT_EQ(error_of([] { length_on(naca_section("0012"), {0.2, Unit::millimetre}); }), Code::length_needs_unit);
}

TEST(Curvature, SpiralHasThePapersRadii) {
    const std::vector<double> k = inner_curvatures(sample("spiral-10.csv").points);
    const std::array radii{7.41, 13.30, 20.05, 32.07, 53.25, 74.22, 151.63, 420.59};
    for (size_t i = 0; i < radii.size(); ++i) {
        EXPECT_NEAR(-1 / k.at(i), radii[i], 0.006);
    }
}

TEST(Curvature, DeadBandHidesSmallSignsAndTurns) {
    EXPECT_EQ(find_inflections(std::array{1.0, -0.009, 1.0}).size(), 0U);
    EXPECT_EQ(find_inflections(std::array{1.0, 0.0, -0.011, 1.0}), (std::vector<IndexRange>{{0, 2}, {2, 3}}));
    EXPECT_EQ(find_extrema(std::array{0.0, 1.0, 0.995, 2.0, 1.0, 1.5}), (std::vector<size_t>{3, 4}));
}

TEST(Profile, KindAndChordHoldAtAnyAngle) {
    const Profile foil = rotated(scaled_to_chord(naca_section("0012"), {250, Unit::millimetre}), 123);
    EXPECT_EQ(evident_kind(foil.points), ProfileKind::airfoil);
    EXPECT_NEAR(chord_of(foil), 250, 1e-10);
    EXPECT_LT(asymmetry(foil), 1e-14);
    EXPECT_EQ(sample("tail.csv").kind, ProfileKind::open_curve);
    EXPECT_EQ(error_of([] { validate(make_profile({{0, 0}, {1, 0}, {1, 0}})); }), Code::points_coincide);
}

TEST(Polyline, CrossingIsFoundButTouchingIsNot) {
    Profile foil = naca_section("0012", {21, true});
    EXPECT_FALSE(find_crossing(foil.points));
    foil.points[3].y = -0.05;
    EXPECT_TRUE(find_crossing(foil.points));
}

TEST(Transforms, HalfMirrorsIntoTheWholeSection) {
    const Profile whole = naca_section("0012", {21});
    const Profile lower = make_profile({whole.points.begin() + 20, whole.points.end()});
    EXPECT_EQ(mirrored_half(lower).profile.points, whole.points);
    EXPECT_EQ(mirrored_half(reversed(lower)).profile.points, whole.points);
    EXPECT_EQ(flipped(whole).points, whole.points);
    EXPECT_EQ(error_of([&] { mirrored_half(whole); }), Code::needs_half_profile);
}

TEST(Naca, RefusesOtherDigits) {
    for (const char* bad : {"", "12", "2400", "2012", "26012", "21112", "24x2"}) {
        EXPECT_EQ(error_of([&] { naca_section(bad); }), Code::bad_naca_digits) << bad;
    }
}

TEST(Bezier, RationalQuadraticIsACircle) {
    const Bezier quarter{{{2, 0}, {2, 2}, {0, 2}}, {1, std::sqrt(0.5), 1}};
    for (const double t : {0.0, 0.3, 1.0}) {
        EXPECT_NEAR(norm(quarter.at(t).position), 2, 1e-14);
        EXPECT_NEAR(quarter.at(t).curvature(), 0.5, 1e-14);
    }
}

} // namespace
} // namespace batten::test
