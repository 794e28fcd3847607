#include "core/io/files.h"
#include "core/model/fin/loft.h"
#include "core/model/shape/shape.h"
#include "tests/ui/window_fixture.h"
#include "ui/charts/plot.h"

#include <QListWidget>
#include <QTableView>

namespace batten::ui {
namespace {

class OneShape : public Window {
protected:
    OneShape() { load(test::noisy_naca("4412", 36, 2e-4)); }

    void export_as(const QString& name) { trigger("export", {accept, naming(name)}); }

    void expect_is_the_shown_curve(const QString& name) {
        EXPECT_LT(farthest_off(read_profile(path(name)).profile.points, shown_curve()->curve),
                  shape_agreement * chord_of(project().measured))
            << name.toStdString();
    }

    /// As the user presses it: in the field that has the focus.
    void press_undo_in(QWidget& field) {
        window->activateWindow();
        field.setFocus();
        wait_for([&] { return field.hasFocus(); });
        QTest::keyClick(window->windowHandle(), Qt::Key_Z, Qt::ControlModifier);
    }
};

TEST_F(OneShape, TheDefaultDrawingFollowsEachFairing) {
    export_as("measured.dxf");
    expect_is_the_shown_curve("measured.dxf");
    document().select({10, 11, 12, 13, 14, 15});
    trigger("fairSelection");
    click("toEnd");
    export_as("part.dxf");
    expect_is_the_shown_curve("part.dxf");
    fair_to_the_end();
    for (const QString name : {"all.dxf", "all.csv"}) {
        export_as(name);
        expect_is_the_shown_curve(name);
    }
    EXPECT_NE(read_file(path("measured.dxf")), read_file(path("part.dxf")));
    EXPECT_NE(read_file(path("part.dxf")), read_file(path("all.dxf")));
}

TEST_F(OneShape, NoFormatGetsTheSplineOfAnEarlierFairing) {
    enter("tolerance", "0.005%c");
    fair_to_the_end();
    const size_t earlier = shown_curve()->assessment.inflections;
    enter("tolerance", "0.1%c");
    fair_to_the_end();
    const size_t now = shown_curve()->assessment.inflections;
    ASSERT_LT(now, earlier);
    EXPECT_TRUE(status().contains(QString("→ %1 · extrema").arg(now)));
    for (const QString name : {"a.dxf", "a.step"}) {
        export_as(name);
        EXPECT_TRUE(message().contains(QString("inflections %1,").arg(now))) << message().toStdString();
        expect_is_the_shown_curve(name);
    }
}

TEST_F(OneShape, ADraggedControlPointReachesTablesAndFins) {
    fair_to_the_end();
    const Points before = project().working;
    drag_control(3, {0, -8});
    EXPECT_GT(largest_distance(project().working, before), 0.002);
    export_as("edited.csv");
    expect_is_the_shown_curve("edited.csv");
    EXPECT_TRUE(message().startsWith("Written with notes")) << message().toStdString();

    trigger("beginFin");
    wait_for([&] { return results().fin.get() != nullptr || results().fin.is_current(); });
    ASSERT_NE(results().fin.get(), nullptr) << results().fin.problem().toStdString();
    const Points root = cut_at(results().fin.get()->loft.surface, 0).profile.points;
    EXPECT_LT(farthest_off(Frame{{}, {1.0 / 250, 0}}.to_world(root), shown_curve()->curve), shape_agreement);
}

TEST_F(OneShape, AnExportIsNoStepAndKeepsItsChoices) {
    enter("anchors", "5");
    enter("anchors", "7");
    trigger("undo");
    const Document::Version version = document().version();
    trigger("export", {filling("250mm"), naming("first.dxf")});
    EXPECT_TRUE(document().version() == version);
    EXPECT_TRUE(find<QAction>("redo").isEnabled());
    trigger("undo");
    EXPECT_TRUE(project().fairing.anchors.empty());
    export_as("second.dxf");
    EXPECT_NEAR(chord_of(read_profile(path("second.dxf")).profile), 250, 0.1);
    trigger("save", {naming("kept.batten")});
    EXPECT_EQ(open_file(path("kept.batten")).project.export_options.chord.value().value, 250);
}

TEST_F(OneShape, AFairingAndItsSettingsAreOneStep) {
    enter("anchors", "5");
    const Section before = project();
    auto& tolerance = find<QLineEdit>("tolerance");
    enter("tolerance", "0.02%c");
    type(tolerance, "0.03%c");
    fair_to_the_end();
    EXPECT_EQ(document().history().count(), 2U);
    EXPECT_EQ(find<QListWidget>("history").item(1)->text(), "Anchors: 5");
    EXPECT_EQ(find<QListWidget>("history").item(2)->text(), "Fair · Tolerance: 0.03%c");
    press_undo_in(tolerance);
    EXPECT_TRUE(project() == before);
    EXPECT_EQ(tolerance.text(), "0.05%c");
    trigger("redo");
    EXPECT_EQ(tolerance.text(), "0.03%c");
    EXPECT_NE(project().working, before.working);
}

TEST_F(OneShape, AScansReportHasTheWindowsFiguresAndNoneOfItsNoise) {
    trigger("sample5");
    trigger("export", {pressing(QMessageBox::Ok)});
    trigger("fair");
    trigger("sectionDockAction");
    auto& table = find<QTableWidget>("sectionTable");
    wait_for([&] { return table.rowCount() > 0; });
    EXPECT_TRUE(table.isColumnHidden(1));
    const QStringList lines = report_text().split('\n');
    for (const int row : {0, 2, 4}) {
        const QString name = table.item(row, 0)->text();
        EXPECT_EQ(lines.filter(name).value(0).simplified(), name + ' ' + table.item(row, 2)->text());
    }
}

TEST_F(OneShape, AStationIsShownTypedAndReportedInTheFinsMillimetres) {
    trigger("beginFin");
    enter("tolerance", "0.1mm");
    EXPECT_EQ(find<QLineEdit>("tolerance").text(), "0.1mm");
    fair_to_the_end();
    const auto largest_move = [&] { return status().section("largest move ", 1).section(" mm", 0, 0).toDouble(); };
    const double first = largest_move();
    EXPECT_NEAR(first, 250 * largest_distance(project().working, project().measured.points), 1e-3);
    enter("stationChord", "2000");
    EXPECT_EQ(find<QLineEdit>("tolerance").text(), "0.1mm");
    EXPECT_NEAR(largest_move(), 8 * first, 0.01);
    EXPECT_TRUE(status().contains("outside the tolerance")) << status().toStdString();
    EXPECT_NEAR(find<QTableView>("points").model()->index(0, 0).data().toDouble(), 2000, 1);
    EXPECT_NEAR(bounding_box(find<Plot>("deviation").content().series.front().points).high.y, 0.1, 1e-9);

    trigger("undo");
    const QString report = report_text().simplified();
    for (const QString& expected :
         QStringList{"Stations: 2; span 500 mm", "Station 1:", "Station 2:", "Tolerance 0.1mm", status()}) {
        EXPECT_TRUE(report.contains(expected))
            << expected.toStdString() << report.section("Station 1:", 1).left(200).toStdString();
    }
}

TEST_F(OneShape, APassNamesThePointsThatItLeavesOut) {
    trigger("sample5");
    trigger("fair");
    trigger("export", {[](QDialog& dialog) {
                           type(in<QLineEdit>(dialog, "samples"), "201");
                           accept(dialog);
                       },
                       naming("nominal.csv")});
    trigger("nominal", {naming("nominal.csv")});
    enter("band", "1mm");
    const QString aside = QString("not counted: %1 of them").arg(project().scan.outliers().size());
    wait_for([&] { return status().startsWith("Pass"); });
    for (const QString& text : {status(), find<QLabel>("comparisonVerdict").text(), report_text().simplified()}) {
        EXPECT_TRUE(text.contains(aside) && !text.contains("all points")) << text.left(300).toStdString();
    }
}

TEST_F(OneShape, AnExportNamesTheChangesOfSignInTheDeadBand) {
    Points dip;
    for (size_t i = 0; i <= 40; ++i) {
        const double x = ratio(i, 40) - 0.5;
        dip.push_back({x, square(x) * (dead_band / 4 - square(x) / 3)});
    }
    load(make_profile(dip));
    EXPECT_EQ(shown_curve()->assessment.inflections, 0U);
    EXPECT_TRUE(find<Plot>("curvature").content().note.endsWith("not counted: 2"));
    export_as("dip.dxf");
    EXPECT_TRUE(message().endsWith("changes of sign inside the dead band: 2")) << message().toStdString();
}

TEST_F(OneShape, TheDialogShowsWhatItWillWrite) {
    trigger("export", {[this](QDialog& dialog) {
                EXPECT_FALSE(in<QLineEdit>(dialog, "offset").isVisible());
                type(in<QLineEdit>(dialog, "chord"), "200mm");
                const QLabel& figures = in<QLabel>(dialog, "exportFigures");
                wait_for([&] { return figures.text().startsWith("200"); });
                const Points picture = in<Plot>(dialog).content().series.at(0).points;
                EXPECT_LT(
                    farthest_off(Frame{{}, {200 / chord_of(project().measured), 0}}.to_world(project().working),
                                 picture),
                    0.01);
                in<QAbstractButton>(dialog, "moreExport").click();
                type(in<QLineEdit>(dialog, "offset"), "wide");
                EXPECT_TRUE(in<QLabel>(dialog, "offsetRefusal").isVisible());
                dialog.reject();
            }});
}

TEST_F(OneShape, AnOldProjectWithTwoShapesLetsTheUserKeepEither) {
    Section old = project();
    fit_section(old);
    old.working = old.measured.points;
    old.faired.clear();
    check_views(old);
    write_file(path("old.batten"), design_text(Design::of(old)));
    trigger("open", {naming("old.batten")});
    EXPECT_TRUE(find<QLabel>("notice").isVisible() && find<QPushButton>("keepSpline").isVisible());
    const Points dashed = shown_curve()->second_curve;
    click("keepSpline");
    EXPECT_EQ(shown_curve()->curve, dashed);
    EXPECT_FALSE(find<QLabel>("notice").isVisible());
    trigger("undo");
    click("keepPoints");
    EXPECT_EQ(project().working, old.working);
    EXPECT_TRUE(shown_curve()->second_curve.empty());
}

} // namespace
} // namespace batten::ui
