#include "core/io/files.h"
#include "tests/ui/window_fixture.h"
#include "ui/canvas/span_layers.h"
#include "ui/charts/plot.h"
#include "ui/charts/span_view.h"

#include <QListWidget>
#include <QMouseEvent>

namespace batten::ui {
namespace {

// What the window shows must stand in the manual, so neither can change alone.
void expect_quoted(const QString& shown) {
    const QString page = qs(read_file(BATTEN_SOURCE_DIR "/docs/walkthrough.md")).simplified();
    EXPECT_TRUE(!shown.isEmpty() && page.contains(shown)) << shown.toStdString();
}

TEST_F(Window, Walkthrough) {
    Canvas& canvas = window->canvas();

    // 1. See the fault.
    EXPECT_EQ(canvas.viewport().stretch, 5);
    auto& findings = find<QListWidget>("findings");
    wait_for([&] { return findings.count() > 0; });
    const QListWidgetItem* concave = findings.findItems("concave", Qt::MatchContains).at(0);
    expect_quoted(concave->text());
    EXPECT_TRUE(findings.viewport()->rect().contains(findings.visualItemRect(concave).center()));
    const double whole = canvas.viewport().scale;
    QTest::mouseClick(findings.viewport(), Qt::LeftButton, {}, findings.visualItemRect(concave).center());
    EXPECT_GT(canvas.viewport().scale, 2 * whole);
    EXPECT_TRUE(find<Plot>("curvature").content().x_range.has_value());
    trigger("showAll");
    EXPECT_EQ(canvas.viewport().scale, whole);
    EXPECT_FALSE(find<Plot>("curvature").content().x_range.has_value());

    // 2. Look at a triangle.
    EXPECT_TRUE(find<QWidget>("spanView").isVisible());
    const QPoint between = (pixel(2) + pixel(3)) / 2;
    QMouseEvent hover(QEvent::MouseMove, between, canvas.mapToGlobal(between), Qt::NoButton, {}, {});
    QApplication::sendEvent(&canvas, &hover);
    wait_for([&] { return exhibit_of(workspace()).has_spans(); });
    EXPECT_EQ(exhibit_of(workspace()).span, 2U);
    expect_quoted(span_items(exhibit_of(workspace())).front().label);

    // 3. Check the tolerance.
    expect_quoted('`' + find<QLineEdit>("tolerance").text() + '`');
    QTest::mouseDClick(&canvas, Qt::LeftButton, {}, pixel(1));
    EXPECT_EQ(project().fairing.anchors, Selection{1});
    trigger("undo");

    // 4. Press Fair.
    click("fairButton");
    finish();
    click("toStart");
    click("stepForward");
    EXPECT_FALSE(exhibit_of(workspace()).shifts.empty());
    click("toEnd");
    expect_quoted(status());

    // 5. Demand a shape.
    type(find<QLineEdit>("tolerance"), "2%y");
    trigger("selectAll");
    choose(find<QComboBox>("shape"), 1);
    wait_for([&] { return find<QLabel>("notice").text().contains("impossible"); });
    EXPECT_TRUE(find<QLabel>("notice").isVisible() && find<QPushButton>("applyTolerance").isVisible());
    expect_quoted(find<QPushButton>("applyTolerance").text());
    click("applyTolerance");
    finish();
    click("toEnd");
    EXPECT_EQ(workspace().scene().outside + workspace().scene().now.inflections, 0U);

    // 6. Watch the published run.
    expect_quoted(find<QAbstractButton>("moreFairing").text());
    click("moreFairing");
    EXPECT_TRUE(find<QPushButton>("publishedRun").isVisible());
    expect_quoted(find<QPushButton>("publishedRun").text());
    click("publishedRun");
    finish();
    EXPECT_EQ(playback().steps().size(), 1001U);
    click("toEnd");
    expect_quoted(status().section(" · ", 2, 2));

    // 7. Look at the curve.
    expect_quoted(find<QAbstractButton>("moreCurves").text());
    choose(find<QComboBox>("comparedKind"), 1 + static_cast<int>(ContourKind::bspline));
    wait_for([&] { return find<QLabel>("contourFigures").text().contains("B-spline"); });
    EXPECT_EQ(results().contour.get()->curves.at(0).uncounted_crossings, 0U);
    EXPECT_EQ(results().contour.get()->curves.at(0).fairness.inflections, 0U);
    EXPECT_EQ(results().contour.get()->curves.at(1).fairness.inflections, 5U);
    EXPECT_EQ(results().contour.get()->curves.at(1).uncounted_crossings, 1U);
    EXPECT_TRUE(find<Plot>("curvature").content().note.contains("inside the dead band"));

    // 8. Export.
    trigger("export", {accept, naming("tail.dxf")});
    trigger("export", {accept, naming("tail.csv")});
    for (const char* name : {"tail.dxf", "tail.csv"}) {
        EXPECT_LT(farthest_off(read_profile(path(name)).profile.points, shown_curve()->curve), 0.05) << name;
    }
    trigger("save", {naming("tail.batten")});
    EXPECT_EQ(open_file(path("tail.batten")).project.working, project().working);
}

} // namespace

} // namespace batten::ui
