#include "core/io/files.h"
#include "core/io/fin_files.h"
#include "core/model/fin/loft.h"
#include "core/model/fin/stations.h"
#include "core/model/shape/shape.h"
#include "core/model/spline_edits.h"
#include "core/model/verdict.h"
#include "tests/ui/window_fixture.h"
#include "ui/charts/plot.h"
#include "ui/fin/shading.h"

#include <QDockWidget>
#include <QHeaderView>
#include <QImage>
#include <QSlider>

#include <map>

namespace batten::ui {
namespace {

TEST_F(Window, AFinIsMadeEditedSavedAndUndone) {
    load(naca_section("0012", {41}));
    EXPECT_FALSE(find<QDockWidget>("sectionsDock").isVisible() || find<QWidget>("finView").isVisible());
    trigger("beginFin");
    EXPECT_TRUE(find<QDockWidget>("sectionsDock").isVisible() && find<QWidget>("finView").isVisible());
    find<QTableWidget>("stations").selectRow(1);
    enter("stationChord", "5in");
    enter("stationSpan", "0");
    EXPECT_EQ(document().design().stations[1].place.span, 500);
    enter("stationSpan", "400");

    // Half way along a ruled surface.
    find<QSlider>("cutSlider").setValue(500);
    wait_for([&] { return find<QLabel>("cutFigures").text().startsWith("At 200 mm: chord 188.5 mm"); });
    EXPECT_FALSE(find<Plot>("cutCurvature").content().series.empty());

    enter("tolerance", "0.02%c");
    EXPECT_EQ(document().design().section(0).fairing.tolerance.value, 0.05);
    trigger("save", {naming("fin.batten")});
    EXPECT_TRUE(open_file(path("fin.batten")).design() == document().design());
    document().go_to(0);
    EXPECT_FALSE(find<QDockWidget>("sectionsDock").isVisible() || find<QWidget>("finView").isVisible());
}

TEST_F(Window, TheSampleFinShowsItsStripesAndIsExported) {
    trigger("sample6");
    wait_for([&] { return results().fin.get() != nullptr; });
    const QImage zebra = find<QWidget>("finView").grab().toImage();
    int changes = 0;
    for (int y = 1; y < zebra.height(); ++y) {
        const auto dark = [&](int row) { return qGray(zebra.pixel(zebra.width() / 2, row)) < 110; };
        changes += dark(y) != dark(y - 1) ? 1 : 0;
    }
    EXPECT_GT(changes, 6);

    const size_t lofts = results().fin.runs();
    find<QTableWidget>("stations").selectRow(1);
    EXPECT_TRUE(results().fin.is_current() && results().fin.runs() == lofts);

    trigger("export", {accept, naming("fin.step")});
    EXPECT_NE(read_file(path("fin.step")).find("MANIFOLD_SOLID_BREP"), std::string::npos);
    trigger("exportFin", {[](QDialog& dialog) {
                              choose(in<QComboBox>(dialog, "finOutput"), 3);
                              type(in<QLineEdit>(dialog, "ribPlaces"), "50 100");
                              type(in<QLineEdit>(dialog, "skin"), "1");
                              accept(dialog);
                          },
                          naming("rib.dxf")});
    EXPECT_TRUE(message().contains("rib-2.dxf")) << message().toStdString();
    const auto height = [](const Profile& outline) { return bounding_box(outline.points).size().y; };
    EXPECT_NEAR(height(read_profile(path("rib-2.dxf")).profile),
                height(cut_at(results().fin.get()->loft.surface, 100).profile) - 2, 0.02);
}

TEST_F(Window, AMeshOpensAsAFin) {
    load(naca_section("0012", {41}));
    trigger("beginFin");
    trigger("exportFin", {[](QDialog& dialog) {
                              choose(in<QComboBox>(dialog, "finOutput"), 2);
                              accept(dialog);
                          },
                          naming("plank.stl")});
    trigger("open", {naming("plank.stl"),
                     [](QDialog& dialog) {
                         type(in<QLineEdit>(dialog, "stationCount"), "3");
                         accept(dialog);
                     },
                     pressing(QMessageBox::Discard)});
    ASSERT_EQ(document().design().stations.size(), 3U);
    wait_for([&] { return find<QLabel>("loftFigures").text().contains("The mesh deviates"); });
    EXPECT_NEAR(find<QTableWidget>("stations").item(1, 4)->text().toDouble(), 30, 0.3);
}

TEST_F(Window, ARangeOfABodyIsSetByEyeAndItsCutOpensAsAProfile) {
    load(naca_section("0012", {41}));
    trigger("beginFin");
    body_file(path("plank.step"), loft(document().design())).write();
    const Answer dragging = [](QDialog& dialog) {
        auto& view = in<QWidget>(dialog, "bodyView1");
        auto& to = in<QLineEdit>(dialog, "spanTo");
        const int middle = view.height() / 2;
        // A click on the body names a point, once the body is shown.
        wait_for([&] {
            view.repaint();
            QTest::mouseClick(&view, Qt::LeftButton, {}, {view.width() / 3, middle});
            return !in<QLineEdit>(dialog, "nearPoint").text().isEmpty();
        });
        for (int x = view.width() - 1; to.text().isEmpty() && x > view.width() / 2; x -= 4) {
            QTest::mousePress(&view, Qt::LeftButton, {}, {x, 2});
            QTest::mouseMove(&view, {view.width() / 2, 2});
            QTest::mouseRelease(&view, Qt::LeftButton, {}, {view.width() / 2, 2});
        }
        accept(dialog);
    };
    trigger("openFin", {naming("plank.step"), dragging, pressing(QMessageBox::Discard)});
    ASSERT_TRUE(document().design().mesh);
    EXPECT_NEAR(document().design().stations.back().place.span, 250, 5);
    EXPECT_TRUE(find<QTableWidget>("stations").verticalHeader()->isVisible());

    wait_for([&] { return results().fin.is_current(); });
    const Points shown = cut_at(results().fin.get()->loft.surface, 100).profile.points;
    trigger("openCut");
    ASSERT_FALSE(document().is_fin());
    EXPECT_LT(farthest_off(project().working, shown), 0.01);
}

TEST_F(Window, TheStripesOfAnExtrusionAreStraight) {
    load(naca_section("0012", {41}));
    trigger("beginFin");
    wait_for([&] { return results().fin.get() != nullptr; });
    const FinStudy& study = *results().fin.get();
    const auto shader = fin_shader(FinShading::zebra_along, study,
                                   Camera::on(study.mesh, StandardView::oblique, false, {600, 400}), {});
    std::map<std::pair<long, long>, int> greys;
    for (const FinVertex& vertex : study.mesh.vertices) {
        if (std::abs(vertex.normal.z) < 0.5 && vertex.position.x < 249) {
            const int grey = qGray(shader(vertex));
            const std::pair line(std::lround(1e3 * vertex.position.x), std::lround(1e3 * vertex.position.y));
            ASSERT_NEAR(greys.try_emplace(line, grey).first->second, grey, 1);
        }
    }
    const auto [darkest, lightest] =
        std::ranges::minmax_element(greys, {}, [](const auto& entry) { return entry.second; });
    EXPECT_GT(lightest->second - darkest->second, 150);
}

} // namespace

TEST_F(Window, AStationKeepsItsNoseWhenGivenAChordAndTakesMillimetres) {
    const Profile unit_chord = naca_section("0012", {41});
    Profile placed = unit_chord.with_points(Frame{{90, 5}, {300, 0}}.to_world(unit_chord.points));
    placed.unit = Unit::millimetre;
    load(placed);
    trigger("beginFin");
    enter("stationChord", "301");
    EXPECT_LT(distance(station_frame(document().design(), document().station()).to_world(Point{90, 5}), {90, 5}),
              1e-9);

    load(unit_chord);
    trigger("beginFin");
    enter("tolerance", "0.2mm");
    EXPECT_NEAR(project().fairing.tolerance.value, 0.2 / 250, 1e-12);
}

TEST_F(Window, AnEditedSplineIsAFindingAndTheFinFollowsIt) {
    load(naca_section("0012", {41}));
    trigger("beginFin");
    document().edit("Move", [](Section& section) {
        move_control_point(section, 1, shape_spline(section).control_points()[1] + Point{0, 0.03});
    });
    EXPECT_EQ(section_findings(project()).at(0).message.code, Code::spline_outside_tolerance);
    EXPECT_GT(loft(document().design()).stations.at(0).max_deviation, 1);
}

TEST_F(Window, RibsAreReplacedOnlyAfterAQuestion) {
    load(naca_section("0012", {41}));
    trigger("beginFin");
    write_file(path("rib-1.dxf"), "kept");
    const Answer ribs = [](QDialog& dialog) {
        choose(in<QComboBox>(dialog, "finOutput"), 3);
        accept(dialog);
    };
    trigger("exportFin", {ribs, naming("rib.dxf"), pressing(QMessageBox::No)});
    EXPECT_EQ(read_file(path("rib-1.dxf")), "kept");
    trigger("exportFin", {ribs, naming("rib.dxf"), pressing(QMessageBox::Yes)});
    EXPECT_NE(read_file(path("rib-1.dxf")).find("SPLINE"), std::string::npos);
}

} // namespace batten::ui
