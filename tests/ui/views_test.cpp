#include "core/io/files.h"
#include "tests/ui/window_fixture.h"
#include "ui/canvas/scene_painter.h"
#include "ui/canvas/span_layers.h"
#include "ui/charts/plot.h"

#include <QClipboard>
#include <QDockWidget>
#include <QImage>
#include <QLineSeries>
#include <QPointer>
#include <QTabWidget>
#include <QTableView>

namespace batten::ui {
namespace {

class Views : public Window {
protected:
    DrawnTriangles triangles() {
        wait_for([&] { return exhibit_of(workspace()).has_spans(); });
        return drawn_triangles(exhibit_of(workspace()), window->canvas().viewport());
    }

    /// How far above a span's line the triangles change the picture, in pixels.
    double drawn_height(const DrawnTriangles::Span& span) {
        const QImage with = window->canvas().grab().toImage();
        workspace().view.options.location_triangles = false;
        const QImage without = window->canvas().grab().toImage();
        workspace().view.options.location_triangles = true;
        double height = 0;
        for (int i = 0; i < 60 * 40; ++i) {
            const double pixels = std::floor(i / 40.0);
            const QPoint at = span.at(0.1 + 0.02 * (i % 40), sign_of(span.height) * pixels).toPoint();
            height = with.pixel(at) != without.pixel(at) ? pixels : height;
        }
        return height;
    }
};

TEST_F(Views, TrianglesShareOneFactorAndAGapStandsOut) {
    for (const bool airfoil : {false, true}) {
        if (airfoil) {
            load(naca_section("0012", {31}));
        }
        const DrawnTriangles drawn = triangles();
        const auto plain = std::ranges::count_if(drawn.spans, [&](const DrawnTriangles::Span& span) {
            return !span.is_narrow() && std::abs(span.height) * drawn.pixels_a_unit > 8;
        });
        EXPECT_GE(3 * plain, std::ssize(drawn.spans));
        const DrawnTriangles::Span& span = drawn.spans.at(airfoil ? 14 : 5);
        const double true_height = chord_triangle(project().working, span.index).value().height();
        EXPECT_NEAR(drawn_height(span), drawn.factor * true_height * window->canvas().viewport().scale, 2);
    }
    document().select({15, 16});
    trigger("delete");
    const DrawnTriangles drawn = triangles();
    EXPECT_TRUE(drawn.is_cut(*std::ranges::find(drawn.spans, 14U, &DrawnTriangles::Span::index)));
    EXPECT_LE(std::ranges::count_if(drawn.spans, [&](const auto& span) { return drawn.is_cut(span); }), 6);
}

TEST_F(Views, NarrowSpansAreABandUntilZoomedAndNoneReachesTheOtherSide) {
    load(naca_section("9406", {150}));
    EXPECT_TRUE(std::ranges::all_of(triangles().spans, &DrawnTriangles::Span::is_narrow));
    const Viewport& viewport = window->canvas().viewport();
    for (const double zoom : {1.0, 6.0}) {
        window->canvas().zoom(zoom, viewport.to_pixel({0.85, 0.035}));
        const DrawnTriangles drawn = triangles();
        QPolygonF outline;
        std::ranges::transform(project().working, std::back_inserter(outline),
                               [&](Point p) { return viewport.to_pixel(p); });
        size_t inwards = 0;
        for (const DrawnTriangles::Span& span : drawn.spans) {
            if (span.index > 200 && span.index < 290 && span.height > 0) {
                const double pixels = std::min(span.height * drawn.pixels_a_unit, span.room);
                EXPECT_TRUE(outline.containsPoint(span.at(0.5, 2 * pixels), Qt::OddEvenFill)) << span.index;
                ++inwards;
            }
        }
        EXPECT_GT(inwards, 10U);
    }
    EXPECT_FALSE(std::ranges::all_of(triangles().spans, &DrawnTriangles::Span::is_narrow));
}

TEST_F(Views, TheCurvatureIsAQtChartThatLinesUpWithTheProfileAndKeepsItsSeries) {
    shown_curve();
    auto& plot = find<Plot>("curvature");
    plot.grab();
    EXPECT_EQ(plot.width(), window->canvas().width());
    const QList<QAbstractSeries*> series = plot.chart()->series();
    const Point place = plot.content().places.at(8);
    const QPointF at = plot.chart()->mapToPosition({place.x, plot.mapping().height_of(place.y)}, series.back());
    EXPECT_NEAR(at.x(), pixel(8).x(), 1);
    EXPECT_TRUE(std::ranges::any_of(series, [](QAbstractSeries* one) {
        return one->type() == QAbstractSeries::SeriesTypeLine && dynamic_cast<QLineSeries&>(*one).count() > 20;
    }));

    QMouseEvent hover(QEvent::MouseMove, at, plot.mapToGlobal(at), Qt::NoButton, {}, {});
    QApplication::sendEvent(plot.viewport(), &hover);
    EXPECT_EQ(document().hover(), 8U);
    EXPECT_EQ(plot.content().pointer, place.x);
    QTest::mouseClick(plot.viewport(), Qt::LeftButton, {}, at.toPoint());
    EXPECT_EQ(document().selection(), Selection{8});
    window->canvas().zoom(2);
    plot.grab();
    EXPECT_EQ(plot.chart()->series().first(series.size()), series);
}

TEST_F(Views, WhatServesTheJobIsInSightAndNoPaneIsEmpty) {
    const auto in_sight = [&](const QString& name) {
        const QWidget& widget = find<QWidget>(name);
        const QWidget* there = window->childAt(widget.mapTo(window.get(), widget.rect().center()));
        return there == &widget || widget.isAncestorOf(there);
    };
    QTest::qWait(20);
    for (const char* name : {"tolerance", "fairButton", "tolerancePlot", "anchors", "findings", "spanView"}) {
        EXPECT_TRUE(in_sight(name)) << name;
    }
    for (const char* name : {"method", "objective", "probeRadius", "publishedRun"}) {
        EXPECT_FALSE(in_sight(name)) << name;
    }
    const auto& tabs = find<QTabWidget>("graphTabs");
    EXPECT_TRUE(find<QDockWidget>("sectionDock").isHidden() && !tabs.isTabVisible(2));
    EXPECT_TRUE(find<QDockWidget>("anchorsDock").titleBarWidget() != nullptr &&
                find<QDockWidget>("fairingDock").titleBarWidget() == nullptr);
    load(naca_section("2412"));
    EXPECT_TRUE(!find<QDockWidget>("sectionDock").isHidden() && tabs.isTabVisible(2));
}

TEST_F(Views, TheWindowFitsAScreenOf960By540InEachLanguage) {
    for (const char* language : {"language_ru", "language_de", "language_uk", "language_en"}) {
        const QPointer<Canvas> old = &window->canvas();
        trigger(language);
        wait_for([&] { return old.isNull() && window->canvas().isVisible(); });
        for (const char* sample : {"sample6", "sample1"}) {
            trigger(sample);
            QTest::qWait(20);
            // Less a title bar.
            EXPECT_LE(window->minimumSizeHint().height(), 510) << language << ' ' << sample;
            EXPECT_LE(window->minimumSizeHint().width(), 960) << language << ' ' << sample;
        }
    }
}

TEST_F(Views, AFolderIsPagedThroughWithAProfileKeptInSight) {
    export_file(path("n9.dat"), {naca_section("0009", {121})});
    export_file(path("n12.dat"), {naca_section("0012", {41})});
    write_file(path("n10.dat"), "nothing");
    EXPECT_FALSE(find<QAction>("nextFile").isEnabled());
    trigger("open", {naming("n9.dat")});
    trigger("keepReference");
    trigger("nextFile", {pressing(QMessageBox::Ok)});
    trigger("nextFile");
    EXPECT_EQ(project().source, "n12.dat");
    trigger("nextFile");
    EXPECT_EQ(message(), "There is no further profile in this folder.");

    trigger("scale", {filling("200mm")});
    EXPECT_NEAR(bounding_box(results().references().front().profile.points).size().y, 18, 0.1);
    const std::vector<Series>& all = find<Plot>("curvature").content().series;
    const auto overlaid = std::ranges::find(all, "NACA 0009", &Series::name);
    ASSERT_NE(overlaid, all.end());
    // The nose radius of a four-digit section is 1.1019 t².
    EXPECT_NEAR(1 / bounding_box(overlaid->points).high.y, 200 * 1.1019 * square(0.09), 0.15);
    trigger("clearReferences");
    EXPECT_TRUE(results().references().empty());
}

TEST_F(Views, ThePressureGraphShowsWhatFairingChanged) {
    load(test::noisy_naca("2412", 41, 1e-4));
    fair_to_the_end();
    EXPECT_TRUE(message().contains("of the tolerance was needed") && message().contains("Cp up to"))
        << message().toStdString();
    auto& plot = find<Plot>("pressure");
    wait_for([&] {
        plot.outdate();
        return plot.content().series.size() == 3;
    });
    const Series& difference = plot.content().series.back();
    const double factor = difference.name.section("×", 1).toDouble();
    const size_t i = difference.points.size() / 4;
    const double expected = cp_changes(*results().measured_pressure.get(), *results().pressure.get()).at(i);
    EXPECT_TRUE(expected != 0 && factor >= 1);
    EXPECT_DOUBLE_EQ(difference.points[i].y, factor * expected);
}

TEST(Lengths, HaveSensibleDigits) {
    EXPECT_EQ(length_of(2.134e-6, Unit::millimetre), "< 0.0001 mm");
    EXPECT_EQ(length_of(0.005176, Unit::millimetre), "0.0052 mm");
    EXPECT_EQ(length_of(-0.99049, Unit::millimetre), "-0.99 mm");
    EXPECT_EQ(length_of(188.52, Unit::millimetre), "188.5 mm");
    EXPECT_EQ(length_of(12000, Unit::millimetre), "12000 mm");
    EXPECT_EQ(length_of(2.134e-6, Unit::metre), "0.0000021 m");
}

TEST_F(Window, EachMethodShowsItsRows) {
    const auto shows = [&](const QString& name) {
        QCoreApplication::processEvents();
        return find<QWidget>(name).isVisible() && find<QWidget>(name).height() > 15;
    };
    click("moreFairing");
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
