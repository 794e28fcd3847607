#include "core/io/files.h"
#include "tests/ui/window_fixture.h"
#include "ui/canvas/ends_canvas.h"
#include "ui/charts/plot.h"
#include "ui/xfoil/xfoil.h"

#include <QClipboard>
#include <QImage>
#include <QListWidget>
#include <QMessageBox>
#include <QMimeData>
#include <QUrl>

namespace batten::ui {
namespace {

TEST_F(Window, ExportsTablesDrawingsAndPictures) {
    click("publishedRun");
    finish();
    trigger("export", {accept, naming("tail.dxf")});
    EXPECT_NE(read_file(path("tail.dxf")).find("SPLINE"), std::string::npos);
    EXPECT_EQ(playback().steps().size(), 1001U);
    trigger("export", {[](QDialog& dialog) {
                           choose(in<QComboBox>(dialog, "format"), 2);
                           accept(dialog);
                       },
                       naming("tail")});
    EXPECT_EQ(read_profile(path("tail.csv")).profile.points, project().working);
    trigger("canvasPicture", {naming("a.png")});
    trigger("curvaturePicture", {naming("b.svg")});
    trigger("report", {naming("c.pdf")});
    EXPECT_EQ(QImage(folder.filePath("a.png")).size(), 2 * window->canvas().size());
    EXPECT_NE(read_file(path("b.svg")).find("Curvature (1/mm)"), std::string::npos);
    EXPECT_TRUE(read_file(path("c.pdf")).starts_with("%PDF"));
}

TEST_F(Window, AsksAboutUnsavedWorkAndReopensIt) {
    enter("anchors", "4");
    const Section edited = project();
    answering([&] { EXPECT_FALSE(window->close()); }, {pressing(QMessageBox::Cancel)});
    trigger("sample2", {pressing(QMessageBox::Save), naming("work")});
    EXPECT_EQ(project().working.size(), 10U);
    trigger("open", {naming("work.batten")});
    EXPECT_TRUE(project() == edited);
    EXPECT_EQ(FileActions::recent_files().value(0), folder.filePath("work.batten"));
}

TEST_F(Window, DroppedFileOpensWithoutStoppingAnExport) {
    std::atomic<bool> released = false;
    bool exported = false;
    workspace().tasks.writing.start(
        [&](const JobControl&) {
            released.wait(false);
            return true;
        },
        [&](bool) { exported = true; }, [](const QString&) {});
    export_file(path("dropped.dat"), {naca_section("0012", {11})});
    QMimeData dragged;
    dragged.setUrls({QUrl::fromLocalFile(folder.filePath("dropped.dat"))});
    QDragEnterEvent enter({300, 300}, Qt::CopyAction, &dragged, Qt::LeftButton, {});
    QDropEvent drop({300, 300}, Qt::CopyAction, &dragged, Qt::LeftButton, {});
    QApplication::sendEvent(window.get(), &enter);
    QApplication::sendEvent(window.get(), &drop);
    wait_for([&] { return project().working.size() == 21; });
    answering([&] { EXPECT_FALSE(window->close()); }, {[&](QDialog& box) {
                  released = true;
                  released.notify_all();
                  pressing(QMessageBox::No)(box);
              }});
    EXPECT_TRUE(exported);
}

TEST_F(Window, FailedOpenLeavesTheDocument) {
    const Section before = project();
    write_file(path("bad.batten"), "{\"format\": ");
    trigger("open", {naming("bad.batten"), pressing(QMessageBox::Ok)});
    EXPECT_TRUE(project() == before);
}

TEST_F(Window, PastedTableIsSettledInThePreview) {
    QApplication::clipboard()->setText("7.5 0 0 2.5 9.1\n3.5 1 0.4 1.5 2.2\n9.5 2 0.5 7.5 4.4\n1.5 3 0 3.5 1.3\n");
    trigger("paste", {[](QDialog& dialog) {
                type(in<QLineEdit>(dialog, "columns"), "2,3");
                choose(in<QComboBox>(dialog, "unit"), 1 + static_cast<int>(Unit::inch));
                accept(dialog);
            }});
    EXPECT_EQ(project().working.at(2), (Point{2, 0.5}));
    EXPECT_EQ(project().measured.unit, Unit::inch);
}

TEST_F(Window, ContoursAreComparedTabulatedAndRefined) {
    trigger("sample2");
    choose(find<QComboBox>("comparedKind"), 1 + static_cast<int>(ContourKind::bspline));
    wait_for([&] { return find<QLabel>("contourFigures").text().contains("B-spline"); });
    EXPECT_TRUE(find<QLabel>("contourFigures").text().startsWith("Fair contour: inflections 0, extrema 0"));
    answering([&] { click("spanTableButton"); },
              {[](QDialog& dialog) {
                   EXPECT_EQ(in<QTableWidget>(dialog, "spanTable").item(3, 3)->text(), "18.335");
                   accept(dialog);
               },
               naming("spans.csv")});
    EXPECT_TRUE(read_file(path("spans.csv")).starts_with("span,x (mm)"));
    answering([&] { click("insertPointsButton"); }, {filling("0.5")});
    EXPECT_GT(project().working.size(), 15U);
}

TEST_F(Window, ComparesMethodsAndTakesANominal) {
    document().replace(Design::of(published_tail()));
    trigger("compare", {[](QDialog& dialog) {
                wait_for([&] { return in<Plot>(dialog).content().series.size() == 4; });
                EXPECT_EQ(in<QTableWidget>(dialog, "comparison").item(1, 4)->text(), "1.64 mm");
                in<QTableWidget>(dialog, "comparison").selectRow(0);
                accept(dialog);
            }});
    EXPECT_EQ(project().fairing.method, Method::optimal);
    export_file(path("other.csv"), {make_profile({{0, 0}, {1, 1}, {2, 0}}, Unit::inch)});
    trigger("nominal", {naming("other.csv")});
    EXPECT_NEAR(project().nominal.value().points[2].x, 50.8, 1e-12);
}

TEST_F(Window, FairsAFolder) {
    export_file(path("good.dat"), {test::noisy_naca("2412", 41, 1e-4)});
    write_file(path("bad.dat"), "nothing");
    trigger("batch", {[&](QDialog& dialog) {
                in<QLineEdit>(dialog, "sourceFolder").setText(folder.path());
                in<QLineEdit>(dialog, "targetFolder").setText(folder.filePath("out"));
                in<QPushButton>(dialog, "start").click();
                wait_for([&] { return in<QLabel>(dialog, "batchSummary").text() == "Faired 1 of 2 files."; });
                EXPECT_EQ(in<QTableWidget>(dialog, "batchTable").rowCount(), 2);
                dialog.reject();
            }});
    EXPECT_EQ(measure_fairness(read_profile(path("out/good.dat")).profile).inflections, 0U);
}

TEST_F(Window, TransitionFollowsItsEndsAndListsOthers) {
    trigger("transition", {[](QDialog& dialog) {
                auto& list = in<QListWidget>(dialog, "solutions");
                wait_for([&] { return list.count() == 1; });
                EXPECT_EQ(list.item(0)->text(), "Length 2.3424082, loop-free");
                auto& canvas = in<EndsCanvas>(dialog);
                const QPoint start = canvas.handle_at(0, EndsCanvas::Handle::position).toPoint();
                drag(canvas, canvas.handle_at(0, EndsCanvas::Handle::tangent).toPoint(), start + QPoint(60, -60));
                in<QPushButton>(dialog, "findAll").click();
                wait_for([&] { return list.count() > 2; });
                accept(dialog);
            }});
    EXPECT_NEAR(degrees(angle_of(project().working[1])), 45, 1);
}

TEST_F(Window, RebuildsADentAndUndoes) {
    Profile dented = naca_section("0012", {41});
    dented.points[20].y -= 0.003;
    load(dented);
    document().select({18, 22});
    trigger("rebuild", {[&](QDialog& dialog) {
                wait_for([&] { return !workspace().view.proposal.empty(); });
                EXPECT_TRUE(in<QLabel>(dialog, "rebuildVerdict").text().endsWith("outside the tolerance: 1"));
                accept(dialog);
            }});
    EXPECT_EQ(workspace().scene().now.inflections, 0U);
    trigger("undo");
    EXPECT_EQ(project().working, dented.points);
}

TEST_F(Window, ComparesPolarsByXfoil) {
    trigger("naca", {filling("0012")});
    trigger("polars", {[this](QDialog& dialog) {
                type(in<QLineEdit>(dialog, "firstAngle"), "3");
                type(in<QLineEdit>(dialog, "lastAngle"), "4");
                in<QPushButton>(dialog, "start").click();
                auto& table = in<QTableWidget>(dialog, "polarTable");
                wait_for([&] { return table.rowCount() == 2; });
                EXPECT_NEAR(table.item(1, 2)->text().section('/', 0, 0).toDouble(), 0.428, 0.01);
                answering([&] { in<QPushButton>(dialog, "exportPolar").click(); }, {naming("polar.csv")});
                dialog.reject();
            }});
    EXPECT_NE(read_file(path("polar.csv")).find("\n4,1000000,0,9,0.42"), std::string::npos);
}

TEST(Xfoil, AStalledStartDoesNotSpoilTheSweep) {
    const std::vector<PolarPoint> polar =
        viscous_polar(naca_section("2412"), {{.reynolds = 2e5}, {-29, -2, 0, 2}}, {});
    for (const PolarPoint& point : std::span(polar).subspan(1)) {
        EXPECT_EQ(point.outcome, PolarPoint::Outcome::converged) << point.alpha;
        // Thin-airfoil theory gives -0.053.
        EXPECT_NEAR(point.cm, -0.053, 0.02);
    }
}

TEST(Xfoil, StopsAtItsTimeLimitAndWhenCancelled) {
    PolarRequest request{{}, std::vector<double>(20'000, 2), 0.2};
    EXPECT_EQ(viscous_polar(naca_section("0012"), request, {}).back().outcome, PolarPoint::Outcome::not_reached);
    const std::stop_source stop;
    stop.request_stop();
    EXPECT_THROW(viscous_polar(naca_section("0012"), request, {stop.get_token(), {}}), Cancelled);
}

TEST_F(Window, BadRowsAreMendedInThePreview) {
    write_file(path("typed.csv"), "x,y\n0,0\n1,0.4\n2,O.5\n3,0.45\n4,0.3\n5,0\n");
    trigger("open", {naming("typed.csv"), [](QDialog& dialog) {
                         auto& rows = in<QTableWidget>(dialog, "badRowsTable");
                         wait_for([&] { return rows.rowCount() == 1; });
                         EXPECT_EQ(rows.verticalHeaderItem(0)->text(), "4");
                         rows.item(0, 0)->setText("2,0.5");
                         accept(dialog);
                     }});
    EXPECT_EQ(project().working.at(2), (Point{2, 0.5}));
}

} // namespace
} // namespace batten::ui
