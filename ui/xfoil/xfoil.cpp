#include "ui/xfoil/xfoil.h"

#include "core/airfoil/operations.h"
#include "core/analysis/pressure.h"
#include "core/io/export.h"
#include "ui/support/text.h"

#include <QDeadlineTimer>
#include <QFile>
#include <QFileInfo>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>

namespace batten::ui {
namespace {

using Outcome = PolarPoint::Outcome;

// An angle takes well under a second, unless XFOIL has run into NaN and will never end.
constexpr int hang_ms = 10'000;

class ChildProcess : public QProcess {
public:
    ~ChildProcess() override {
        terminate();
        waitForFinished(2000);
    }

    // Reads until `mark` comes, the program ends or time is up.
    QByteArray read_until(const QByteArray& mark, const QDeadlineTimer& deadline, const JobControl& control) {
        QByteArray output;
        while (!output.contains(mark) && state() != NotRunning && !deadline.hasExpired()) {
            control.throw_if_stopped();
            waitForReadyRead(50);
            output += readAll();
        }
        return output;
    }

    [[nodiscard]] auto failure(const QByteArray& output) const {
        const QString last = QString::fromLatin1(output).simplified().right(200);
        return std::runtime_error(
            (state() == NotRunning ? Ui::tr("%1 ended with status %2: %3").arg(program()).arg(exitCode()).arg(last)
                                   : Ui::tr("%1 does not answer: %2").arg(program(), last))
                .toStdString());
    }
};

class XfoilRun {
public:
    XfoilRun(const Profile& section, const PolarRequest& request, const JobControl& control)
        : flow_(request.flow), control_(control) {
        export_file(to_path(folder_.filePath("section.dat")), {section});
        display_.setStandardErrorFile(QProcess::nullDevice());
        display_.start("Xvfb", {"-displayfd", "1", "-nolisten", "tcp", "-noreset"});
        const QByteArray number = display_.read_until("\n", QDeadlineTimer(3 * hang_ms), control);
        if (!number.contains('\n')) {
            throw display_.failure(number);
        }
        environment_.insert("DISPLAY", ':' + QString::fromLatin1(number.trimmed()));
        environment_.insert("GFORTRAN_UNBUFFERED_ALL", "y");
        deadline_.setRemainingTime(static_cast<qint64>(1000 * request.seconds));
    }

    [[nodiscard]] bool has_time() const { return !deadline_.hasExpired(); }
    [[nodiscard]] bool is_warm() const { return xfoil_.has_value(); }
    void forget() { xfoil_.reset(); }

    PolarPoint solve(double alpha) {
        if (!xfoil_) {
            start();
        }
        const qint64 known = QFileInfo(polar_path()).size();
        xfoil_->write("alfa " + QByteArray::number(alpha, 'g', 10) + '\n');
        const QByteArray output =
            xfoil_->read_until(prompt, std::min(deadline_, QDeadlineTimer(hang_ms)), control_);
        QFile polar(polar_path());
        const QList<QByteArray> words = polar.open(QIODevice::ReadOnly) && polar.seek(known)
                                            ? polar.readAll().simplified().split(' ')
                                            : QByteArrayList();
        const auto number = [&](int i) { return parse_number(words.value(i).toStdString()); };
        if (output.contains(prompt) && number(1) && number(2) && number(4)) {
            return {alpha, Outcome::converged, *number(1), *number(2), *number(4)};
        }
        const bool crashed = xfoil_->state() == QProcess::NotRunning;
        forget();
        return {alpha, crashed                                 ? Outcome::crashed
                       : has_time() || output.contains(prompt) ? Outcome::not_converged
                                                               : Outcome::not_reached};
    }

private:
    // Of the viscous operating mode, while a polar is being written.
    static constexpr const char* prompt = ".OPERva   c>";

    [[nodiscard]] QString polar_path() const { return folder_.filePath("polar"); }

    void start() {
        QFile::remove(polar_path());
        xfoil_.emplace();
        xfoil_->setProcessEnvironment(environment_);
        xfoil_->setWorkingDirectory(folder_.path());
        xfoil_->setProcessChannelMode(QProcess::MergedChannels);
        xfoil_->start("xfoil", QStringList());
        xfoil_->write(
            QString("load section.dat\npane\noper\nvisc %1\nmach %2\nvpar\nn %3\n\niter 150\npacc\npolar\n\n")
                .arg(flow_.reynolds, 0, 'f', 0)
                .arg(flow_.mach, 0, 'f', 6)
                .arg(flow_.ncrit, 0, 'f', 6)
                .toLatin1());
        if (const QByteArray output = xfoil_->read_until(prompt, QDeadlineTimer(3 * hang_ms), control_);
            !output.contains(prompt)) {
            throw xfoil_->failure(output);
        }
    }

    FlowSettings flow_;
    const JobControl& control_;
    QTemporaryDir folder_;
    QProcessEnvironment environment_ = QProcessEnvironment::systemEnvironment();
    QDeadlineTimer deadline_;
    ChildProcess display_;
    std::optional<ChildProcess> xfoil_;
};

// From the angle before, then from nothing, then in two steps from the last that converged.
PolarPoint solve_with_retries(XfoilRun& run, double alpha, std::optional<double> last_good) {
    const bool was_warm = run.is_warm();
    PolarPoint point = run.solve(alpha);
    const auto failed = [&] { return point.outcome != Outcome::converged && run.has_time(); };
    const auto retry = [&] {
        const PolarPoint again = run.solve(alpha);
        point = again.outcome == Outcome::converged ? again : point;
    };
    if (failed() && was_warm) {
        retry();
    }
    if (failed() && last_good && run.solve(*last_good).outcome == Outcome::converged &&
        run.solve(std::midpoint(*last_good, alpha)).outcome == Outcome::converged) {
        retry();
    }
    return point;
}

} // namespace

bool has_xfoil() {
    return !QStandardPaths::findExecutable("xfoil").isEmpty() && !QStandardPaths::findExecutable("Xvfb").isEmpty();
}

std::vector<PolarPoint> viscous_polar(const Profile& profile, const PolarRequest& request,
                                      const JobControl& control) {
    Profile section = profile.points.size() > 300 ? repanel(profile, 241, control).profile : profile;
    section.points = request.as_given ? section.points : wind_frame(section).to_local(section.points);
    section.name = "section";
    std::vector<PolarPoint> points;
    std::ranges::transform(request.alphas, std::back_inserter(points),
                           [](double alpha) { return PolarPoint{alpha}; });
    std::vector<PolarPoint*> outwards;
    std::ranges::transform(points, std::back_inserter(outwards), [](PolarPoint& point) { return &point; });
    std::ranges::stable_sort(
        outwards, {}, [](const PolarPoint* point) { return std::pair(point->alpha < 0, std::abs(point->alpha)); });

    XfoilRun run(section, request, control);
    std::optional<double> last_good;
    for (size_t i = 0; i < outwards.size() && run.has_time(); ++i) {
        PolarPoint& point = *outwards[i];
        if (i > 0 && point.alpha < 0 && outwards[i - 1]->alpha >= 0) {
            run.forget();
            last_good =
                outwards[0]->outcome == Outcome::converged ? std::optional(outwards[0]->alpha) : std::nullopt;
        }
        point = solve_with_retries(run, point.alpha, last_good);
        last_good = point.outcome == Outcome::converged ? point.alpha : last_good;
        control.report(ratio(i + 1, points.size()));
    }
    return points;
}

} // namespace batten::ui
