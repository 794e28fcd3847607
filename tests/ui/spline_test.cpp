#include "core/io/files.h"
#include "tests/ui/window_fixture.h"
#include "ui/charts/plot.h"

namespace batten::ui {
namespace {

TEST_F(Window, ControlPointsAreDraggedAddedAndRemoved) {
    load(test::noisy_naca("2412", 41, 1e-4));
    fair_to_the_end();
    const Section faired = project();
    const size_t count = shown_curve()->polygon.size();
    EXPECT_TRUE(find<QLabel>("splineFigures").text().contains(QString("%1 control points").arg(count)));

    drag_control(count / 4, {0, -15});
    EXPECT_TRUE(find<QLabel>("splineFigures").text().contains("leaves the tolerance"));
    EXPECT_GT(bounding_box(find<Plot>("deviation").content().series.back().points).high.y, 0.002);
    trigger("undo");
    EXPECT_TRUE(project() == faired);

    shown_curve();
    trigger("addControl");
    EXPECT_EQ(shown_curve()->polygon.size(), count + 1);
    EXPECT_TRUE(shown_curve()->broken.empty());
    document().select_control(3);
    QTest::keyClick(&window->canvas(), Qt::Key_Delete);
    EXPECT_EQ(shown_curve()->polygon.size(), count);

    const Section edited = project();
    trigger("save", {naming("lean.batten")});
    EXPECT_TRUE(open_file(path("lean.batten")).project == edited);
}

TEST_F(Window, TooFewControlPointsGetAnOffer) {
    load(test::noisy_naca("4412", 41, 1e-4));
    enter("controlPoints", "6");
    fair_to_the_end();
    EXPECT_EQ(project().working, project().measured.points);
    EXPECT_TRUE(find<QLabel>("notice").isVisible());
    wait_for([&] { return find<QPushButton>("applyCount").isVisible(); });
    click("applyCount");
    finish();
    EXPECT_EQ(project().spline.value().control_points().size(), project().fit.control_points);
    wait_for([&] { return results().counts.get() != nullptr; });
    EXPECT_GT(results().counts.get()->front().max_deviation, results().counts.get()->back().max_deviation);
}

TEST_F(Window, ASplineThatFollowsThePointsCanBeDraggedToo) {
    load(naca_section("2412", {41}));
    const Points before = project().working;
    drag_control(shown_curve()->polygon.size() / 4, {0, -10});
    EXPECT_GT(largest_distance(project().working, before), 0.002);
    EXPECT_LT(farthest_off(project().working, shown_curve()->curve), 1e-5);
    EXPECT_EQ(document().history().count(), 1U);
}

TEST_F(Window, CadGetsTheLeanSplineClosedByItsBase) {
    load(test::noisy_naca("2412", 41, 1e-4));
    for (const auto& [format, name] : {std::pair{"DXF R2000", "lean.dxf"}, {"STEP", "lean.step"}}) {
        trigger("export", {[wanted = format](QDialog& dialog) {
                               auto& formats = in<QComboBox>(dialog, "format");
                               choose(formats, formats.findText(wanted, Qt::MatchStartsWith));
                               accept(dialog);
                           },
                           naming(name)});
        EXPECT_TRUE(message().contains("control points")) << message().toStdString();
        EXPECT_TRUE(read_profile(path(name)).profile.drawn_closed);
    }
}

TEST_F(Window, CornersAndTheSeamAreTheUsersToChange) {
    Points ring;
    for (size_t i = 0; i <= 40; ++i) {
        const Point on = heading(2 * pi * ratio(i % 40, 40));
        ring.push_back({2 * on.x, on.y});
    }
    load(make_profile(ring));
    click("smoothSeam");
    EXPECT_TRUE(project().measured.periodic);
    enter("corners", "11");
    EXPECT_EQ(project().measured.corners, Selection{10});
    click("findCorners");
    EXPECT_TRUE(project().measured.corners.empty());
    trigger("undo");
    EXPECT_EQ(project().measured.corners, Selection{10});
}

} // namespace

} // namespace batten::ui
