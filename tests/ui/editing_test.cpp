#include "tests/ui/window_fixture.h"
#include "ui/charts/plot.h"

#include <QAbstractItemModelTester>
#include <QListWidget>
#include <QMenuBar>
#include <QSlider>
#include <QTableView>

namespace batten::ui {
namespace {

TEST_F(Window, PlaysThePublishedRunAndUndoes) {
    click("publishedRun");
    finish();
    EXPECT_LT(largest_distance(project().working, test::sample("tail-published.csv").points), 1e-6);

    click("toStart");
    choose(find<QComboBox>("stepBy"), 0);
    click("stepForward");
    EXPECT_EQ(find<QLabel>("reason").text(), "1/1001, sweep 1 · Point 18 raised 0.01 mm: the curve is too flat, or "
                                             "bends the wrong way, at point 18");
    EXPECT_NEAR(workspace().scene().shown.points[17].y, 9.05, 1e-9);
    EXPECT_NEAR(find<Plot>("deviation").content().series.back().points[17].y, 0.01, 1e-9);
    choose(find<QComboBox>("stepBy"), 2);
    click("stepForward");
    EXPECT_EQ(playback().steps().at(playback().frame()).sweep, 2U);
    click("stepBack");
    EXPECT_EQ(playback().frame(), 0U);
    find<QSlider>("scrub").setValue(900);
    click("play");
    wait_for([&] { return playback().frame() == 1001; });
    EXPECT_TRUE(find<QLabel>("status").text().startsWith("inflections 1 → 0"));
    trigger("undo");
    EXPECT_EQ(project().working, project().measured.points);
}

TEST_F(Window, BadInputLeavesTheSettingsAlone) {
    const Section before = project();
    enter("tolerance", "soft");
    enter("anchors", "99");
    EXPECT_TRUE(project() == before);
    EXPECT_TRUE(find<QLabel>("anchorsRefusal").text().contains("no point 99"));
    QTest::keyClick(&find<QLineEdit>("tolerance"), Qt::Key_Escape);
    EXPECT_EQ(find<QLineEdit>("tolerance").text(), "3%y");
}

TEST_F(Window, DragNudgeAndTypingLeaveTheBaseline) {
    Canvas& canvas = window->canvas();
    const Points measured = project().working;
    enter("dragReach", "0");
    drag(canvas, pixel(8), pixel(8) + QPoint(0, -20));
    EXPECT_GT(project().working[8].y, measured[8].y + 3);
    EXPECT_EQ(document().history().count(), 1U);
    EXPECT_EQ(workspace().scene().outside, 1U);
    EXPECT_TRUE(find<QLabel>("message").text().contains("baseline"));
    QTest::keyClick(&canvas, Qt::Key_PageDown);
    QTest::keyClick(&canvas, Qt::Key_Right);
    EXPECT_GT(project().working[9].x, measured[9].x);
    QAbstractItemModel* table = find<QTableView>("points").model();
    const QAbstractItemModelTester tester(table, QAbstractItemModelTester::FailureReportingMode::Fatal);
    table->setData(table->index(3, 1), "104,5");
    EXPECT_EQ(project().working[3].y, 104.5);
    EXPECT_EQ(project().measured.points, measured);
    trigger("acceptBaseline");
    EXPECT_EQ(project().measured.points, project().working);
    trigger("delete");
    EXPECT_EQ(table->rowCount(), 18);
}

TEST_F(Window, SelectionIsSharedAndMarksFollowTheirPoints) {
    drag(window->canvas(), pixel(9) + QPoint(-15, -30), pixel(11) + QPoint(15, 30));
    EXPECT_EQ(document().selection(), (Selection{9, 10, 11}));
    EXPECT_EQ(find<QTableView>("points").selectionModel()->selectedRows().size(), 3);
    trigger("anchor");
    enter("ownTolerance", "1mm");
    find<QTableView>("points").selectRow(0);
    trigger("insert");
    EXPECT_EQ(project().fairing.anchors, (Selection{10, 11, 12}));
    EXPECT_EQ(project().fairing.own_tolerances.at(0).range, (IndexRange{10, 12}));

    click("clickAnchors");
    QTest::mouseClick(&window->canvas(), Qt::LeftButton, {}, pixel(11));
    EXPECT_EQ(project().fairing.anchors, (Selection{10, 12}));
}

TEST_F(Window, FindingZoomsAndSelects) {
    auto& findings = find<QListWidget>("findings");
    wait_for([&] { return findings.count() > 0; });
    const double scale = window->canvas().viewport().scale;
    QTest::mouseClick(findings.viewport(), Qt::LeftButton, {}, findings.visualItemRect(findings.item(0)).center());
    EXPECT_GT(window->canvas().viewport().scale, 2 * scale);
    EXPECT_FALSE(document().selection().empty());
}

TEST_F(Window, ADesignersWaveIsToldBeforeItGoesAndCanBeKept) {
    Profile ramped = naca_section("0012", {61});
    for (Point& p : std::span(ramped.points).first(60)) {
        p.y += 6e-4 * std::exp(-square((p.x - 0.55) / 0.07));
    }
    load(ramped);
    auto& findings = find<QListWidget>("findings");
    const auto lists = [&](const char* words) { return !findings.findItems(words, Qt::MatchContains).isEmpty(); };
    const auto largest_move = [&] { return largest_distance(project().working, ramped.points); };
    wait_for([&] { return lists("Fairing removes it"); });
    fair_to_the_end();
    wait_for([&] { return lists("It was removed"); });
    const double removing = largest_move();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    click("keepWave");
    finish();
    EXPECT_LT(largest_move(), removing / 3);
    wait_for([&] { return results().preview.get() != nullptr && results().findings.get() != nullptr; });
    EXPECT_FALSE(lists("designer"));
    trigger("undo");
    EXPECT_EQ(largest_move(), removing);
}

TEST_F(Window, FairsOnlyTheSelection) {
    load(test::noisy_naca("2412", 41, 1e-4));
    document().select({10, 11, 12, 13, 14, 15});
    trigger("fairSelection");
    for (size_t i = 0; i < project().working.size(); ++i) {
        EXPECT_EQ(project().working[i] != project().measured.points[i], i >= 10 && i <= 15) << i;
    }
}

TEST_F(Window, OperationsAreUndoable) {
    const Profile whole = naca_section("0012", {31});
    const Profile half = make_profile({whole.points.begin() + 30, whole.points.end()});
    load(half);
    trigger("mirror");
    EXPECT_EQ(project().working, whole.points);
    trigger("thickness", {filling("18%c")});
    trigger("gap", {filling("0")});
    trigger("repanel", {filling("101")});
    trigger("scale", {filling("200")});
    trigger("rotate", {filling("30")});
    trigger("flip");
    EXPECT_LT(distance(project().working.front(), 200 * heading(radians(-30))), 1e-6);
    trigger("normalise");
    trigger("sectionDockAction");
    wait_for([&] { return find<QTableWidget>("sectionTable").rowCount() > 0; });
    EXPECT_NEAR(find<QTableWidget>("sectionTable").item(0, 2)->text().toDouble(), 0.179, 0.002);
    EXPECT_EQ(project().working.size(), 101U);
    document().go_to(0);
    EXPECT_EQ(project().measured, half);
}

TEST_F(Window, EditingOrClosingDuringAJobIsSafe) {
    load(test::noisy_naca("2412", 20'000, 1e-4));
    click("fairButton");
    enter("anchors", "5");
    EXPECT_FALSE(workspace().tasks.editing.running());
    QThreadPool::globalInstance()->waitForDone();
    QCoreApplication::processEvents();
    EXPECT_EQ(project().working, project().measured.points);
    click("fairButton");
}

TEST(Messages, NameNoOptionOfTheCommandLine) {
#define BATTEN_MESSAGE(code, text) Code::code,
    const std::vector<Code> codes{
#include "core/messages.def"
    };
#undef BATTEN_MESSAGE
    for (const Code code : codes) {
        EXPECT_FALSE(qs(english_pattern(code)).contains(" --")) << english_pattern(code);
    }
}

TEST_F(Window, LanguageAndPaletteSwitchLive) {
    for (const auto& [language, file_menu] :
         {std::pair{"de", "&Datei"}, {"ru", "&Файл"}, {"uk", "&Файл"}, {"en", "&File"}}) {
        trigger(QString("language_") + language);
        wait_for([&, wanted = file_menu] { return window->menuBar()->actions().at(0)->text() == wanted; });
        QCoreApplication::processEvents();
        EXPECT_EQ(text_of(Diagnostic(Code::no_table)) == "It holds no table of points.", QString(language) == "en");
    }
    trigger("dark_true");
    wait_for([&] { return window->canvas().grab().toImage().pixelColor(1, 1).lightness() < 80; });
}

TEST(Thinning, KeepsEachPixelsExtremes) {
    Points line;
    for (int i = 0; i < 10'000; ++i) {
        line.push_back({static_cast<double>(i), i == 1234 ? 9.0 : i == 1235 ? -7.0 : 0.0});
    }
    const Points thin = thinned_for_pixels(line, 0, 10'000, 100);
    EXPECT_LE(thin.size(), 400U);
    EXPECT_EQ(bounding_box(thin).size(), (Point{9999, 16}));
}

} // namespace
} // namespace batten::ui
