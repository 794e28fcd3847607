#include "core/airfoil/operations.h"
#include "core/analysis/section_properties.h"
#include "core/contour/convex_bezier.h"
#include "core/contour/integral_curve.h"
#include "core/contour/resample.h"
#include "core/contour/span_table.h"
#include "core/contour/to_splines.h"
#include "core/fitting/fair.h"
#include "core/geometry/polyline.h"
#include "core/geometry/transforms.h"
#include "tests/support/profiles.h"
#include "tests/support/shapes.h"

namespace batten::test {
namespace {

std::vector<double> curvatures_of(const Contour& contour, size_t steps = 40) {
    std::vector<double> k;
    for (const ContourSample& sample : sample_pieces(contour, steps)) {
        k.push_back(sample.point.curvature);
    }
    return k;
}

void expect_smooth_through_points(const Contour& contour, bool continuous_curvature) {
    const Points& points = contour.profile().points;
    const double chord = chord_of(contour.profile());
    for (size_t i = 0; i < points.size(); ++i) {
        EXPECT_LT(distance(contour.before(contour.station_of(i)).position, points[i]), 1e-10 * chord) << i;
    }
    for (const double joint : contour.piece_starts()) {
        const CurvePoint a = contour.before(joint);
        const CurvePoint b = contour.at(joint);
        EXPECT_LT(distance(a.position, b.position), 1e-10 * chord);
        EXPECT_NEAR(wrapped(a.angle - b.angle), 0, 1e-8);
        EXPECT_TRUE(!continuous_curvature ||
                    std::abs(a.curvature - b.curvature) < 1e-7 * (std::abs(a.curvature) + 1 / chord));
    }
}

TEST(Contour, EveryKindPassesSmoothlyThroughTheSpiral) {
    for (const auto& [kind, name] : contour_kind_names) {
        SCOPED_TRACE(name);
        expect_smooth_through_points(make_contour(sample("spiral-10.csv"), {kind}),
                                     kind != ContourKind::bezier && kind != ContourKind::arcs);
    }
}

TEST(Contour, FairHasNoExtremumOnSpirals) {
    for (const Profile& spiral : {sample("spiral-10.csv"), involute()}) {
        const Contour contour = make_contour(spiral);
        expect_smooth_through_points(contour, true);
        EXPECT_TRUE(find_extrema(curvatures_of(contour, 2), 1e-10).empty());
    }
}

TEST(Contour, FairStaysConvexWhereTheNaturalSplineDoesNot) {
    const Profile tail = sample("tail-published.csv");
    EXPECT_TRUE(find_inflections(curvatures_of(make_contour(tail)), 0).empty());
    EXPECT_EQ(find_inflections(curvatures_of(make_contour(tail, {ContourKind::bspline})), 1e-14).size(), 6U);
    EXPECT_EQ(find_extrema(curvatures_of(make_contour(sample("spiral-10.csv"), {ContourKind::bspline}), 200), 1e-9)
                  .size(),
              7U);
}

TEST(Contour, FairReproducesAnInflectingClothoid) {
    const NaturalArc clothoid{{{}, 0.3, -2}, 2, 2.2};
    Points points;
    for (const double s : {0.0, 0.2, 0.5, 0.7, 1.1, 1.3, 1.7, 2.0}) {
        points.push_back(clothoid.at(s).position);
    }
    const Contour contour = make_contour(make_profile(points));
    EXPECT_NEAR(contour.length(), 2, 1e-4);
    EXPECT_NEAR(contour.at(1).curvature, 0.2, 1e-3);
    EXPECT_EQ(error_of([&] { make_contour(make_profile(points), {ContourKind::conic}); }), Code::conic_inflects);
    EXPECT_EQ(make_contour(make_profile(points), {ContourKind::integral}).notes.at(0).code,
              Code::integral_inflects);
}

TEST(Contour, FairKeepsStraightRunsAndCorners) {
    const Contour bend = make_contour(make_profile({{0, 0}, {1, 0}, {2, 0}, {3, 0}, {4, 0.1}, {5, 0.6}, {6, 1.8}}));
    EXPECT_NEAR(bend.at(2.5).position.y, 0, 1e-8);
    EXPECT_EQ(measure_fairness(bend).inflections, 0U);
    const Contour roof = make_contour(make_profile({{0, 0}, {1, 1}, {2, 2}, {3, 1}, {4, 0}}));
    EXPECT_EQ(roof.profile().corners, std::vector<size_t>{2});
    EXPECT_NEAR(roof.length(), 4 * std::sqrt(2), 1e-10);
    EXPECT_EQ(to_splines(roof, 1e-6).size(), 2U);
}

TEST(Contour, FairAddsNothingToFairedAirfoils) {
    for (const char* digits : {"0012", "2412", "6409", "23015"}) {
        const Profile noisy = noisy_naca(digits, 41, 1e-4);
        const FairingResult faired = fair(noisy);
        const Fairness own = measure_fairness(make_contour(noisy.with_points(faired.points)));
        EXPECT_LE(own.inflections, faired.report.after.inflections) << digits;
        EXPECT_LE(own.extrema, faired.report.after.extrema) << digits;
    }
}

TEST(Contour, SplineCanTakeTheAssignedTangents) {
    const Contour guide = make_contour(sample("spiral-10.csv"));
    const Contour spline = make_contour(guide.profile(), {.kind = ContourKind::bspline, .assigned_tangents = true});
    expect_smooth_through_points(spline, true);
    EXPECT_NEAR(wrapped(spline.at(spline.station_of(4)).angle - guide.at(guide.station_of(4)).angle), 0, 1e-10);
    const BSpline& exact = spline.exact_splines.at(0);
    EXPECT_EQ(exact.control.size(), 30U);
    EXPECT_LT(distance(exact.at(guide.station_of(4)), guide.profile().points[4]), 1e-9);
}

TEST(Contour, ConicsOnACircleAreThatCircle) {
    Points points;
    for (const double angle : {0.0, 0.4, 0.9, 1.2, 2.0}) {
        points.push_back(3 * heading(angle));
    }
    const Contour conic = make_contour(make_profile(points), {ContourKind::conic});
    EXPECT_TRUE(conic.notes.empty());
    for (const double k : curvatures_of(conic, 5)) {
        EXPECT_NEAR(k, 1.0 / 3, 1e-3);
    }
}

TEST(Contour, ConicsKeepTheirCurvatureAcrossASmoothSeam) {
    Points egg;
    for (const double angle : {0.2, 0.6, 1.1, 1.5, 2.1, 2.5, 3.0, 3.4, 4.0, 4.4, 5.0, 5.6, 6.0, 0.2}) {
        egg.push_back({2 * std::cos(angle), std::sin(angle) * (1 + 0.15 * std::cos(angle))});
    }
    for (const std::vector<size_t>& corners : {std::vector<size_t>{}, {6}}) {
        const Profile ring{.points = egg, .corners = corners, .periodic = true};
        const Contour conic = make_contour(ring, {ContourKind::conic});
        EXPECT_NEAR(conic.before(conic.length()).curvature / conic.at(0).curvature, 1, 1e-6);
        EXPECT_NEAR(wrapped(conic.before(conic.length()).angle - conic.at(0).angle), 0, 1e-8);
    }
}

TEST(Contour, ArcsHaveMonotoneRadiiWithinTheAccuracy) {
    const Contour guide = make_contour(sample("spiral-10.csv"));
    const Contour arcs = make_contour(guide.profile(), {.kind = ContourKind::arcs, .accuracy = Length{0.001}});
    EXPECT_TRUE(find_extrema(curvatures_of(arcs, 1), 1e-9).empty());
    for (const ContourSample& sample : sample_pieces(guide, 10)) {
        double nearest = 1;
        for (const Piece& piece : arcs.pieces()) {
            const auto& arc = std::get<NaturalArc>(piece);
            nearest = std::min(
                nearest, CircularArc::leaving(arc.start.position, arc.start.angle, arc.at(arc.length).position)
                             .distance_to(sample.point.position));
        }
        EXPECT_LE(nearest, 0.001);
    }
}

TEST(Contour, HalfChordHandlesInflectAndShortenedOnesDoNot) {
    const auto inflecting_spans = [](bool half_chord) {
        const Contour contour =
            make_contour(sample("spiral-10.csv"), {.kind = ContourKind::bezier, .half_chord_handles = half_chord});
        const std::vector<double> k = curvatures_of(contour, 499);
        size_t count = 0;
        for (size_t span = 0; span < contour.span_count(); ++span) {
            count += find_inflections(std::span(k).subspan(500 * span, 500), 1e-12).empty() ? 0 : 1;
        }
        return count;
    };
    EXPECT_EQ(inflecting_spans(true), 6U);
    EXPECT_EQ(inflecting_spans(false), 0U);
}

TEST(Contour, BezierTakesAnyDimension) {
    const std::vector<Coordinates> line{{0, 0, 0, 0}, {1, 2, 3, 4}, {3, 6, 9, 12}, {4, 8, 12, 16}};
    const auto spans = convex_bezier_spans(line);
    ASSERT_EQ(spans.size(), 3U);
    EXPECT_EQ(spans[0].size(), 3U);
    const Coordinates p = bezier_point(spans[1], 0.5);
    EXPECT_NEAR(p[0], 2, 1e-12);
    EXPECT_NEAR(p[3], 8, 1e-12);
}

TEST(IntegralCurve, SolutionsMeetTheEndConditions) {
    // The parabola x − x², which is the evenest of them.
    const std::vector<IntegralCurve> curves = integral_curves({-2, -2, 1, 2});
    ASSERT_GE(curves.size(), 4U);
    EXPECT_LE(curves.size(), 8U);
    EXPECT_NEAR(curves[0].variation(), 0, 1e-9);
    for (const IntegralCurve& curve : curves) {
        const Jet end = curve.graph(1).at(1);
        EXPECT_NEAR(end.position.y, 0, 1e-10);
        EXPECT_NEAR(end.velocity.y, -1, 1e-10);
        EXPECT_NEAR(end.acceleration.y, -2, 1e-9);
    }
}

TEST(IntegralCurve, PassingTheCriteriaIsNotEnough) {
    EXPECT_FALSE(failed_criterion({0, 0, 2, 1}));
    EXPECT_TRUE(integral_curves({0, 0, 2, 1}).empty());
}

TEST(SpanTable, IsNearThePapersAndHoldsTheFairContour) {
    const Contour guide = make_contour(sample("spiral-10.csv"));
    const std::vector<SpanAnalysis> table = span_table(guide, guide);
    const std::array papers_tangent_heights{1.2234, 4.2358, 8.1017, 4.7848, 5.2981, 3.2593, 2.6676};
    for (size_t i = 0; i < table.size(); ++i) {
        const SpanAnalysis& span = table[i];
        EXPECT_LE(span.deflection.value(), 1.001 * span.area_width.value());
        EXPECT_LT(span.tangent_error.value(), span.tangent_height.value());
        EXPECT_LE(span.tangent_error.value(), span.chord_error.value());
        if (i > 0 && i < 8) {
            EXPECT_NEAR(span.tangent_height.value() / papers_tangent_heights[i - 1], 1, 0.2) << i;
            const Interval angles = tangent_range(guide.profile().points, i).value();
            EXPECT_LE(std::abs(wrapped(span.start.angle - (angles.low + angles.high) / 2)),
                      (angles.high - angles.low) / 2);
        }
    }
}

TEST(SpanTable, InsertedPointsBringTheBoundDown) {
    const Refinement refined = insert_points(make_contour(sample("spiral-10.csv")), 0.05);
    EXPECT_EQ(measure_fairness(refined.profile).extrema, 0U);
    const Contour guide = make_contour(refined.profile);
    for (const SpanAnalysis& span : span_table(guide, guide)) {
        EXPECT_LE(span.error_bound(), 0.0501);
    }
    EXPECT_EQ(error_of([&] { insert_points(guide, 1e-15); }), Code::bound_too_fine);
}

TEST(ToSplines, IsAccurateAndGrowsOnlyWithAccuracy) {
    const Contour contour = make_contour(involute());
    const SplineCurve curve(to_splines(contour, 1e-4).at(0));
    EXPECT_LT(curve.spline().control.size(), 200U);
    for (size_t i = 0; i < 270; ++i) {
        const Point p = contour.profile().points[i];
        EXPECT_LT(distance(curve.at(curve.foot(p, contour.station_of(i))).position, p), 1e-4);
    }
    EXPECT_GT(to_splines(contour, 1e-6).at(0).control.size(), curve.spline().control.size());
}

TEST(Resample, GivesTheCountDenserAtTheNose) {
    const Profile foil = naca_section("2412", {31});
    const Profile result = resampled(make_contour(foil), 100);
    ASSERT_EQ(result.points.size(), 100U);
    const size_t nose = nose_index(result.points);
    EXPECT_EQ(result.points.back(), foil.points.back());
    EXPECT_LT(4 * distance(result.points[nose], result.points[nose + 1]),
              distance(result.points[10], result.points[11]));
}

TEST(Operations, NormaliseFindsTheTrueNose) {
    Profile foil = naca_section("0012", {61});
    foil.points.erase(foil.points.begin() + 60);
    const Profile result = normalised(foil.with_points(Frame{{3, 4}, 7 * heading(1)}.to_world(foil.points)));
    EXPECT_LT(largest_distance(result.points, foil.points), 2e-5);
}

TEST(Operations, DoWhatIsAskedAndAddNoWiggles) {
    const Profile foil = naca_section("2412").with_points(fair(naca_section("2412")).points);
    const SectionProperties before = section_properties(foil);
    const Profile panels = repanel(foil, 120).profile;
    const Profile open = set_trailing_edge_gap(foil, 0.01, 0.3).profile;
    const Profile closed = set_trailing_edge_gap(foil, 0, 0.5).profile;
    const Profile scaled = scale_section(foil, 1.5, 0.5).profile;
    EXPECT_EQ(panels.points.size(), 120U);
    EXPECT_EQ(asymmetry(repanel(naca_section("0012", {31}), 81).profile), 0);
    EXPECT_NEAR(section_properties(panels).area, before.area, 1e-5);
    EXPECT_NEAR(section_properties(open).trailing_edge_gap, 0.01, 1e-12);
    EXPECT_EQ(closed.points.front(), closed.points.back());
    EXPECT_NEAR(section_properties(scaled).thickness / before.thickness, 1.5, 0.005);
    EXPECT_NEAR(section_properties(scaled).camber / before.camber, 0.5, 0.03);
    for (const Profile& result : {panels, open, closed, scaled}) {
        EXPECT_LE(measure_fairness(result).inflections, measure_fairness(foil).inflections);
        EXPECT_LE(measure_fairness(result).extrema, measure_fairness(foil).extrema);
    }
    EXPECT_EQ(error_of([] { repanel(sample("tail.csv"), 50); }), Code::needs_airfoil);
}

} // namespace
} // namespace batten::test
