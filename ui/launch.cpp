#include "ui/launch.h"

#include "ui/support/text.h"
#include "ui/window/main_window.h"
#include "ui/window/report.h"
#include "ui/window/samples.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QSettings>
#include <QThreadPool>
#include <spdlog/cfg/env.h>
#include <spdlog/sinks/stdout_color_sinks.h>
#include <spdlog/spdlog.h>

namespace batten::ui {
namespace {

void start_log() {
    spdlog::set_default_logger(spdlog::stderr_color_mt("batten"));
    spdlog::set_level(spdlog::level::warn);
    spdlog::cfg::load_env_levels();
    qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& text) {
        spdlog::log(type == QtFatalMsg || type == QtCriticalMsg ? spdlog::level::err : spdlog::level::info, "{}",
                    text.toStdString());
    });
}

// Points that have not been faired yet are faired first, with the file's settings.
int report(const QString& input, const QString& output) {
    try {
        OpenedFile opened = input.isEmpty() ? OpenedFile{samples().front().make()} : open_file(to_path(input));
        Project& project = opened.project;
        if (project.working == project.measured.points) {
            const FairingResult result = fair(project.measured, project.fairing);
            if (result.obstacle) {
                spdlog::error("{}", text_of(result.obstacle->message).toStdString());
                return 3;
            }
            project.working = result.points;
        }
        for (const Diagnostic& note : opened.notes) {
            spdlog::warn("{}", text_of(note).toStdString());
        }
        write_report(project, output);
        return 0;
    } catch (const Error& error) {
        spdlog::error("{}", text_of(error.causes()).toStdString());
        return 1;
    }
}

int run_window(const QString& input) {
    MainWindow window(samples().front().make());
    window.show();
    QTimer::singleShot(0, &window, [&] {
        window.files().offer_recovery();
        if (!input.isEmpty()) {
            window.files().open(input);
        }
    });
    return QApplication::exec();
}

} // namespace

int launch(int argc, char** argv) {
    start_log();
    // Every option ends without a window, so it needs no display.
    if (std::any_of(argv + 1, argv + argc, [](std::string_view argument) { return argument.starts_with('-'); })) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Batten");
    QApplication::setApplicationName("batten");
    QApplication::setApplicationVersion(BATTEN_VERSION);
    QApplication::setStyle("Fusion");
    install_language(QSettings().value("language").toString());

    QCommandLineParser parser;
    const QCommandLineOption report_option("report", Ui::tr("Write a PDF report and exit."), "OUT.pdf");
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption(report_option);
    parser.addPositionalArgument("FILE", Ui::tr("Profiles and projects"), "[FILE]");
    if (!parser.parse(QApplication::arguments()) || parser.positionalArguments().size() > 1) {
        spdlog::error("{}\n{}", parser.errorText().toStdString(), parser.helpText().toStdString());
        return 2;
    }
    parser.process(application);
    const QString input = parser.positionalArguments().value(0);
    const int status = parser.isSet(report_option) ? report(input, parser.value(report_option)) : run_window(input);
    QThreadPool::globalInstance()->waitForDone();
    return status;
}

} // namespace batten::ui
