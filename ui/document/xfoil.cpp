#include "ui/document/xfoil.h"

#include "core/airfoil/operations.h"
#include "core/analysis/pressure.h"
#include "core/io/export.h"
#include "ui/support/text.h"

#include <QDeadlineTimer>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>

#include <csignal>
#include <unistd.h>

namespace batten::ui {
namespace {

// XFOIL, its display and their wrapper are one process group, which ends with this object.
class ProcessGroup : public QProcess {
public:
    ProcessGroup() {
        setChildProcessModifier([] { ::setpgid(0, 0); });
    }
    ~ProcessGroup() override {
        if (const auto leader = static_cast<pid_t>(processId()); leader > 0) {
            ::kill(-leader, SIGTERM);
            waitForFinished(2000);
        }
    }
};

void read_polar(const QString& path, std::vector<PolarPoint>& points) {
    QFile file(path);
    for (const QByteArray& line : file.open(QIODevice::ReadOnly) ? file.readAll().split('\n') : QByteArrayList()) {
        const QList<QByteArray> words = line.simplified().split(' ');
        const auto number = [&](int i) { return parse_number(words.value(i).toStdString()); };
        for (PolarPoint& point : points) {
            if (number(0) && number(1) && number(2) && std::abs(*number(0) - point.alpha) < 1e-3) {
                point = {point.alpha, true, *number(1), *number(2)};
            }
        }
    }
}

} // namespace

bool has_xfoil() {
    return !QStandardPaths::findExecutable("xfoil").isEmpty() &&
           !QStandardPaths::findExecutable("xvfb-run").isEmpty();
}

std::vector<PolarPoint> viscous_polar(const Profile& profile, const PolarRequest& request,
                                      const JobControl& control) {
    const QTemporaryDir folder;
    Profile section = profile.points.size() > 300 ? repanel(profile, 241, control).profile : profile;
    section.points = wind_frame(section).to_local(section.points);
    section.name = "section";
    export_file(to_path(folder.filePath("section.dat")), {section});

    std::vector<PolarPoint> points;
    QString script = QString("load section.dat\npane\noper\nvisc %1\niter 150\npacc\npolar\n\n")
                         .arg(request.reynolds, 0, 'f', 0);
    for (const double alpha : request.alphas) {
        points.push_back({alpha});
        script += QString("alfa %1\n").arg(alpha);
    }
    ProcessGroup xfoil;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("TMPDIR", folder.path());
    environment.insert("GFORTRAN_UNBUFFERED_ALL", "y");
    xfoil.setProcessEnvironment(environment);
    xfoil.setWorkingDirectory(folder.path());
    xfoil.setStandardOutputFile(QProcess::nullDevice());
    xfoil.start("xvfb-run", {"-a", "xfoil"});
    xfoil.write((script + "\nquit\n").toLatin1());
    xfoil.closeWriteChannel();
    const QDeadlineTimer deadline(static_cast<qint64>(1000 * request.seconds));
    for (bool running = true; running;) {
        running = !xfoil.waitForFinished(100) && xfoil.state() != QProcess::NotRunning && !deadline.hasExpired();
        read_polar(folder.filePath("polar"), points);
        const auto reached =
            std::find_if(points.rbegin(), points.rend(), [](const PolarPoint& point) { return point.converged; });
        control.report(ratio(static_cast<size_t>(points.rend() - reached), points.size()));
    }
    return points;
}

} // namespace batten::ui
