#include "ui/jobs/tasks.h"

#include "core/model/fairing.h"
#include "core/model/lift_report.h"
#include "core/model/scans/scan_edits.h"
#include "core/model/verdict.h"
#include "ui/derived/scene.h"
#include "ui/support/text.h"
#include "ui/support/widgets.h"

#include <QFileInfo>
#include <QPointer>
#include <spdlog/spdlog.h>

namespace batten::ui {
namespace {

struct FairingOutcome {
    FairingResult result;
    std::optional<FlowChange> flow;
    std::optional<double> tolerance_used;
};

// An obstacle is not among it: that stands above the messages for as long as it holds.
QString outcome_text(const FairingOutcome& outcome, bool recovered) {
    const FairingResult& result = outcome.result;
    if (!recovered && result.notes.empty() && !result.obstacle && result.trace.steps().empty()) {
        return Ui::tr("Every point already meets this method's criteria.");
    }
    QStringList figures;
    if (outcome.tolerance_used > 0.0) {
        figures.append(tolerance_used_text(*outcome.tolerance_used));
    }
    if (outcome.flow && result.report.max_deviation > 0) {
        figures.append(flow_text(*outcome.flow));
    }
    return (figures.join(' ') + '\n' + text_of(result.notes)).trimmed();
}

} // namespace

Tasks::Tasks(Document& document, Playback& playback) : document_(document), playback_(playback) {
    connect(&document, &Document::changed, this, [this](Parts parts) {
        workable_.reset();
        if (editing.running() && parts != Part::flow) {
            editing.cancel();
            // After the change has cleared the old message.
            QMetaObject::invokeMethod(
                this,
                [this] {
                    Q_EMIT document_.said(Ui::tr("The running job was stopped, because the profile changed."));
                },
                Qt::QueuedConnection);
        }
    });
    connect(&document, &Document::said, this, [](const QString& text) {
        if (!text.isEmpty()) {
            spdlog::info("{}", text.toStdString());
        }
    });
}

void Tasks::operate(const QString& label, const Operation& operation, const std::function<void()>& after,
                    int gesture) {
    editing.start(
        [operation, given = document_.snapshot()](const JobControl& control) {
            Section section = *given;
            Diagnostics notes = operation(section, control);
            return std::pair(std::move(section), std::move(notes));
        },
        [this, label, after, gesture](std::pair<Section, Diagnostics> outcome) {
            const auto take = [&](Section& section) {
                outcome.first.flow = section.flow;
                section = std::move(outcome.first);
            };
            if (document_.edit(label, take, gesture)) {
                Q_EMIT document_.said(text_of(outcome.second));
                if (after) {
                    after();
                }
            }
        },
        [this](const QString& problem) { Q_EMIT document_.said(problem); });
}

void Tasks::fair(bool selection_only) {
    if (selection_only) {
        run_fairing(Ui::tr("Fair the selection"),
                    [points = document_.selection()](Section& section, const JobControl& control) {
                        return fair_selection(section, points, control);
                    });
    } else {
        fair_after(document_.section().fairing.automatic ? Ui::tr("Recover the shape") : Ui::tr("Fair"),
                   [](Section&) {});
    }
}

void Tasks::fair_after(const QString& label, const std::function<void(Section&)>& change) {
    run_fairing(label, [change](Section& section, const JobControl& control) {
        change(section);
        return fair_section(section, control);
    });
}

void Tasks::run_fairing(const QString& label, const Fairing& fairing) {
    const auto outcome = std::make_shared<FairingOutcome>();
    operate(
        label,
        [outcome, fairing](Section& section, const JobControl& control) {
            FairingResult& result = outcome->result = fairing(section, control);
            if (!result.obstacle) {
                outcome->flow = flow_change(section, result.notes, control);
                outcome->tolerance_used = tolerance_used(section);
            }
            return Diagnostics();
        },
        [this, outcome] {
            FairingResult& result = outcome->result;
            spdlog::info("Faired {} points in {} steps", result.points.size(), result.report.steps);
            const bool recovered = document_.section().fairing.automatic;
            workable_ = result.workable_tolerance;
            Q_EMIT document_.said(outcome_text(*outcome, recovered));
            if (recovered) {
                document_.select({});
            }
            playback_.start(recovered ? Trace() : std::move(result.trace), result.obstacle);
            Q_EMIT faired();
        },
        History::with_its_settings);
}

void Tasks::change_kept_points(const QString& label, const std::function<void(Section&)>& change) {
    document_.section().fairing.automatic ? fair_after(label, change) : void(document_.edit(label, change));
    document_.select({});
}

void Tasks::take_back_points(const Selection& entries) {
    change_kept_points(Ui::tr("Take outliers back"), [entries](Section& section) { take_back(section, entries); });
}

void Tasks::set_selection_aside() {
    change_kept_points(Ui::tr("Set aside as outliers"),
                       [points = document_.selection()](Section& section) { set_aside(section, points); });
}

void Tasks::write(QWidget* window, const QString& path, const std::function<Written(const JobControl&)>& work) {
    if (path.isEmpty()) {
        return;
    }
    if (writing.running()) {
        show_error(window, Ui::tr("Another file is still being written, so %1 was not.").arg(path));
        return;
    }
    writing.start(
        work,
        [this, path](const Written& written) {
            const Delivery& delivery = written.delivery;
            QStringList names;
            for (const std::filesystem::path& file : written.files) {
                names.append(qs(file.filename().string()));
            }
            const QString name = names.size() > 1         ? names.join(", ")
                                 : delivery.notes.empty() ? path
                                                          : QFileInfo(path).fileName();
            QString text =
                delivery.notes.empty()
                    ? Ui::tr("Written: %1").arg(name)
                    : Ui::tr("Written with notes, %1: %2").arg(name, text_of(without_file(delivery.notes)));
            if (delivery.curve) {
                text += '\n' + Ui::tr("The exported curve") + ": " +
                        curve_text(*delivery.curve, delivery.control_points, delivery.uncounted_sign_changes);
            }
            Q_EMIT document_.said(text);
        },
        [window = QPointer(window)](const QString& problem) { show_error(window, problem); });
}

} // namespace batten::ui
