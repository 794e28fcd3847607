#pragma once

#include "core/geometry/segment_index.h"
#include "tests/support/profiles.h"
#include "tests/support/shapes.h"
#include "ui/support/form_dialog.h"
#include "ui/support/widgets.h"
#include "ui/window/main_window.h"
#include "ui/window/samples.h"

#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QMessageBox>
#include <QProcess>
#include <QPushButton>
#include <QSettings>
#include <QTemporaryDir>
#include <QTest>
#include <QThreadPool>

namespace batten::ui {

using test::largest_distance;

/// How far the farthest of the points lies from the line.
inline double farthest_off(PointSpan points, PointSpan line) {
    std::vector<Segment> segments;
    for (size_t i = 1; i < line.size(); ++i) {
        segments.push_back({line[i - 1], line[i]});
    }
    const SegmentIndex index(std::move(segments));
    double farthest = 0;
    for (const Point p : points) {
        const size_t i = index.nearest(p).segment;
        farthest = std::max(farthest, distance_to_segment(p, line[i], line[i + 1]));
    }
    return farthest;
}

/// The real window, on the tail.
class Window : public testing::Test {
protected:
    using Answer = std::function<void(QDialog&)>;

    Window() {
        QSettings().clear();
        QSettings().setValue("language", "en");
        window = std::make_unique<MainWindow>(samples().front().make());
        window->showNormal();
        window->resize(1366, 740);
        QCoreApplication::processEvents();
    }
    ~Window() override {
        window.reset();
        QThreadPool::globalInstance()->waitForDone();
    }

    Workspace& workspace() { return window->workspace(); }
    Document& document() { return workspace().document; }
    const Section& project() { return workspace().section(); }
    Playback& playback() { return workspace().playback; }
    Results& results() { return workspace().results; }
    QString status() { return find<QLabel>("status").text(); }
    QString message() { return find<QLabel>("message").text(); }

    template <typename Widget>
    static Widget& in(const QObject& parent, const QString& name = {}) {
        const QList<QObject*> named = parent.findChildren<QObject*>(name);
        const auto found = std::find_if(named.begin(), named.end(),
                                        [](QObject* child) { return dynamic_cast<Widget*>(child) != nullptr; });
        if (found == named.end()) {
            throw std::runtime_error("no widget " + name.toStdString());
        }
        return dynamic_cast<Widget&>(**found);
    }

    template <typename Widget>
    Widget& find(const QString& name) {
        return in<Widget>(*window, name);
    }

    static void wait_for(const std::function<bool()>& condition) {
        EXPECT_TRUE(QTest::qWaitFor(condition, 120'000));
    }
    void finish() {
        wait_for([&] { return workspace().tasks.idle(); });
    }
    /// The curve on the screen, once it is there.
    std::shared_ptr<const SplineStudy> shown_curve() {
        wait_for([&] { return workspace().scene().curve != nullptr; });
        return workspace().scene().curve;
    }
    void fair_to_the_end() {
        trigger("fair");
        click("toEnd");
    }
    /// Drags a control point on the canvas.
    void drag_control(size_t control, QPoint by) {
        if (!workspace().view.options.control_points) {
            trigger("showControls");
        }
        const QPoint handle = window->canvas().viewport().to_pixel(shown_curve()->polygon.at(control)).toPoint();
        drag(window->canvas(), handle, handle + by);
    }
    QString report_text() {
        trigger("report", {naming("report.pdf")});
        QProcess reader;
        reader.start("pdftotext", {"-layout", folder.filePath("report.pdf"), "-"});
        EXPECT_TRUE(reader.waitForFinished());
        QFile::remove(folder.filePath("report.pdf"));
        // Without ligatures.
        return QString(reader.readAll()).normalized(QString::NormalizationForm_KC);
    }
    void load(const Profile& profile) { document().replace(Design::of(Section::from(profile))); }
    void click(const QString& name) { find<QAbstractButton>(name).click(); }

    static void type(QLineEdit& field, const QString& text) {
        field.selectAll();
        QTest::keyClicks(&field, text);
    }
    void enter(const QString& name, const QString& text) {
        type(find<QLineEdit>(name), text);
        QTest::keyClick(&find<QLineEdit>(name), Qt::Key_Return);
    }
    static void choose(QComboBox& box, int index) {
        box.setCurrentIndex(index);
        Q_EMIT box.activated(index);
    }

    /// Runs `start`, and gives each modal dialog that opens to the next answer.
    void answering(const std::function<void()>& start, const std::vector<Answer>& answers) {
        size_t next = 0;
        QTimer poll;
        QObject::connect(&poll, &QTimer::timeout, [&] {
            auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
            if (dialog != nullptr && next < answers.size()) {
                answers[next++](*dialog);
            }
        });
        poll.start(10);
        start();
        wait_for([&] { return next == answers.size(); });
        finish();
    }
    void trigger(const QString& action, const std::vector<Answer>& answers = {}) {
        answering([&] { find<QAction>(action).trigger(); }, answers);
    }

    static void accept(QDialog& dialog) {
        QPushButton& ok = dynamic_cast<FormDialog&>(dialog).ok_button();
        wait_for([&] { return ok.isEnabled(); });
        ok.click();
    }
    static Answer filling(const QString& first_field) {
        return [=](QDialog& dialog) {
            type(in<QLineEdit>(dialog), first_field);
            accept(dialog);
        };
    }
    static Answer pressing(QMessageBox::StandardButton which) {
        return [which](QDialog& box) { dynamic_cast<QMessageBox&>(box).button(which)->click(); };
    }

    Answer naming(const QString& file) {
        return [=, this](QDialog& dialog) {
            in<QLineEdit>(dialog, "fileNameEdit").setText(folder.filePath(file));
            dialog.accept();
        };
    }
    std::filesystem::path path(const QString& file) const { return to_path(folder.filePath(file)); }

    QPoint pixel(size_t point) {
        return window->canvas().viewport().to_pixel(workspace().scene().shown.points[point]).toPoint();
    }
    static void drag(QWidget& widget, QPoint from, QPoint to) {
        QTest::mousePress(&widget, Qt::LeftButton, {}, from);
        for (const QPoint at : {(from + to) / 2, to}) {
            QMouseEvent move(QEvent::MouseMove, at, widget.mapToGlobal(at), Qt::NoButton, Qt::LeftButton, {});
            QApplication::sendEvent(&widget, &move);
        }
        QTest::mouseRelease(&widget, Qt::LeftButton, {}, to);
    }

    QTemporaryDir folder;
    std::unique_ptr<MainWindow> window;
};

} // namespace batten::ui
