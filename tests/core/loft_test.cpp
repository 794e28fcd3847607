#include "core/airfoil/naca.h"
#include "core/fitting/fit.h"
#include "core/fitting/shared_fit.h"
#include "core/geometry/span_curve.h"
#include "core/io/project/project_file.h"
#include "core/measurement/recovery.h"
#include "core/model/fin/loft.h"
#include "core/model/fin/stations.h"
#include "core/model/spline_edits.h"
#include "core/surface/skin/blend_fairing.h"
#include "tests/support/fins.h"

#include <gtest/gtest.h>

namespace batten {
namespace {

Design naca_fin(std::initializer_list<std::pair<const char*, Place>> stations) {
    Design design;
    for (const auto& [digits, place] : stations) {
        add_station(design, Section::from(naca_section(digits)), place);
    }
    return design;
}

// A step in everything, which any plain spline overshoots.
Design stepped_fin() {
    return naca_fin({{"0012", {0, 0, 0, 600}},
                     {"0012", {200, 0, 0, 600}},
                     {"0012", {500, 0, 0, 600}},
                     {"2406", {600, 200, 30, 300, -4}},
                     {"2406", {1000, 200, 30, 300, -4}}});
}

// The one-sided second difference of the trailing edge's x, which is exact for a cubic.
double bend_beside(const Fin& fin, double span, double step) {
    const auto x = [&](int k) { return fin.cut(span + k * step).control.front().x; };
    return (2 * x(0) - 5 * x(1) + 4 * x(2) - x(3)) / square(step);
}

TEST(Loft, TwoStationsAreRuled) {
    const Fin fin = loft(naca_fin({{"0015", {0, 0, 0, 600}}, {"4409", {900, 300, 0, 300, -3}}})).surface;
    for (const double t : {0.0, 0.2, 0.5, 0.9}) {
        EXPECT_LT(distance(fin.cut(300).at(t), mix(fin.cut(0).at(t), fin.cut(900).at(t), 1.0 / 3)), 1e-9);
    }
}

TEST(Loft, NothingOvershoots) {
    const Fin fin = loft(stepped_fin()).surface;
    CutFigures before = cut_at(fin, 0).figures;
    for (int span = 10; span <= 1000; span += 10) {
        const CutFigures cut = cut_at(fin, span).figures;
        EXPECT_LE(cut.chord, before.chord + 0.01) << span;
        EXPECT_LE(cut.thickness, before.thickness + 0.01) << span;
        EXPECT_LE(cut.twist_degrees, before.twist_degrees + 0.001) << span;
        EXPECT_GE(cut.nose.x, before.nose.x - 0.01) << span;
        before = cut;
    }
    EXPECT_NEAR(cut_at(fin, 350).figures.thickness, 72, 0.6);
}

TEST(Loft, CurvatureIsContinuousButAtACrease) {
    Design design = naca_fin({{"0012", {0, 0, 0, 600}},
                              {"0012", {300, 100, 0, 560}},
                              {"0011", {500, 300, 0, 450}},
                              {"0010", {900, 400, 0, 430}},
                              {"0009", {1000, 560, 0, 300}}});
    const Fin smooth = loft(design).surface;
    for (const double span : {300, 500, 900}) {
        EXPECT_NEAR(bend_beside(smooth, span, 1), bend_beside(smooth, span, -1), 1e-8);
    }
    design.stations[1].place.crease = true;
    const Fin creased = loft(design).surface;
    EXPECT_NEAR(creased.cut(150).control.front().x, 630, 0.01);
    EXPECT_GT(
        std::abs(creased.cut(301).control[0].x - 2 * creased.cut(300).control[0].x + creased.cut(299).control[0].x),
        0.05);
}

TEST(Loft, AParabolicEdgeIsReproduced) {
    Design design;
    for (const double z : {0, 150, 400, 700, 1000}) {
        add_station(design, Section::from(naca_section("0010")), {z, 0.2 * z + 3e-4 * z * z, 0, 800 - 0.3 * z});
    }
    const Fin fin = loft(design).surface;
    EXPECT_EQ(fin.rows.size(), 5U);
    EXPECT_NEAR(cut_at(fin, 850).figures.nose.x, 0.2 * 850 + 3e-4 * 850 * 850, 1e-6);
}

TEST(Loft, AnEvenChangeOfThicknessAndCamberLeavesNoRipple) {
    Design design;
    for (const char* digits : {"5416", "4414", "3412", "2410", "1408"}) {
        add_station(design, Section::from(naca_section(digits)),
                    {250 * static_cast<double>(design.stations.size()), 0, 0, 500});
    }
    const Fin fin = loft(design).surface;
    const auto crest = [&](double span) {
        return std::ranges::max(cut_at(fin, span).profile.points, {}, &Point::y).y;
    };
    for (const double span : {60, 310, 440, 560, 690, 940}) {
        const double before = 250 * std::floor(span / 250);
        EXPECT_NEAR(crest(span), std::lerp(crest(before), crest(before + 250), (span - before) / 250), 0.15)
            << span;
    }
}

// One is hollow at the end of its upper side, and the other along its lower side.
TEST(Loft, TheHollowsOfNeighboursDoNotAddUp) {
    Profile reflexed = naca_section("0012");
    for (Point& p : reflexed.points) {
        p.y += 0.9 * std::pow(std::max(0.0, p.x - 0.6), 3);
    }
    Design design = naca_fin({{"6409", {500, 0, 0, 500}}});
    add_station(design, Section::from(reflexed), {0, 0, 0, 500});
    std::vector<PlacedCurve> plain;
    for (BSpline curve :
         fit_on_shared_knots(std::array{SectionToFit{reflexed}, SectionToFit{design.section(1).measured}})) {
        plain.push_back({static_cast<double>(plain.size()), std::move(curve)});
    }
    EXPECT_GT(surplus_inflections(skinned(plain), 0), 0U);
    const Loft lofted = loft(design);
    EXPECT_EQ(surplus_inflections(lofted.surface, 0), 0U);
    EXPECT_LE(std::max(lofted.stations[0].max_deviation, lofted.stations[1].max_deviation), 0.2501);
}

TEST(Loft, TheTessellationHasTheSurfacesNormalsAndCurvature) {
    const Loft lofted = loft(naca_fin({{"0012", {0, 0, 0, 500}}, {"0012", {400, 0, 0, 500}}}), {});
    const Tessellation mesh = tessellate(lofted);
    for (const auto& [a, b, c] : mesh.triangles) {
        const Point3 corner = mesh.vertices[a].position;
        ASSERT_GT(dot(unit(cross(mesh.vertices[b].position - corner, mesh.vertices[c].position - corner)),
                      mesh.vertices[a].normal),
                  0.99);
    }
    const FinVertex nose = std::ranges::max(mesh.vertices, {}, &FinVertex::curvature);
    EXPECT_NEAR(1 / nose.curvature, 1.1019 * square(0.12) * 500, 1.2);
    for (const FinVertex& vertex : mesh.vertices) {
        ASSERT_LE(std::abs(vertex.deviation.value_or(0)), 0.25);
    }
    EXPECT_TRUE(nose.deviation);
}

TEST(Stations, StayInOrderAndRefuseOnePlace) {
    Design design = Design::of(Section::from(naca_section("0012")));
    begin_fin(design);
    EXPECT_EQ(design.stations.at(1).place, (Place{500, 0, 0, 250}));
    EXPECT_EQ(add_station(design, Section::from(naca_section("0009")), place_after(design, 0)), 1U);
    EXPECT_EQ(move_station(design, 1, -100), 0U);
    EXPECT_EQ(design.section(0).measured.name, "NACA 0009");
    const Design before = design;
    EXPECT_THROW(move_station(design, 0, 500), Error);
    EXPECT_THROW(place_station(design, 0, {-100}), Error);
    EXPECT_EQ(design, before);
    remove_station(design, 0);
    remove_station(design, 0);
    EXPECT_THROW(remove_station(design, 0), Error);
}

TEST(Stations, AToleranceStaysTheSameLengthOnTheFin) {
    Design design = naca_fin({{"2412", {0, 0, 0, 570}}, {"2412", {500, 0, 0, 300}}});
    set_fin_tolerance(design, 0, Tolerance{ToleranceKind::length, 0.1, Unit::millimetre});
    EXPECT_EQ(to_text(fin_tolerance(design, 0)), "0.1mm");
    place_station(design, 0, {0, 0, 0, 1140});
    EXPECT_EQ(to_text(fin_tolerance(design, 0)), "0.1mm");
    EXPECT_LE(loft(design).stations[0].max_deviation, 0.1001);
}

TEST(Loft, AStationHasItsEditedSpline) {
    Design design = naca_fin({{"2412", {0, 0, 0, 400}}, {"0009", {500, 0, 0, 300}}});
    Section section = design.section(0);
    section.spline = fit_lean_spline(section.measured).spline;
    move_control_point(section, 3, section.spline.value().control_points()[3] + Point{0, 0.01});
    design.set_section(0, section);
    const SpanCurve root(loft(design).surface.cut(0));
    double t = 0;
    for (const Point p : sampled_profile(section.spline.value(), 300).points) {
        const Foot foot = root.foot(400 * p, t);
        ASSERT_LT(distance(foot.jet.position, 400 * p), 3e-5 * 400);
        t = foot.t;
    }
}

TEST(Loft, AMeshsSurfaceHoldsUntilAStationChanges) {
    Design design = design_of(scan_fin(tapered_mesh(150, 30, 0.05), {.stations = 4}), "Scan");
    Diagnostics notes;
    EXPECT_EQ(parse_design(design_text(design), notes), design);
    const Loft scanned = loft(design);
    ASSERT_TRUE(scanned.mesh);
    EXPECT_NEAR(scanned.mesh->rms, 0.05, 0.005);

    Place place = design.stations[3].place;
    place.x = 40;
    place_station(design, 3, place);
    const Loft edited = loft(design);
    EXPECT_FALSE(edited.mesh);
    EXPECT_NEAR(edited.stations[3].figures.nose.x, scanned.stations[3].figures.nose.x + 40, 0.05);
    EXPECT_NEAR(edited.stations[1].figures.thickness, scanned.stations[1].figures.thickness, 0.1);
}

} // namespace

} // namespace batten
