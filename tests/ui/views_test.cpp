#include "tests/ui/window_fixture.h"
#include "ui/canvas/scene_painter.h"
#include "ui/charts/plot.h"

#include <QClipboard>
#include <QDockWidget>
#include <QImage>
#include <QPointer>
#include <QTableView>

namespace batten::ui {
namespace {

// The pixels that the triangles add to the picture near each span's middle.
std::vector<int> triangle_pixels_of_spans(Workspace& workspace, Canvas& canvas) {
    const QImage with = canvas.grab().toImage();
    workspace.view.options.location_triangles = false;
    const QImage without = canvas.grab().toImage();
    workspace.view.options.location_triangles = true;
    const Points& points = workspace.section().working;
    std::vector<int> counts(points.size() - 1);
    for (size_t span = 0; span < counts.size(); ++span) {
        const QPoint middle = canvas.viewport().to_pixel(mix(points[span], points[span + 1], 0.5)).toPoint();
        for (int i = 0; i < 17 * 17; ++i) {
            const QPoint at = middle + QPoint(i % 17 - 8, i / 17 - 8);
            counts[span] += with.pixel(at) != without.pixel(at) ? 1 : 0;
        }
    }
    return counts;
}

TEST_F(Window, TrianglesAreSeenOnEverySpanOfAFairProfile) {
    trigger("fair");
    click("toEnd");
    EXPECT_GT(std::ranges::min(triangle_pixels_of_spans(workspace(), window->canvas())), 15);
    load(naca_section("2412", {31}));
    EXPECT_GT(std::ranges::min(triangle_pixels_of_spans(workspace(), window->canvas())), 15);
}

TEST_F(Window, EachMethodShowsItsRows) {
    const auto shows = [&](const QString& name) {
        QCoreApplication::processEvents();
        return find<QWidget>(name).isVisible() && find<QWidget>(name).height() > 15;
    };
    for (const Method method : {Method::release, Method::stepwise, Method::release, Method::optimal}) {
        choose(find<QComboBox>("method"), static_cast<int>(method));
        EXPECT_EQ(shows("step"), method == Method::stepwise);
        EXPECT_EQ(shows("objective"), method == Method::optimal);
        EXPECT_EQ(shows("threshold"), method == Method::release);
    }
}

TEST_F(Window, ThePlotsKeepTheirRoom) {
    for (const char* action : {"resetLayout", "language_ru", "resetLayout", "language_de", "language_uk"}) {
        const QPointer<Canvas> old = &window->canvas();
        trigger(action);
        wait_for([&] { return old.isNull() && window->canvas().isVisible(); });
        QTest::qWait(20);
        EXPECT_GT(window->canvas().width(), 1366 / 2) << action;
        EXPECT_GT(find<QDockWidget>("fairingDock").width(), 240) << action;
    }
}

TEST_F(Window, ALayerThatIsOffIsOffEverywhereAndNoiseSetsNoScale) {
    load(test::noisy_naca("0012", 400, 1e-4));
    trigger("fair");
    click("toEnd");
    const auto measured = [&] {
        const std::vector<Series>& all = find<Plot>("curvature").content().series;
        const auto found = std::ranges::find(all, "Measured", &Series::name);
        return found == all.end() ? std::nullopt : std::optional(*found);
    };
    EXPECT_FALSE(measured().value().sets_scale);
    click("measuredLayer");
    EXPECT_FALSE(measured().has_value());
}

TEST_F(Window, NeighboursFollowADragAndANudgeIsALength) {
    const Points before = project().working;
    drag(window->canvas(), pixel(8), pixel(8) + QPoint(0, -20));
    const auto rise = [&](size_t i) { return project().working[i].y - before[i].y; };
    EXPECT_TRUE(rise(8) > rise(9) && rise(9) > rise(10) && rise(10) > 0 && rise(12) == 0);
    trigger("undo");
    enter("nudge", "0.001in");
    QTest::keyClick(&window->canvas(), Qt::Key_Up);
    EXPECT_NEAR(rise(8), 0.0254, 1e-12);
}

TEST_F(Window, FairsLiveUnderTheMouse) {
    click("fairLive");
    drag(window->canvas(), pixel(8), pixel(8) + QPoint(0, -5));
    EXPECT_EQ(project().fairing.anchors, Selection{8});
    EXPECT_GT(project().working[8].y, project().measured.points[8].y);
    EXPECT_EQ(workspace().scene().outside, 0U);
    EXPECT_LT(workspace().scene().now.extrema, workspace().scene().baseline->fairness.extrema);
}

TEST_F(Window, CellsGoToAndComeFromASpreadsheet) {
    document().select({1, 2});
    trigger("copy");
    EXPECT_EQ(QApplication::clipboard()->text().replace(',', '.'), "354\t91.14\n472\t99.56\n");
    QApplication::clipboard()->setText("354\t91,2\r\n472\t99,5\r\n");
    trigger("pasteCells");
    EXPECT_EQ(project().working[2], (Point{472, 99.5}));
    EXPECT_EQ(document().history().count(), 1U);
}

TEST_F(Window, TheEdgeButtonsZoomTheGraphsToo) {
    load(naca_section("2412", {31}));
    trigger("toNose");
    EXPECT_LT(find<Plot>("curvature").content().x_range.value().second, 0.3);
    trigger("toTrailingEdge");
    EXPECT_GT(find<Plot>("curvature").content().x_range.value().first, 0.6);
}

} // namespace

} // namespace batten::ui
