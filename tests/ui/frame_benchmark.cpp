#include "core/model/edits/point_edits.h"
#include "core/model/shape/shape.h"
#include "core/model/spline_edits.h"
#include "tests/support/shapes.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QDeadlineTimer>
#include <QProcess>
#include <QTemporaryDir>
#include <QThreadPool>
#include <benchmark/benchmark.h>

namespace batten::ui {
namespace {

void settle(int milliseconds) {
    for (const QDeadlineTimer deadline(milliseconds); !deadline.hasExpired();) {
        QApplication::processEvents();
        QThreadPool::globalInstance()->waitForDone();
    }
}

// A frame is the change and all the painting that follows from it, in a 1920 × 1080 window.
template <typename Change>
void time_frames(benchmark::State& state, size_t points, const Change& change) {
    MainWindow window(Design::of(Section::from(test::noisy_naca("2412", points / 2, 1e-4))));
    window.showNormal();
    window.resize(1920, 1080);
    window.workspace().tasks.fair();
    settle(1000);
    Q_EMIT window.workspace().playback.pause_wanted();
    size_t frame = 0;
    for ([[maybe_unused]] auto iteration : state) {
        change(window, ++frame);
        for (int pass = 0; pass < 4; ++pass) {
            QApplication::processEvents();
        }
    }
}

void drag_300_points(benchmark::State& state) {
    time_frames(state, 300, [](MainWindow& window, size_t frame) {
        Document& document = window.workspace().document;
        document.move_by_hand(smooth_shift(document.section(), {70}, {0, frame % 20 < 10 ? 1e-5 : -1e-5}, 0.15),
                              1'000'000);
    });
}

void drag_control_point(benchmark::State& state) {
    time_frames(state, 300, [](MainWindow& window, size_t frame) {
        window.workspace().view.options.control_points = true;
        window.workspace().document.edit(
            "Drag",
            [frame](Section& section) {
                move_control_point(section, 2,
                                   shape_spline(section).control_points()[2] +
                                       Point{0, frame % 20 < 10 ? 1e-4 : -1e-4});
            },
            1'000'000);
        window.workspace().playback.finish();
    });
}

void playback_300_points(benchmark::State& state) {
    time_frames(state, 300,
                [](MainWindow& window, size_t frame) { window.workspace().playback.show_frame(frame % 8); });
}

void zoom_100000_points(benchmark::State& state) {
    time_frames(state, 100'000, [](MainWindow& window, size_t frame) {
        window.canvas().zoom(frame % 20 < 10 ? 1.2 : 1 / 1.2, QPointF(300, 240));
    });
}

// From starting the real program to its log line after the first paint.
void first_paint(benchmark::State& state) {
    qputenv("SPDLOG_LEVEL", "debug");
    for ([[maybe_unused]] auto iteration : state) {
        QProcess program;
        program.setReadChannel(QProcess::StandardError);
        program.start(BATTEN_PROGRAM, QStringList());
        for (QByteArray log; !log.contains("First paint"); log += program.readAll()) {
            if (!program.waitForReadyRead()) {
                state.SkipWithError("the program did not paint");
                return;
            }
        }
        program.kill();
        program.waitForFinished();
    }
}

BENCHMARK(first_paint)->Iterations(5)->UseRealTime()->Unit(benchmark::kMillisecond);
BENCHMARK(drag_300_points)->Iterations(100)->UseRealTime()->Unit(benchmark::kMillisecond);
BENCHMARK(drag_control_point)->Iterations(100)->UseRealTime()->Unit(benchmark::kMillisecond);
BENCHMARK(playback_300_points)->Iterations(100)->UseRealTime()->Unit(benchmark::kMillisecond);
BENCHMARK(zoom_100000_points)->Iterations(60)->UseRealTime()->Unit(benchmark::kMillisecond);

} // namespace
} // namespace batten::ui

int main(int argc, char** argv) {
    const QTemporaryDir home;
    qputenv("XDG_CONFIG_HOME", home.filePath("config").toUtf8());
    qputenv("XDG_DATA_HOME", home.filePath("data").toUtf8());
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Batten");
    QApplication::setStyle("Fusion");
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
