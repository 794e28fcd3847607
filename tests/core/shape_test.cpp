#include "core/fitting/delivery.h"
#include "core/geometry/segment_index.h"
#include "core/io/open.h"
#include "core/model/changes.h"
#include "core/model/comparing.h"
#include "core/model/edits/corner_edits.h"
#include "core/model/edits/placement.h"
#include "core/model/edits/point_edits.h"
#include "core/model/fairing.h"
#include "core/model/lift_report.h"
#include "core/model/scans/scan_edits.h"
#include "core/model/shape/deflection.h"
#include "core/model/shape/shape.h"
#include "core/model/verdict.h"
#include "tests/support/profiles.h"
#include "tests/support/shapes.h"

#include <gtest/gtest.h>

namespace batten {
namespace {

// The farthest that any of the points is from the spline, in chords, by a fine polygon and not by its projector.
double gap_to(const LeanSpline& spline, PointSpan points, double chord) {
    std::vector<Segment> segments;
    for (const BSpline& piece : spline.pieces) {
        for (size_t i = piece.degree; i < piece.control.size(); ++i) {
            const size_t steps = 4 + 4000 / piece.control.size();
            for (size_t step = 0; step < steps; ++step) {
                const auto at = [&](size_t k) {
                    return piece.at(std::lerp(piece.knots[i], piece.knots[i + 1], ratio(k, steps)));
                };
                segments.push_back({at(step), at(step + 1)});
            }
        }
    }
    const SegmentIndex index(segments);
    double gap = 0;
    for (const Point p : points) {
        const Segment& nearest = segments[index.nearest(p).segment];
        gap = std::max(gap, distance_to_segment(p, nearest.from, nearest.to));
    }
    return gap / chord;
}

Profile oval(size_t spans) {
    Profile ring{.kind = ProfileKind::airfoil, .periodic = true};
    for (size_t i = 0; i <= spans; ++i) {
        const Point on = heading(2 * pi * ratio(i % spans, spans));
        ring.points.push_back({on.x, 0.3 * on.y * (1 - 0.3 * on.x)});
    }
    return ring;
}

Profile sharp_naca(std::string_view digits, size_t points_per_side) {
    Profile sharp = naca_section(digits, {points_per_side, true});
    sharp.points.back() = sharp.points.front();
    return sharp;
}

// Each export of the section is the curve that the window would show.
void expect_one_shape(const Section& given) {
    validate(given);
    const Section section = deflected(given);
    const LeanSpline shown = shape_spline(section);
    validate(shown);
    const double chord = chord_of(section.measured);
    EXPECT_LT(gap_to(shown, section.working, chord), shape_agreement);
    const SplineAssessment counts = assess_shape(section, shown);
    for (const auto& [format, lean] :
         {std::pair{Format::dxf, true}, {Format::dxf, false}, {Format::step, true}, {Format::csv, true}}) {
        const ExportPreview written = preview_section(given, format, {.lean_spline = lean});
        EXPECT_LT(gap_to(shown, written.lines.front(), chord), shape_agreement)
            << name_in(format_names, format) << lean;
        if (const auto& curve = written.figures.curve) {
            EXPECT_EQ(curve->inflections, counts.inflections) << name_in(format_names, format) << lean;
            EXPECT_EQ(curve->extrema, counts.extrema) << name_in(format_names, format) << lean;
        }
    }
}

TEST(OneShape, HoldsAfterEveryEditOfARandomSequence) {
    test::Random random(5);
    const auto index = [&](size_t count) {
        return static_cast<size_t>(random.between(0, static_cast<double>(count)));
    };
    const std::vector<std::function<void(Section&)>> edits{
        [](Section& s) { fair_section(s); },
        [](Section& s) { fit_section(s); },
        [](Section& s) {
            fair_selection(s, {6, 7, 8, 9});
        },
        [&](Section& s) { s.fairing.objective = objective_names.at(index(objective_names.size())).first; },
        [&](Section& s) { s.fairing.tolerance.value = random.between(0.02, 0.1); },
        [&](Section& s) {
            move_points(s, smooth_shift(s, {8 + index(6)}, {0, 1e-3}, 0.2));
        },
        [&](Section& s) {
            move_control_point(s, 3, shape_spline(s).control_points()[3] + Point{0, 5e-4});
        },
        [&](Section& s) { add_control_point(s, s.working[11]); },
        [&](Section& s) { set_deflection(s, {s.deflection.is_set() ? 0 : random.between(-20, 20)}); },
        [](Section& s) { flip(s); },
        [](Section& s) { insert_after(s, {12}); },
        accept_as_baseline,
        return_to_measured};
    Section section = Section::from(test::with_noise(sharp_naca("2412", 25), 5e-5, 1));
    for (size_t step = 0; step < 30; ++step) {
        const size_t edit = index(edits.size());
        SCOPED_TRACE(testing::Message() << "step " << step << ", edit " << edit);
        edits[edit](section);
        expect_one_shape(section);
    }
}

TEST(OneShape, ASplineFollowsEveryKindOfOutline) {
    Profile cornered = oval(40);
    cornered.corners = {13, 27};
    const Profile zigzag = make_profile({{0, 0}, {1, 0}, {0.1, 0.05}, {1.1, 0.1}, {0.2, 0.15}, {3, 1}});
    const Profile square{.points = {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}}, .corners = {1, 2, 3}};
    for (const Profile& profile : {oval(40), test::with_noise(oval(300), 2e-4, 2), cornered, zigzag, square,
                                   make_profile({{0, 0}, {1, 1}, {2, 0}}), test::sample("tail.csv")}) {
        SCOPED_TRACE(profile.points.size());
        Section section = Section::from(profile);
        const LeanSpline spline = shape_spline(section);
        validate(spline);
        EXPECT_EQ(spline.periodic, profile.periodic && profile.corners.empty());
        EXPECT_LT(gap_to(spline, profile.points, chord_of(profile)), shape_agreement / 2);
        move_control_point(section, 1, spline.control_points()[1] + Point{1e-3, 2e-3});
        validate(section);
        EXPECT_LT(gap_to(section.spline.value(), section.working, chord_of(profile)), shape_agreement / 10);
    }
}

TEST(OneShape, AFollowingSplineHasTheFaultsOfThePointsAndNoOthers) {
    for (const size_t degree : {3U, 5U}) {
        for (const double noise : {0.0, 2e-4}) {
            Section section = Section::from(test::noisy_naca("4412", 36, noise));
            section.fit.degree = degree;
            const SplineAssessment found = assess_shape(section, shape_spline(section));
            const Fairness contour = measure_fairness(make_contour(section.measured));
            EXPECT_EQ(found.inflections, contour.inflections);
            EXPECT_EQ(found.extrema, contour.extrema);
            EXPECT_TRUE(noise > 0 || found.control_points < section.working.size()) << found.control_points;
        }
    }
}

TEST(OneShape, BothDegreesCountAWaveThatOnlyJustCounts) {
    for (size_t gone = 2; gone < 48; gone += 3) {
        Section section = Section::from(test::noisy_naca("4412", 26, 2e-4, 4));
        delete_points(section, {gone});
        const SplineAssessment shown = assess_shape(section, shape_spline(section));
        const SplineAssessment cubic = assess_shape(section, shape_spline(section, 3, {}));
        EXPECT_EQ(std::pair(shown.inflections, shown.extrema), std::pair(cubic.inflections, cubic.extrema)) << gone;
    }
}

TEST(OneShape, AConversionKeepsTheToleranceAndTheAnchors) {
    Section section = Section::from(test::noisy_naca("4412", 36, 3e-4));
    section.fairing.objective = Objective::fairest;
    section.fairing.anchors = {9};
    for (const bool fit : {false, true}) {
        fit ? void(fit_section(section)) : void(fair_section(section));
        const SplineAssessment cubic = assess(shape_spline(section, 3, {}), spline_promises(section));
        EXPECT_LT(cubic.max_deviation, 5e-4 + 1e-6);
        EXPECT_LT(std::abs(cubic.deviations[9]), 1e-6);
    }
}

TEST(OneShape, AWildControlPointLeavesThePointsInOrder) {
    Section section = Section::from(naca_section("0012", {61}));
    add_corners(section, {20});
    fit_section(section);
    const Points polygon = section.spline.value().control_points();
    for (size_t i = 0; i < polygon.size(); ++i) {
        Section dragged = section;
        move_control_point(dragged, i, polygon[i] + Point{0.15, -0.1});
        validate(dragged);
        EXPECT_EQ(dragged.working[20], dragged.spline.value().pieces[1].control.front()) << i;
        EXPECT_LT(gap_to(*dragged.spline, dragged.working, 1), shape_agreement) << i;
        EXPECT_FALSE(broken_promises(dragged).empty()) << i;
        EXPECT_EQ(fairing_start(dragged), section.measured.points) << i;
    }
}

TEST(OneShape, ANewBaselineKeepsTheCurve) {
    Section section = Section::from(test::noisy_naca("2412", 20, 2e-4));
    fit_section(section);
    const LeanSpline fitted = shape_spline(section);
    accept_as_baseline(section);
    EXPECT_TRUE(shape_spline(section) == fitted);
}

TEST(OneShape, AnOldProjectWithTwoShapesKeepsEither) {
    const OpenedFile opened = open_file(BATTEN_SOURCE_DIR "/tests/fixtures/version-2.batten");
    EXPECT_EQ(opened.notes.at(0).code, Code::station_has_two_shapes);
    EXPECT_EQ(leading_spline(opened.project), nullptr);
    EXPECT_TRUE(parse_project(project_text(opened.project)) == opened.project);

    Section points = opened.project;
    keep_points(points);
    EXPECT_EQ(changed_parts(opened.project, points), Parts(Part::spline));
    EXPECT_FALSE(points.spline);

    Section spline = opened.project;
    keep_spline(spline);
    EXPECT_TRUE(shape_spline(spline) == opened.project.spline);
    EXPECT_LT(gap_to(*opened.project.spline, spline.working, 100), shape_agreement / 10);
    EXPECT_FALSE(parse_project(project_text(spline)).spline_differs);
}

TEST(OneShape, AComparisonNamesThePointsThatItLeavesOut) {
    Section section = Section::from(naca_section("2412"));
    section.nominal = section.measured;
    section.working[30].y = section.measured.points[30].y += 0.01;
    set_aside(section, {30});
    const Comparison comparison = compare_section(section);
    EXPECT_TRUE(comparison.passes());
    const Diagnostic& note = comparison.notes.back();
    ASSERT_EQ(note.code, Code::compare_points_aside);
    EXPECT_NEAR(parse_number(std::get<std::string>(note.arguments.at(1))).value(), 0.01, 1e-4);
}

TEST(FlowChange, FindsABumpOnItsSide) {
    for (const bool mirrored : {false, true}) {
        Profile profile = naca_section("0012", {81});
        std::ranges::transform(profile.points, profile.points.begin(), [&](Point p) {
            return Point{mirrored ? -p.x : p.x, p.y};
        });
        Section section = Section::from(profile);
        move_points(section, smooth_shift(section, {120}, {0, -2.5e-4}, 0.08));
        Diagnostics notes;
        const FlowChange change = flow_change(section, notes).value();
        EXPECT_EQ(change.side, Side::lower);
        EXPECT_NEAR(change.station, 0.5, 0.02);
        EXPECT_LT(change.cp, -0.005);
        EXPECT_NEAR(tolerance_used(section).value(), 0.5, 1e-3);
    }
}

TEST(Deflection, BridgesOneSideAndTrimsTheOther) {
    for (const Profile& profile : {sharp_naca("2412", 41), naca_section("0015", {41}), oval(60)}) {
        for (const Deflection deflection :
             {Deflection{25}, {-40, 0.6, 0.2}, {10, 0.75, 1}, {10, 0.75, 0}, {1e-6}}) {
            SCOPED_TRACE(testing::Message()
                         << profile.points.size() << ' ' << deflection.degrees << ' ' << deflection.hinge_height);
            Section section = Section::from(profile);
            set_deflection(section, deflection);
            EXPECT_EQ(section.working, profile.points);
            const Section turned = deflected(section);
            validate(turned);
            const Point hinge = hinge_point(section);
            const Point edge = trailing_edge(turned.working) - hinge;
            EXPECT_NEAR(degrees(turn(edge, trailing_edge(profile.points) - hinge)), deflection.degrees, 1e-9);
            EXPECT_LT(gap_to(*turned.spline, turned.working, chord_of(profile)), shape_agreement / 2);
            EXPECT_FALSE(find_crossing(turned.working));
            // The curve has a kink at the corners of its points, and nowhere else.
            const std::vector<BSpline>& pieces = turned.spline->pieces;
            for (size_t i = 1; i < pieces.size(); ++i) {
                const Points& before = pieces[i - 1].control;
                const Points& after = pieces[i].control;
                const auto is_here = [&](size_t corner) { return turned.working[corner] == after[0]; };
                EXPECT_TRUE(std::abs(turn(before.back() - before.end()[-2], after[1] - after[0])) < 1e-4 ||
                            std::ranges::any_of(turned.measured.corners, is_here));
            }
        }
    }
}

TEST(Deflection, IsRefusedWhereTheFlapWouldVanish) {
    Section section = Section::from(oval(60));
    EXPECT_EQ(test::error_of([&] { set_deflection(section, {30, 0.99}); }), Code::deflection_impossible);
    EXPECT_EQ(test::error_of([&] { set_deflection(section, {90}); }), Code::bad_deflection);
    EXPECT_EQ(test::error_of([&] { set_deflection(section, {5, 1.2}); }), Code::bad_hinge);
    EXPECT_FALSE(section.deflection.is_set());
}

} // namespace
} // namespace batten
