#include "ui/launch.h"

#include "core/io/open_fin.h"
#include "core/model/fairing.h"
#include "ui/report/report.h"
#include "ui/support/text.h"
#include "ui/window/main_window.h"
#include "ui/window/samples.h"

#include <QApplication>
#include <QCommandLineOption>
#include <QCommandLineParser>
#include <QFileInfo>
#include <QGuiApplication>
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
    qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& context, const QString& text) {
        // Qt gives the reason why it cannot open a window as mere information, just before it aborts.
        const bool about_display =
            std::string_view(context.category).starts_with("qt.qpa") && QGuiApplication::primaryScreen() == nullptr;
        const bool grave = type == QtFatalMsg || type == QtCriticalMsg || about_display;
        spdlog::log(grave ? spdlog::level::err : spdlog::level::info, "{}", text.toStdString());
    });
}

// Options that end without a window, and so need no display. Those of Qt itself have one dash.
bool needs_no_display(std::span<char*> arguments) {
    const auto last = std::ranges::find(arguments, std::string_view("--"));
    return std::any_of(arguments.begin(), last, [](std::string_view argument) {
        return argument == "-h" || argument == "-v" || argument.starts_with("--help") || argument == "--version" ||
               argument.starts_with("--report");
    });
}

void warn_of(const Diagnostics& notes) {
    for (const Diagnostic& note : notes) {
        spdlog::warn("{}", text_of(note).toStdString());
    }
}

// Points that have not been faired yet are faired first, with the file's settings.
int report(const QString& input, const QString& output) {
    try {
        if (!input.isEmpty() && evident_fin_source(to_path(input))) {
            const OpenedFin fin = open_fin(to_path(input));
            warn_of(fin.notes);
            write_report(fin.design, QFileInfo(input).completeBaseName(), output);
            return 0;
        }
        OpenedFile opened = input.isEmpty() ? OpenedFile{samples().front().make().section()}
                                            : open_file(to_path(input), {.clouds = CloudReading::if_unordered});
        warn_of(opened.notes);
        if (!opened.further_stations.empty()) {
            write_report(opened.design(), QFileInfo(input).completeBaseName(), output);
            return 0;
        }
        Section& section = opened.project;
        if (section.working == section.measured.points && !section.spline) {
            if (const FairingResult result = fair_section(section); result.obstacle) {
                spdlog::error("{}", text_of(result.obstacle->message).toStdString());
                return 3;
            }
        }
        write_report(Design::of(section), qs(section.measured.name), output);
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
    const bool has_display = !qEnvironmentVariableIsEmpty("DISPLAY") ||
                             !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
                             qEnvironmentVariableIsSet("QT_QPA_PLATFORM");
    const std::span arguments(argv + 1, argv + argc);
    const bool names_platform =
        std::ranges::any_of(arguments, [](std::string_view argument) { return argument.ends_with("-platform"); });
    const bool lacks_display = !has_display && !names_platform;
    if (lacks_display || needs_no_display(arguments)) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }

    const bool names_style = std::ranges::any_of(arguments, [](std::string_view argument) {
        return argument.starts_with("-style") || argument.starts_with("--style");
    });
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Batten");
    QApplication::setApplicationName("batten");
    QApplication::setApplicationVersion(BATTEN_VERSION);
    if (!names_style) {
        QApplication::setStyle("Fusion");
    }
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
    if (lacks_display && !parser.isSet(report_option)) {
        spdlog::error("{}",
                      Ui::tr("There is no display to open a window on: neither DISPLAY nor WAYLAND_DISPLAY is set.")
                          .toStdString());
        return 1;
    }
    const QString input = parser.positionalArguments().value(0);
    const int status = parser.isSet(report_option) ? report(input, parser.value(report_option)) : run_window(input);
    QThreadPool::globalInstance()->waitForDone();
    return status;
}

} // namespace batten::ui
