#include "core/io/files.h"
#include "core/model/edits/placement.h"
#include "core/model/edits/reshaping.h"
#include "tests/ui/window_fixture.h"

#include <QDir>
#include <QFile>
#include <QListWidget>
#include <QProcess>
#include <QStandardPaths>

namespace batten::ui {
namespace {

TEST_F(Window, AnActionTakesWhatWasTypedWithoutEnter) {
    load(test::noisy_naca("2412", 41, 2e-4));
    type(find<QLineEdit>("tolerance"), "0.012%c");
    trigger("fair");
    EXPECT_LE(largest_distance(project().working, project().measured.points), 1.2001e-4);

    const Section before = project();
    type(find<QLineEdit>("tolerance"), "0.2mm");
    trigger("fair");
    EXPECT_TRUE(project() == before);
    const QLabel& refusal = find<QLabel>("toleranceRefusal");
    EXPECT_TRUE(refusal.isVisible() && !refusal.text().isEmpty());
    EXPECT_EQ(refusal.palette().windowText().color(), workspace().view.theme.fault);
}

TEST_F(Window, ExportKeepsItsChordExactly) {
    load(naca_section("0012", {21}));
    trigger("export", {[](QDialog& dialog) {
                           choose(in<QComboBox>(dialog, "format"), 2);
                           type(in<QLineEdit>(dialog, "chord"), "long");
                           type(in<QLineEdit>(dialog, "samples"), "31");
                           EXPECT_FALSE(dynamic_cast<FormDialog&>(dialog).ok_button().isEnabled());
                           type(in<QLineEdit>(dialog, "chord"), "1234.56mm");
                           accept(dialog);
                       },
                       naming("first.csv")});
    trigger("export", {accept, naming("second.csv")});
    EXPECT_EQ(read_file(path("first.csv")), read_file(path("second.csv")));
    EXPECT_NEAR(read_profile(path("second.csv")).profile.points.front().x, 1234.56, 1e-6);
}

TEST_F(Window, ExportAndFindingsNameABrokenPromise) {
    document().move_by_hand(std::array{Move{8, project().working[8] + Point{0, 20}}});
    auto& findings = find<QListWidget>("findings");
    wait_for([&] { return !findings.findItems("exceeded at these points: 9", Qt::MatchContains).isEmpty(); });
    trigger("export",
            {[](QDialog& dialog) {
                 wait_for([&] { return in<QLabel>(dialog, "exportWarning").text().contains("these points: 9"); });
                 accept(dialog);
             },
             naming("out.dxf")});
    EXPECT_TRUE(message().contains("exceeded at these points: 9")) << message().toStdString();
}

TEST_F(Window, APausedFrameIsExportedOnlyByChoice) {
    trigger("fair");
    click("toStart");
    trigger("export", {[](QDialog& dialog) {
                           choose(in<QComboBox>(dialog, "format"), 2);
                           EXPECT_EQ(in<QComboBox>(dialog, "frame").currentText(), "The final result");
                           choose(in<QComboBox>(dialog, "frame"), 1);
                           accept(dialog);
                       },
                       naming("frame.csv")});
    EXPECT_EQ(read_profile(path("frame.csv")).profile.points, project().measured.points);
}

TEST_F(Window, AJobsResultWaitsForAnOpenDialog) {
    load(naca_section("0012", {41}));
    document().select({18, 22});
    workspace().tasks.operate("Repanel", [](Section& section, const JobControl&) { return repanel(section, 21); });
    trigger("rebuild", {[&](QDialog& dialog) {
                QThreadPool::globalInstance()->waitForDone();
                QCoreApplication::processEvents();
                EXPECT_EQ(project().working.size(), 81U);
                accept(dialog);
            }});
    EXPECT_EQ(project().working.size(), 81U);
}

TEST_F(Window, TheNominalFollowsTheSectionAndGoesWithIt) {
    load(naca_section("0012", {21}));
    export_file(path("nominal.dat"), {naca_section("0015", {21})});
    trigger("nominal", {naming("nominal.dat")});
    trigger("scale", {filling("200mm")});
    wait_for([&] { return results().comparison.get() != nullptr; });
    EXPECT_NEAR(chord_of(results().comparison.get()->nominal), 200, 0.01);
    load(naca_section("2412", {21}));
    EXPECT_FALSE(project().nominal.has_value());
}

TEST_F(Window, OnlyWhatDependsOnAChangeIsComputedAgain) {
    wait_for([&] {
        return results().preview.get() != nullptr && results().sweep.get() != nullptr &&
               results().findings.get() != nullptr;
    });
    const auto runs = [&] {
        return std::array{results().preview.runs(), results().sweep.runs(), results().findings.runs()};
    };
    auto expected = runs();
    enter("alpha", "7");
    EXPECT_NE(results().findings.get(), nullptr);
    trigger("fair");
    wait_for([&] { return results().findings.get() != nullptr; });
    ++expected[2];
    EXPECT_EQ(runs(), expected);
}

TEST_F(Window, RecoveryKeepsTheProjectsName) {
    trigger("save", {naming("fin.batten")});
    enter("anchors", "4");
    const QDir copies(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery");
    wait_for([&] { return !copies.entryList({"*.batten"}).isEmpty(); });
    const QString own = copies.filePath(copies.entryList({"*.batten"}).front());
    for (const QString ending : {"", ".origin"}) {
        QFile::copy(own + ending, copies.filePath("left.batten" + ending));
    }
    load(naca_section("0012"));
    answering([&] { window->files().offer_recovery(); }, {pressing(QMessageBox::Yes)});
    EXPECT_EQ(document().path(), folder.filePath("fin.batten"));
    EXPECT_EQ(project().fairing.anchors, Selection{3});
    EXPECT_FALSE(document().is_saved());
    window.reset();
    EXPECT_TRUE(copies.entryList({"*.batten"}).isEmpty());
}

#ifdef BATTEN_CLI
TEST_F(Window, GivesTheSameFilesAsTheCommandLine) {
    export_file(path("in.dat"), {test::noisy_naca("4412", 36, 2e-4)});
    for (const QString command : {"fair in.dat -o a.batten", "fair a.batten --tolerance 0.012%c -o b.batten",
                                  "convert b.batten --rotate 3.5 -o cli.batten",
                                  "convert cli.batten --chord 1234.56mm --curve lean -o cli.dxf"}) {
        QProcess cli;
        cli.setWorkingDirectory(folder.path());
        cli.start(BATTEN_CLI, command.split(' '));
        ASSERT_TRUE(cli.waitForFinished(120'000) && cli.exitCode() == 0)
            << cli.readAllStandardError().toStdString();
    }
    trigger("open", {naming("in.dat")});
    trigger("fair");
    type(find<QLineEdit>("tolerance"), "0.012%c");
    trigger("fair");
    trigger("rotate", {filling("3.5")});
    trigger("save", {naming("window.batten")});
    EXPECT_EQ(read_file(path("window.batten")), read_file(path("cli.batten")));
    trigger("open", {naming("window.batten")});
    trigger("export", {[](QDialog& dialog) {
                           type(in<QLineEdit>(dialog, "chord"), "1234.56mm");
                           accept(dialog);
                       },
                       naming("first.dxf")});
    trigger("export", {accept, naming("second.dxf")});
    EXPECT_EQ(read_file(path("first.dxf")), read_file(path("cli.dxf")));
    EXPECT_EQ(read_file(path("second.dxf")), read_file(path("cli.dxf")));
}
#endif

TEST(Undo, SharesWhatDidNotChangeAndKeepsToItsMemory) {
    const Section scan = Section::from(naca_section("0012", {50'000}));
    const size_t whole = sizeof(Point) * scan.working.size();
    History history(Design::of(scan), 5 * whole);
    Section edited = scan;
    for (size_t step = 1; step <= 50; ++step) {
        edited.working[step].y += 1e-6;
        edited.fairing.tolerance.value += 0.001;
        history.record("Nudge", 0, edited);
    }
    EXPECT_LT(history.bytes(), whole / 10);
    for (size_t step = 0; step < 10; ++step) {
        rotate(edited, 1);
        history.record("Rotate", 0, edited);
    }
    EXPECT_LE(history.bytes(), 5 * whole);
    EXPECT_TRUE(history.has_forgotten() && history.count() == 2);
}

} // namespace

TEST_F(Window, ATypedExtensionChoosesTheFormat) {
    trigger("export", {accept, naming("tail.svg")});
    EXPECT_NE(read_file(path("tail.svg")).find("<svg"), std::string::npos);
}

TEST_F(Window, ATypedExtensionOfATableGetsThePoints) {
    trigger("export", {accept, naming("tail.csv")});
    EXPECT_EQ(read_profile(path("tail.csv")).profile.points, project().working);
}

} // namespace batten::ui
