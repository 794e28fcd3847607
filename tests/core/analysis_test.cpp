#include "core/analysis/findings.h"
#include "core/analysis/location_areas.h"
#include "core/analysis/monotone_sections.h"
#include "core/analysis/pressure.h"
#include "core/analysis/section_properties.h"
#include "core/geometry/polyline.h"
#include "core/geometry/transforms.h"
#include "tests/support/profiles.h"
#include "tests/support/shapes.h"

#include <complex>

namespace batten::test {
namespace {

bool has_finding(const Profile& profile, FindingKind kind, size_t point) {
    const std::vector<Finding> findings = find_faults(profile);
    return std::any_of(findings.begin(), findings.end(),
                       [&](const Finding& f) { return f.kind == kind && f.points.contains(point); });
}

TEST(Findings, TailHasOneConcaveStretch) {
    EXPECT_EQ(concave_stretches(sample("tail.csv")), (std::vector<IndexRange>{{15, 17}}));
    EXPECT_TRUE(has_finding(sample("tail.csv"), FindingKind::concave_stretch, 17));
    EXPECT_TRUE(concave_stretches(sample("tail-published.csv")).empty());
}

TEST(Findings, EachKindIsFoundWhereItIs) {
    const Profile clean = naca_section("0012", {41});
    EXPECT_TRUE(find_faults(clean).empty());
    const auto moved = [&](size_t i, Point to) {
        Profile changed = clean;
        changed.points[i] = to;
        return changed;
    };
    EXPECT_TRUE(has_finding(moved(20, clean.points[20] + Point{0, 0.002}), FindingKind::spike, 20));
    EXPECT_TRUE(
        has_finding(moved(20, mix(clean.points[21], clean.points[20], 0.01)), FindingKind::near_duplicate, 20));
    EXPECT_TRUE(has_finding(moved(0, clean.points[0] - Point{0, 0.0005}), FindingKind::trailing_edge_hook, 1));
    EXPECT_TRUE(has_finding(moved(20, {0.5, -0.2}), FindingKind::crossing, 20));
    EXPECT_TRUE(has_finding(with_noise(clean, 2e-4, 1), FindingKind::oscillation, 20));
}

TEST(MonotoneSections, SplitAtExtrema) {
    const auto spiral = monotone_sections(sample("spiral-10.csv"));
    ASSERT_EQ(spiral.size(), 1U);
    EXPECT_EQ(spiral[0].trend, Trend::falling);
    const auto foil = monotone_sections(naca_section("0012", {41}));
    ASSERT_EQ(foil.size(), 4U);
    EXPECT_EQ(foil[1].points.last, 40U);
    EXPECT_EQ(foil[1].trend, Trend::rising);
}

TEST(LocationAreas, TriangleHeightsAreThePapers) {
    const Points spiral = sample("spiral-10.csv").points;
    const std::array heights{4.3997, 11.7128, 18.3349, 12.6392, 10.4616, 6.8389, 6.7016};
    for (size_t i = 0; i < heights.size(); ++i) {
        EXPECT_NEAR(chord_triangle(spiral, i + 1).value().height(), heights[i], 1e-4);
    }
    EXPECT_NEAR(distance(spiral[6], spiral[7]), 36.36, 0.005);
    EXPECT_FALSE(chord_triangle(spiral, 0));
    for (const auto& [span, height] : {std::pair{2U, 1.300e-4}, {3U, 2.289e-4}, {4U, 3.233e-4}, {261U, 2.424e-2}}) {
        EXPECT_NEAR(chord_triangle(involute().points, span - 1).value().height(), height, 5e-4 * height);
    }
}

bool encloses(const Points& polygon, Point p, double slack) {
    double winding = 0;
    for (size_t i = 0; i < polygon.size(); ++i) {
        winding += turn(polygon[i] - p, polygon[(i + 1) % polygon.size()] - p);
    }
    return std::abs(winding) > pi || distance_to_polyline(p, polygon) < slack;
}

TEST(LocationAreas, RandomSpiralsLieInsideEveryArea) {
    Random random(3);
    for (int trial = 0; trial < 150; ++trial) {
        const double side = sign_of(random.between(-1, 1));
        const NaturalArc spiral{{{}, random.between(-pi, pi), side * random.between(0, 1)},
                                1,
                                side * random.between(0.1, 1),
                                side * random.between(0, 1),
                                side * random.between(0, 1)};
        std::array stations{0.0, random.between(0.1, 0.3), random.between(0.4, 0.55), random.between(0.7, 0.9),
                            1.0};
        const bool backwards = trial % 2 == 1;
        const auto at = [&](double s) {
            const CurvePoint p = spiral.at(backwards ? 1 - s : s);
            return backwards ? CurvePoint{p.position, p.angle + pi, -p.curvature} : p;
        };
        Points points;
        for (const double s : stations) {
            points.push_back(at(s).position);
        }
        const CurvePoint from = at(stations[1]);
        const CurvePoint to = at(stations[2]);
        const LocationTriangle chords = chord_triangle(points, 1).value();
        const LocationTriangle tangents =
            tangent_triangle(from.position, heading(from.angle), to.position, heading(to.angle)).value();
        const ArcArea lens = circle_area(points, 1).value();
        const ArcArea bilens = biarc_area(from, to).value();
        EXPECT_LT(bilens.width(), lens.width());
        EXPECT_LT(tangents.height(), chords.height());
        const std::array areas{Points{chords.from, chords.apex, chords.to},
                               Points{tangents.from, tangents.apex, tangents.to}, lens.outline(400),
                               bilens.outline(400)};
        for (const double share : {0.1, 0.3, 0.5, 0.7, 0.9}) {
            for (const Points& area : areas) {
                EXPECT_TRUE(
                    encloses(area, at(std::lerp(stations[1], stations[2], share)).position, 0.02 * bilens.width()))
                    << trial;
            }
        }
        const Interval angles = tangent_range(points, 2).value();
        EXPECT_LE(std::abs(wrapped(to.angle - (angles.low + angles.high) / 2)), (angles.high - angles.low) / 2);
        const Interval curvatures = curvature_range(points, 2, to.angle);
        EXPECT_TRUE(curvatures.low < to.curvature && to.curvature < curvatures.high);
    }
}

TEST(LocationAreas, NoAreaWithoutNestedCircles) {
    EXPECT_FALSE(biarc_area({{0, 0}, 0.3, -1}, {{1, 0}, -0.2, -1}));
}

TEST(SectionProperties, MatchTheNacaFormulas) {
    const SectionProperties s =
        section_properties(rotated(scaled_to_chord(naca_section("0012", {121}), {200}), 40));
    EXPECT_NEAR(s.thickness / 200, 0.12003, 1e-5);
    EXPECT_NEAR(s.thickness_position, 0.2998, 1e-3);
    EXPECT_NEAR(s.camber, 0, 1e-8);
    EXPECT_NEAR(s.nose_radius / 200, 1.1019 * square(0.12), 2e-4);
    EXPECT_NEAR(s.trailing_edge_gap / 200, 0.00252, 1e-8);
    EXPECT_NEAR(s.trailing_edge_angle, 2 * degrees(std::atan(1.16925 * 0.12)), 0.01);
    EXPECT_NEAR(s.area / square(200), 0.68508 * 0.12, 1e-5);
    const SectionProperties thin = section_properties(naca_section("4401"));
    EXPECT_NEAR(thin.camber, 0.04, 1e-4);
    EXPECT_NEAR(thin.camber_position, 0.4, 0.01);
    const SectionProperties five = section_properties(naca_section("23001"));
    EXPECT_NEAR(five.camber, 0.0184, 1e-4);
    EXPECT_NEAR(five.camber_position, 0.15, 0.005);
}

TEST(Pressure, JoukowskiLiftAndSpeedAreExact) {
    using Complex = std::complex<double>;
    const Complex centre(-0.1, 0.08);
    const Complex to_edge = 1.0 - centre;
    const auto on_circle = [&](size_t i) {
        return centre + to_edge * std::polar(1.0, 2 * pi * ratio(i % 200, 200));
    };
    Points points;
    for (size_t i = 0; i <= 200; ++i) {
        const Complex z = on_circle(i) + 1.0 / on_circle(i);
        points.push_back({z.real(), z.imag()});
    }
    const Profile section = make_profile(points);
    const double alpha = radians(5);
    const double lifting = std::sin(alpha - std::arg(to_edge));
    const Pressure pressure = solve_pressure(section, 5);
    EXPECT_NEAR(pressure.cl / (8 * pi * std::abs(to_edge) * lifting / chord_of(section)), 1, 0.005);
    for (const size_t i : {20U, 70U, 150U}) {
        const double speed = 2 * (std::sin(std::arg(on_circle(i) - centre) - alpha) + lifting) /
                             std::abs(1.0 - 1.0 / (on_circle(i) * on_circle(i)));
        EXPECT_NEAR(pressure.cp[i], 1 - square(speed), 0.005);
    }
}

TEST(Pressure, SymmetricSectionHasNoLiftAndOpenCurveNoFlow) {
    EXPECT_NEAR(solve_pressure(naca_section("0012"), 0).cl, 0, 1e-8);
    EXPECT_NEAR(solve_pressure(reversed(rotated(naca_section("0012"), 90)), 4).cl,
                solve_pressure(naca_section("0012"), 4).cl, 1e-8);
    EXPECT_EQ(error_of([] { solve_pressure(sample("tail.csv"), 0); }), Code::needs_airfoil);
}

} // namespace
} // namespace batten::test
