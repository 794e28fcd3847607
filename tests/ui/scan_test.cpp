#include "core/io/files.h"
#include "tests/ui/window_fixture.h"
#include "ui/charts/plot.h"

#include <QDate>
#include <QDockWidget>

namespace batten::ui {
namespace {

TEST_F(Window, AScanIsRecoveredAndAnOutlierTakenBack) {
    trigger("sample5");
    const size_t count = project().working.size();
    EXPECT_EQ(find<QLineEdit>("tolerance").text(), "auto");
    EXPECT_FALSE(find<QWidget>("curvature").isVisible() || find<QWidget>("graphTabs").isVisible());
    trigger("fair");
    EXPECT_TRUE(find<QWidget>("curvature").isVisible() && find<QWidget>("deviation").isVisible());
    EXPECT_TRUE(find<QLabel>("outlook").text().startsWith("Noise "))
        << find<QLabel>("outlook").text().toStdString();
    const std::vector<size_t> outliers = project().scan.outliers();
    ASSERT_FALSE(outliers.empty());

    const AsidePoint outlier = *std::ranges::find(project().scan.aside, outliers.front(), &AsidePoint::number);
    window->canvas().zoom(30, window->canvas().viewport().to_pixel(outlier.position));
    QTest::mouseClick(&window->canvas(), Qt::LeftButton, {},
                      window->canvas().viewport().to_pixel(outlier.position).toPoint());
    finish();
    EXPECT_EQ(project().scan.taken_back, std::vector{outlier.number});
    EXPECT_EQ(std::ranges::count(project().measured.points, outlier.position), 1);
    trigger("undo");
    EXPECT_EQ(project().scan.outliers(), outliers);

    trigger("save", {naming("scan.batten")});
    EXPECT_TRUE(open_file(path("scan.batten")).project == project());
    trigger("export", {accept, naming("scan.dxf")});
    EXPECT_TRUE(message().contains("control points"));
    trigger("undo");
    EXPECT_TRUE(project().scan.unordered && project().working.size() == count);
}

TEST_F(Window, ATightToleranceGetsAnOfferAndAScanTheAutomaticOne) {
    load(test::noisy_naca("2412", 600, 4e-4));
    EXPECT_TRUE(find<QPushButton>("recover").isVisible());
    enter("tolerance", "0.02%c");
    trigger("fair");
    click("toEnd");
    EXPECT_GT(workspace().scene().now.inflections, 20U);
    wait_for([&] { return find<QPushButton>("applyTolerance").isVisible(); });
    click("applyTolerance");
    finish();
    click("toEnd");
    EXPECT_LE(workspace().scene().now.inflections, 2U);
}

TEST_F(Window, AProbesRadiusIsTakenOff) {
    Points centres;
    for (size_t i = 0; i <= 60; ++i) {
        centres.push_back(51.5 * heading(0.03 * static_cast<double>(i)));
    }
    load(make_profile(centres, Unit::millimetre));
    enter("probeRadius", "1.5mm");
    enter("tolerance", "auto");
    trigger("fair");
    EXPECT_NEAR(norm(project().working.at(30)), 50, 1e-3);
}

TEST_F(Window, WhatWasBuiltIsComparedWithItsNominal) {
    load(naca_section("0013", {61}));
    trigger("scale", {filling("200mm")});
    export_file(path("nominal.dat"), {naca_section("0012", {61})});
    EXPECT_FALSE(find<QDockWidget>("comparisonDock").isVisible());
    trigger("nominal", {naming("nominal.dat")});
    EXPECT_TRUE(find<QDockWidget>("comparisonDock").isVisible());
    choose(find<QComboBox>("alignment"), static_cast<int>(Alignment::chord));
    wait_for([&] { return find<QLabel>("comparisonVerdict").text().startsWith("Fail"); });
    // Each side stands out by half of 1% of the chord.
    EXPECT_NEAR(bounding_box(find<Plot>("deviation").content().series.at(1).points).high.y, 1, 0.01);
    EXPECT_EQ(find<QTableWidget>("comparisonTable").item(2, 3)->text(), "2");
    enter("band", "1.1mm");
    wait_for([&] { return find<QLabel>("comparisonVerdict").text().startsWith("Pass"); });
    answering([&] { click("exportComparison"); }, {naming("deviations.csv")});
    EXPECT_EQ(std::ranges::count(read_file(path("deviations.csv")), '\n'), 122);
    const QString text = report_text();
    for (const QString& expected :
         QStringList{"Pass: all points", "Location triangles", QDate::currentDate().toString("yyyy-MM")}) {
        EXPECT_TRUE(text.contains(expected)) << expected.toStdString();
    }
}

} // namespace

} // namespace batten::ui
