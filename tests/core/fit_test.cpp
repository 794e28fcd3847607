#include "core/fitting/control_edits.h"
#include "core/fitting/cst.h"
#include "core/fitting/fit.h"
#include "core/fitting/shared_fit.h"
#include "core/model/changes.h"
#include "core/model/edits/corner_edits.h"
#include "core/model/edits/placement.h"
#include "core/model/lift_report.h"
#include "core/model/spline_edits.h"
#include "tests/support/profiles.h"
#include "tests/support/shapes.h"

#include <gtest/gtest.h>

#include <ranges>

namespace batten::test {
namespace {

// By de Boor's recurrence, which shares nothing with the fit.
Points traced(const LeanSpline& spline, size_t steps = 3000) {
    Points points;
    for (const BSpline& piece : spline.pieces) {
        for (size_t i = points.empty() ? 0 : 1; i <= steps; ++i) {
            points.push_back(piece.at(std::lerp(piece.start(), piece.end(), ratio(i, steps))));
        }
    }
    return points;
}

double farthest(PointSpan points, const LeanSpline& spline) {
    const Points curve = traced(spline);
    double largest = 0;
    for (const Point p : points) {
        largest = std::max(largest, distance_to_polyline(p, curve));
    }
    return largest;
}

double miss(Point p, const LeanSpline& spline) {
    const BSpline& piece = spline.pieces.front();
    const double guess = ratio(std::ranges::min(std::views::iota(size_t{0}, size_t{1001}), {},
                                                [&](size_t i) { return distance(piece.at(ratio(i, 1000)), p); }),
                               1000);
    const SplineCurve curve(piece);
    const Jet foot = curve.at(curve.foot(p, guess));
    return std::max(std::abs(cross(foot.position - p, unit(foot.velocity))), distance(foot.position, p) - 1e-7);
}

Profile ring(const std::function<Point(double)>& at_angle, size_t count) {
    Points points;
    for (size_t i = 0; i < count; ++i) {
        points.push_back(at_angle(2 * pi * ratio(i, count)));
    }
    points.push_back(points.front());
    Profile profile = make_profile(points, Unit::millimetre);
    profile.periodic = true;
    return profile;
}

Profile egg() {
    return ring(
        [](double a) {
            return Point{50 * std::cos(a), 20 * std::sin(a) + 3 * std::sin(2 * a) + std::cos(3 * a)};
        },
        90);
}

FairingSettings within_percent(double value) {
    FairingSettings settings;
    settings.tolerance.value = value;
    return settings;
}

class Fit : public testing::TestWithParam<size_t> {
protected:
    static FitResult fit(const Profile& profile, const FairingSettings& settings = {},
                         std::optional<size_t> count = {}) {
        return fit_lean_spline(profile, settings, {GetParam(), count});
    }

    static LeanSpline spline_of(const Profile& profile, const FairingSettings& settings = {},
                                std::optional<size_t> count = {}) {
        const FitResult result = fit(profile, settings, count);
        if (result.obstacle) {
            throw Error(result.obstacle->message);
        }
        validate(result.spline.value());
        return result.spline.value();
    }
};

INSTANTIATE_TEST_SUITE_P(Degrees, Fit, testing::Values(3, 5));

TEST_P(Fit, NoisyAirfoilsComeOutLeanAndFairAtAnyPlace) {
    for (const char* digits : {"2412", "6409", "23015"}) {
        Profile profile = noisy_naca(digits, 50, 2e-4);
        profile.points = Frame{{300, -70}, 250 * heading(1)}.to_world(profile.points);
        const LeanSpline spline = spline_of(profile);
        EXPECT_LE(spline.control_points().size(), 18) << digits;
        EXPECT_LE(farthest(profile.points, spline), 5.01e-4 * chord_of(profile)) << digits;
        EXPECT_EQ(spline.control_points().front(), profile.points.front());
        EXPECT_EQ(spline.control_points().back(), profile.points.back());
        EXPECT_LT(miss(profile.points[nose_index(profile.points)], spline), 1e-7);
        EXPECT_LE(measure_fairness(profile.with_points(traced(spline, 600))).inflections, 2) << digits;
    }
}

TEST_P(Fit, ASymmetricSectionHasASymmetricPolygon) {
    FairingSettings made_so;
    made_so.make_symmetric = true;
    for (const LeanSpline& spline :
         {spline_of(naca_section("0012")), spline_of(noisy_naca("0015", 40, 1e-4), made_so)}) {
        const Points control = spline.control_points();
        for (size_t i = 0; i < control.size(); ++i) {
            EXPECT_LT(distance(control[i], Frame{}.reflected(control[control.size() - 1 - i])), 1e-12);
        }
    }
}

TEST_P(Fit, MeetsAnchorsWhereTheyWerePut) {
    const Profile profile = noisy_naca("2412", 40, 1e-4);
    FairingSettings settings;
    settings.anchors = {10, 20, 21, 55, 56, 57, 58, 59, 60, 61, 62, 63, 64};
    Points working = profile.points;
    working[10].y += 3e-4;
    const FitResult result = fit_lean_spline(profile, working, settings, {GetParam(), {}});
    for (const size_t anchor : settings.anchors) {
        EXPECT_LT(miss(working[anchor], result.spline.value()), 1e-9);
    }
}

TEST_P(Fit, FollowsTheToleranceDownToZero) {
    const Profile profile = naca_section("4412", {20});
    for (const double percent : {0.5, 0.005, 0.0005, 0.0}) {
        const LeanSpline spline = spline_of(profile, within_percent(percent));
        for (const Point p : profile.points) {
            EXPECT_LE(miss(p, spline), percent / 100 * chord_of(profile) + 1e-9) << percent;
        }
    }
}

TEST_P(Fit, KeepsAVerticalTolerance) {
    Points points;
    for (int i = 0; i <= 30; ++i) {
        points.push_back({i * 10.0, 60 - square(i) / 16 + 0.1 * std::sin(i * 2.0)});
    }
    FairingSettings settings;
    settings.tolerance = {ToleranceKind::percent_of_ordinate, 1};
    const Points curve = traced(spline_of(make_profile(points), settings));
    std::vector<double> xs;
    std::ranges::transform(curve, std::back_inserter(xs), &Point::x);
    for (const Point p : points) {
        EXPECT_LE(std::abs(point_at(curve, xs, p.x).y - p.y), 0.01 * p.y + 1e-5);
    }
}

TEST_P(Fit, HasTheDemandedShapes) {
    const Profile profile = noisy_naca("2412", 50, 1e-4);
    const auto curvatures = [&](Shape shape, IndexRange range, double percent) {
        FairingSettings settings = within_percent(percent);
        settings.shapes = {{range, shape}};
        Points stretch;
        for (const Point p : traced(spline_of(profile, settings))) {
            const auto [low, high] = std::minmax(profile.points[range.first].x, profile.points[range.last].x);
            if (p.x > low && p.x < high && p.y * profile.points[range.first + 1].y > 0) {
                stretch.push_back(p);
            }
        }
        return inner_curvatures(stretch);
    };
    EXPECT_GT(std::ranges::min(curvatures(Shape::convex, {55, 95}, 0.05)), -dead_band);
    EXPECT_TRUE(find_extrema(curvatures(Shape::monotone, {2, 44}, 0.05)).empty());
    for (const double k : curvatures(Shape::straight, {78, 92}, 0.1)) {
        EXPECT_LT(std::abs(k), dead_band);
    }
}

TEST_P(Fit, NamesAToleranceForAShapeOutOfReach) {
    const Profile profile = naca_section("4412", {30});
    FairingSettings settings;
    settings.shapes = {{{40, 56}, Shape::convex}};
    const FitResult result = fit(profile, settings);
    ASSERT_FALSE(result.spline);
    settings.tolerance = result.obstacle.value().smallest_tolerance.value();
    EXPECT_TRUE(fit(profile, settings).spline);
}

TEST_P(Fit, GivesTheCountAskedForOrWhatWouldDo) {
    const Profile profile = noisy_naca("6412", 50, 2e-4);
    for (const size_t count : {15, 16, 31, 120}) {
        const LeanSpline spline = spline_of(profile, {}, count);
        EXPECT_EQ(spline.control_points().size(), count);
        EXPECT_LE(farthest(profile.points, spline), 5.01e-4);
    }
    const FitResult refused = fit(profile, {}, 6);
    ASSERT_FALSE(refused.spline);
    EXPECT_TRUE(fit(profile, {}, refused.sufficient_count.value()).spline);
    EXPECT_TRUE(fit(profile, within_percent(refused.obstacle.value().smallest_tolerance.value().value), 6).spline);
    EXPECT_EQ(error_of([&] { fit(profile, {}, GetParam()); }), Code::bad_control_count);
}

TEST_P(Fit, TradesCountAgainstDeviation) {
    const Profile profile = noisy_naca("6412", 40, 1e-4);
    FairingSettings settings = within_percent(0.03);
    settings.objective = Objective::fairest;
    const std::vector<CountSample> samples = sweep_control_points(profile, profile.points, settings, GetParam());
    ASSERT_GT(samples.size(), 6);
    EXPECT_FALSE(samples.front().keeps_promises);
    EXPECT_GT(samples.front().max_deviation, 3e-4);
    const FitResult last = fit(profile, settings, samples.back().control_points);
    EXPECT_EQ(last.assessment.max_deviation, samples.back().max_deviation);
}

TEST_P(Fit, ClosesARingSmoothly) {
    const Profile ellipse = ring([](double a) { return Point{50 * std::cos(a), 10 * std::sin(a)}; }, 80);
    for (const Profile& profile : {egg(), ellipse, ring([](double a) { return 20 * heading(a); }, 36)}) {
        const LeanSpline spline = spline_of(profile);
        EXPECT_TRUE(spline.periodic);
        EXPECT_LE(spline_of(profile, {.objective = Objective::fairest}).control_points().size(), 20);
        EXPECT_LE(farthest(profile.points, spline), 5.01e-4 * chord_of(profile));
        const std::vector<BSpline> chain = clamped_pieces(spline);
        const Jet start = SplineCurve(chain.front()).at(chain.front().start());
        const Jet end = SplineCurve(chain.back()).at(chain.back().end());
        EXPECT_NEAR(turn(end.velocity, start.velocity), 0, 1e-9);
        EXPECT_NEAR(end.curvature(), start.curvature(), 1e-9);
    }
}

TEST_P(Fit, KeepsCornersAndStraightEdges) {
    // A D, whose seam is in the middle of its bow.
    Profile profile = ring([](double a) { return Point{40 * std::max(std::cos(a), -0.5), 30 * std::sin(a)}; }, 60);
    profile.points.erase(profile.points.begin() + 21, profile.points.begin() + 40);
    profile.corners = {20, 21};
    for (const auto count : {std::optional<size_t>(), std::optional<size_t>(20)}) {
        const LeanSpline spline = spline_of(profile, {}, count);
        ASSERT_EQ(spline.pieces.size(), 2);
        EXPECT_EQ(spline.pieces[0].control, (Points{profile.points[20], profile.points[21]}));
        EXPECT_EQ(spline.pieces[1].control.back(), profile.points[20]);
        EXPECT_LE(farthest(profile.points, spline), 5.01e-4 * chord_of(profile));
        EXPECT_EQ(spline.control_points().size(), count.value_or(spline.control_points().size()));
    }
}

TEST_P(Fit, FitsOpenCurvesOfAnyLength) {
    Points wave;
    for (int i = 0; i <= 900; ++i) {
        wave.push_back({i / 10.0, 2 * std::sin(i / 10.0)});
    }
    for (const Profile& profile : {involute(), make_profile(wave), make_profile({{0, 0}, {1, 1}, {3, 0}}),
                                   make_profile({{0, 0}, {1, 1}, {3, 3}})}) {
        EXPECT_LE(farthest(profile.points, spline_of(profile)), 5.1e-4 * chord_of(profile));
    }
}

TEST_P(Fit, SidesOfACuspDoNotCross) {
    Profile profile = naca_section("4409", {60, true});
    const size_t last = profile.points.size() - 1;
    for (size_t i = 0; i < last / 2; ++i) {
        const Point middle = mix(profile.points[i], profile.points[last - i], 0.5);
        for (Point* p : {&profile.points[i], &profile.points[last - i]}) {
            *p = mix(middle, *p, std::min(1.0, square(1 - middle.x)));
        }
    }
    const Points curve = traced(spline_of(profile));
    EXPECT_FALSE(find_crossing(PointSpan(curve).subspan(1, curve.size() - 2)));
}

TEST_P(Fit, SidesThatTouchDoNotUpsetTheLift) {
    Profile profile = naca_section("2409", {50, true});
    profile.points[profile.points.size() - 2] = profile.points[1];
    const Section section = Section::from(naca_section("2409", {50, true}));

    Diagnostics notes;
    EXPECT_LT(std::abs(lift_change_of_spline(section, fit(profile).spline.value(), notes).value().cl), 0.01);
}

TEST_P(Fit, KeepsEveryPointOfAScanInTolerance) {
    const Profile scan = noisy_naca("2412", 10'000, 2e-4);
    const FitResult result = fit(scan);
    EXPECT_LE(result.assessment.control_points, 24);
    EXPECT_LE(result.assessment.max_deviation, 5e-4 * chord_of(scan));
    EXPECT_LE(farthest(thinned(scan, 500).points, result.spline.value()), 5.01e-4);
    EXPECT_LE(farthest(naca_section("2412").points, result.spline.value()), 4e-4);
}

TEST_P(Fit, SectionsShareTheirKnots) {
    Profile scaled = noisy_naca("23018", 35, 1e-4);
    scaled.points = Frame{{10, 5}, {200, 9}}.to_world(scaled.points);
    const std::vector<SectionToFit> sections{
        {naca_section("0010", {61, true}), {}}, {noisy_naca("4412", 50, 1e-4), within_percent(0.02)}, {scaled, {}}};
    const std::vector<BSpline> splines = fit_on_shared_knots(sections, {GetParam(), {}});
    ASSERT_EQ(splines.size(), sections.size());
    EXPECT_LE(splines.front().control.size(), 24);
    for (size_t i = 0; i < splines.size(); ++i) {
        const Profile& given = sections[i].measured;
        EXPECT_EQ(splines[i].knots, splines[0].knots);
        EXPECT_LT(distance(splines[i].at(shared_nose_parameter), given.points[nose_index(given.points)]),
                  1e-9 * chord_of(given));
        EXPECT_LE(farthest(given.points, {{splines[i]}}),
                  0.01002 * sections[i].settings.tolerance.value * chord_of(given));
    }
    EXPECT_EQ(error_of([] { fit_on_shared_knots({{{involute(), {}}}}); }), Code::shared_needs_airfoils);
}

TEST_P(Fit, ControlPointsAreMovedAddedAndRemoved) {
    for (const Profile& profile : {naca_section("2412", {41, true}), egg()}) {
        const double chord = chord_of(profile);
        const LeanSpline spline = spline_of(profile);
        const Points control = spline.control_points();
        const Promises promises = make_promises(profile, profile.points, {});

        const LeanSpline more = with_control_added(spline, profile.points[12]);
        validate(more);
        EXPECT_EQ(more.control_points().size(), control.size() + 1);
        EXPECT_LT(largest_distance(traced(more), traced(spline)), 1e-10 * chord);
        EXPECT_FALSE(assess(more, promises).broken());

        const LeanSpline fewer = with_control_removed(more, 3);
        validate(fewer);
        EXPECT_EQ(fewer.control_points().size(), control.size());
        EXPECT_LT(farthest(profile.points, fewer), 0.05 * chord);

        const LeanSpline moved = with_control_moved(spline, 2, control[2] + Point{0, 0.02 * chord});
        const SplineAssessment assessment = assess(moved, promises);
        EXPECT_FALSE(assessment.outside.empty());
        EXPECT_NEAR(assessment.max_deviation, farthest(profile.points, moved), 1e-6 * chord);

        const Points still_closed = traced(with_control_moved(spline, 0, control[0] + Point{0.01, 0}));
        EXPECT_LT(distance(still_closed.front(), still_closed.back()), 1e-12 * chord);
        EXPECT_EQ(error_of([&] { with_control_removed(spline, 99); }), Code::no_such_control_point);
    }
}

TEST_P(Fit, EditsKeepASectionsSplineSymmetric) {
    Profile lens = naca_section("0012", {21});
    lens.corners = {20};
    for (const Profile& profile : {naca_section("0012", {41, true}), lens,
                                   ring(
                                       [](double a) {
                                           return Point{50 * std::cos(a), 10 * std::sin(a)};
                                       },
                                       80)}) {
        Section section = Section::from(profile);
        section.fit.degree = GetParam();
        fit_section(section);
        const auto is_symmetric = [&] {
            return !assess(section.spline.value(), spline_promises(section)).symmetry_lost;
        };
        const size_t count = section.spline.value().control_points().size();
        add_control_point(section, profile.points[10]);
        add_control_point(section, profile.points[14]);
        EXPECT_GT(section.spline.value().control_points().size(), count + 1);
        EXPECT_TRUE(is_symmetric());
        for (size_t i = 0; i < count; ++i) {
            move_control_point(section, i, section.spline.value().control_points()[i] + Point{1e-4, 2e-4});
            EXPECT_TRUE(is_symmetric()) << i;
        }
        remove_control_point(section, 3);
        EXPECT_TRUE(is_symmetric());
        EXPECT_TRUE(section.spline_edited);
    }
}

TEST(SectionSpline, MovesWithTheSectionAndGoesWithANewCorner) {
    Section section = Section::from(naca_section("2412"));
    const Section before = section;
    const double deviation = fit_section(section).assessment.max_deviation;
    EXPECT_EQ(changed_parts(before, section), Parts(Part::spline) | Part::working);
    rotate(section, 30);
    scale_to_chord(section, {200 * chord_of(section.measured), Unit::millimetre});
    flip(section);
    EXPECT_NEAR(assess(section.spline.value(), spline_promises(section)).max_deviation, 200 * deviation, 1e-8);
    add_corners(section, {20});
    EXPECT_FALSE(section.spline);
}

TEST(Cst, RecoversTheWeightsOfItsOwnShape) {
    // Written out for three weights.
    const auto side = [](double x, double a, double b, double c) {
        return std::sqrt(x) * (1 - x) * (a * square(1 - x) + 2 * b * x * (1 - x) + c * x * x);
    };
    Points points;
    for (int i = -100; i <= 100; ++i) {
        const double x = square(i / 100.0);
        points.push_back({x, i < 0 ? side(x, 0.2, 0.3, 0.1) + 0.002 * x : side(x, -0.15, -0.05, 0.02) - 0.002 * x});
    }
    const CstWeights cst = fit_cst(make_profile(Frame{{5, 5}, {90, 20}}.to_world(points)), 3);
    ASSERT_EQ(cst.upper.size(), 3);
    EXPECT_NEAR(cst.upper[1], 0.3, 1e-7);
    EXPECT_NEAR(cst.lower[0], -0.15, 1e-7);
    EXPECT_NEAR(cst.trailing_edge_thickness, 0.004, 1e-12);
    EXPECT_LT(cst.error, 1e-7);
    EXPECT_GT(fit_cst(make_profile(points), 2).error, 1e-3);
    EXPECT_EQ(error_of([] { fit_cst(involute()); }), Code::cst_needs_sides);
}

} // namespace

} // namespace batten::test
