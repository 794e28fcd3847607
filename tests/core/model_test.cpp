#include "core/geometry/polyline.h"
#include "core/io/files.h"
#include "core/io/open.h"
#include "core/model/changes.h"
#include "core/model/edits/marks.h"
#include "core/model/edits/placement.h"
#include "core/model/edits/point_edits.h"
#include "core/model/edits/reshaping.h"
#include "core/model/fairing.h"
#include "core/model/lift_report.h"
#include "core/model/verdict.h"
#include "tests/support/profiles.h"
#include "tests/support/shapes.h"

#include <gtest/gtest.h>

namespace batten {
namespace {

Section rough_section() {
    return Section::from(test::noisy_naca("4412", 36, 3e-4));
}

TEST(Model, ASecondFairingIsAFreshOne) {
    for (const Method method : {Method::optimal, Method::release}) {
        Section second = rough_section();
        second.fairing.method = method;
        fair_section(second);
        second.fairing.tolerance.value = 0.012;
        Section fresh = rough_section();
        fresh.fairing = second.fairing;
        fair_section(second);
        fair_section(fresh);
        EXPECT_EQ(second.working, fresh.working);
    }
}

TEST(Model, MovingTheWholeKeepsWhatBelongsToIt) {
    Section section = rough_section();
    scale_to_chord(section, {250, Unit::millimetre});
    section.fairing.tolerance = {ToleranceKind::length, 0.125, Unit::millimetre};
    section.fairing.anchors = {7};
    set_shape(section, {10, 11, 12}, Shape::convex);
    fair_section(section);
    const double move = test::largest_distance(section.working, section.measured.points);
    rotate(section, 30);
    EXPECT_NEAR(test::largest_distance(section.working, section.measured.points), move, 1e-9);
    normalise(section);
    EXPECT_EQ(section.fairing.anchors, Selection{7});
    EXPECT_EQ(section.fairing.shapes.size(), 1U);
    EXPECT_NEAR(make_band(section.measured, section.fairing)[20].limit, 0.0005, 1e-6);
    EXPECT_TRUE(broken_promises(section).empty());
}

TEST(Model, BrokenPromisesAreFindings) {
    Section section = rough_section();
    fair_section(section);
    section.fairing.tolerance.value = 0.001;
    set_shape(section, {10, 11}, Shape::concave);
    const std::vector<Finding> findings = section_findings(section);
    EXPECT_EQ(findings.at(0).kind, FindingKind::outside_tolerance);
    EXPECT_EQ(findings.at(1).message.code, Code::finding_not_concave);
}

TEST(Model, AChangeSaysWhatChanged) {
    Section section = rough_section();
    section.flow.mach = 0.2;
    EXPECT_EQ(changed_parts(rough_section(), section), Parts(Part::flow));
    section.fairing.anchors = {3};
    EXPECT_EQ(changed_parts(rough_section(), section), Part::flow | Part::fairing);
}

TEST(Model, ThicknessAndCamberReachTheirTargets) {
    Section section = Section::from(naca_section("2412"));
    set_thickness_and_camber(section, Length{15, Unit::percent}, Length{0.03});
    EXPECT_NEAR(section_properties(section.measured).thickness, 0.15, 2e-4);
    EXPECT_NEAR(section_properties(section.measured).camber, 0.03, 2e-4);
}

TEST(Model, ANotchIsNoThicknessAndARoundEdgeNoGap) {
    Profile rib = naca_section("0015", {41});
    const Points floor{rib.points[20] - Point{0, 0.02}, rib.points[21] - Point{0, 0.02}};
    rib.points.insert(rib.points.begin() + 21, floor.begin(), floor.end());
    rib.corners = {20, 21, 22, 23};
    Section notched = Section::from(rib);
    EXPECT_EQ(test::error_of([&] { scale_thickness_and_camber(notched, 1.2, 1); }), Code::side_has_a_step);

    Profile strut{.kind = ProfileKind::airfoil, .periodic = true};
    for (size_t i = 0; i <= 40; ++i) {
        const Point on = heading(2 * pi * ratio(i % 40, 40));
        strut.points.push_back({on.x, 0.2 * on.y});
    }
    Section round = Section::from(strut);
    EXPECT_EQ(test::error_of([&] {
                  set_trailing_edge_gap(round, {1, Unit::percent}, 1);
              }),
              Code::round_edge_has_no_gap);
}

TEST(Model, CamberChangesNoMoreThanThePointsMoved) {
    Section section = rough_section();
    fair_section(section);
    EXPECT_NEAR(section_properties(section.working_profile(), section.measured).camber,
                section_properties(section.measured).camber, 5.5e-4);
}

TEST(Model, AFreePointIsNotCalledAnAnchor) {
    Section tail = open_file(BATTEN_SOURCE_DIR "/resources/samples/tail.batten").project;
    EXPECT_EQ(fair_selection(tail, {3, 4}).obstacle.value().message.code, Code::stepwise_selection_blocks);
}

TEST(ProjectFile, OtherJsonIsNotCalledADamagedProject) {
    EXPECT_EQ(test::error_of([] { open_contents("a.json", R"({"points": [[0, 0], [1, 1], [2, 0]]})"); }),
              Code::format_not_read);
}

TEST(ProjectFile, TakesDefaultsAndAnyEncoding) {
    const std::string least =
        R"({"format": "batten-project", "version": 2, "measured": {"points": [[0, 0], [1, 1], [2, 0]]}})";
    std::string utf16 = "\xFF\xFE";
    for (const char letter : least) {
        utf16 += {letter, '\0'};
    }
    for (const std::string& bytes : {least, "\xEF\xBB\xBF" + least, utf16}) {
        const OpenedFile opened = open_contents("a.batten", bytes);
        EXPECT_TRUE(opened.is_project());
        EXPECT_EQ(opened.project.working, (Points{{0, 0}, {1, 1}, {2, 0}}));
        EXPECT_TRUE(opened.project.fairing == FairingSettings{.objective = Objective::fairest});
    }
}

} // namespace

TEST(Model, SidesThatRoundingMakesTouchAreStillFaired) {
    Profile cusp = naca_section("0009", {41, true});
    for (Point& p : cusp.points) {
        p = {std::round(1e3 * p.x) / 1e3, std::round(1e3 * (p.y * (1 - p.x * p.x) + 0.04 * p.x * (1 - p.x))) / 1e3};
    }
    cusp.points.erase(std::unique(cusp.points.begin(), cusp.points.end()), cusp.points.end());
    Section section = Section::from(cusp);
    section.fairing.tolerance.value = 0.1;
    const FairingReport report = fair_section(section).report;
    EXPECT_LT(report.after.inflections, report.before.inflections / 3);
    Diagnostics notes;
    EXPECT_LT(std::abs(lift_change_of_points(section, notes).value_or(Lift()).cl), 0.2);
}

TEST(Model, ASharpEdgeIsDraggedAsOnePoint) {
    Profile sharp = naca_section("2412", {21, true});
    sharp.points.back() = sharp.points.front();
    Section section = Section::from(sharp);
    move_points(section, smooth_shift(section, {0}, {0, -0.02}, 0.3));
    EXPECT_EQ(section.working.front(), section.working.back());
    EXPECT_FALSE(find_crossing(section.working));
}

} // namespace batten
