#include "ui/jobs/tasks.h"

#include "core/model/fairing.h"
#include "core/model/lift_report.h"
#include "core/model/scans/scan_edits.h"
#include "core/model/spline_edits.h"
#include "ui/support/text.h"
#include "ui/support/widgets.h"

#include <QFileInfo>
#include <QPointer>
#include <spdlog/spdlog.h>

namespace batten::ui {

Tasks::Tasks(Document& document, Playback& playback) : document_(document), playback_(playback) {
    connect(&document, &Document::changed, this, [this](Parts parts) {
        failed_fit_.reset();
        workable_.reset();
        if (editing.running() && parts != Part::export_options && parts != Part::flow) {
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

void Tasks::operate(const QString& label, const Operation& operation, const std::function<void()>& after) {
    editing.start(
        [operation, given = document_.snapshot()](const JobControl& control) {
            Section section = *given;
            Diagnostics notes = operation(section, control);
            return std::pair(std::move(section), std::move(notes));
        },
        [this, label, after](std::pair<Section, Diagnostics> outcome) {
            const auto take = [&](Section& section) {
                outcome.first.export_options = section.export_options;
                outcome.first.flow = section.flow;
                section = std::move(outcome.first);
            };
            if (document_.edit(label, take)) {
                Q_EMIT document_.said(text_of(outcome.second));
                if (after) {
                    after();
                }
            }
        },
        [this](const QString& problem) { Q_EMIT document_.said(problem); });
}

void Tasks::fair(bool selection_only) {
    if (document_.section().fairing.automatic && !selection_only) {
        fit();
        return;
    }
    const auto result = std::make_shared<FairingResult>();
    const auto lift = std::make_shared<std::optional<Lift>>();
    operate(
        Ui::tr("Fair"),
        [result, lift, selection_only, selection = document_.selection()](Section& section,
                                                                          const JobControl& control) {
            *result = selection_only ? fair_selection(section, selection, control) : fair_section(section, control);
            if (!result->obstacle) {
                *lift = lift_change_of_points(section, result->notes, control);
            }
            Diagnostics notes = result->notes;
            if (result->obstacle) {
                notes.push_back(result->obstacle->message);
            }
            return notes;
        },
        [this, result, lift] {
            spdlog::info("Faired {} points in {} steps", result->points.size(), result->report.steps);
            if (result->notes.empty() && !result->obstacle && result->trace.steps().empty()) {
                Q_EMIT document_.said(Ui::tr("Every point already meets this method's criteria."));
            } else if (*lift) {
                Q_EMIT document_.said((text_of(result->notes) + '\n' + lift_text(**lift)).trimmed());
            }
            workable_ = result->workable_tolerance;
            playback_.start(std::move(result->trace), result->obstacle);
        });
}

void Tasks::fit() {
    fit_after(document_.section().fairing.automatic ? Ui::tr("Recover the shape") : Ui::tr("Fit a lean spline"),
              [](Section&) {});
}

void Tasks::change_kept_points(const QString& label, const std::function<void(Section&)>& change) {
    document_.section().fairing.automatic ? fit_after(label, change) : void(document_.edit(label, change));
    document_.select({});
}

void Tasks::take_back_points(const Selection& entries) {
    change_kept_points(Ui::tr("Take outliers back"), [entries](Section& section) { take_back(section, entries); });
}

void Tasks::set_selection_aside() {
    change_kept_points(Ui::tr("Set aside as outliers"),
                       [points = document_.selection()](Section& section) { set_aside(section, points); });
}

void Tasks::fit_after(const QString& label, const std::function<void(Section&)>& change) {
    Q_EMIT playback_.pause_wanted();
    playback_.finish();
    const auto result = std::make_shared<FitResult>();
    const auto lift = std::make_shared<std::optional<Lift>>();
    operate(
        label,
        [result, lift, change](Section& section, const JobControl& control) {
            change(section);
            *result = fit_section(section, control);
            if (result->spline) {
                *lift = lift_change_of_spline(section, *result->spline, result->notes, control);
            }
            return result->notes;
        },
        [this, result, lift] {
            if (document_.section().fairing.automatic) {
                document_.select({});
            }
            workable_ = result->workable_tolerance;
            failed_fit_ = result->obstacle ? std::optional(*result) : std::nullopt;
            const QString outcome = result->obstacle ? text_of(result->obstacle->message)
                                    : *lift          ? lift_text(**lift)
                                                     : QString();
            Q_EMIT document_.said((text_of(result->notes) + '\n' + outcome).trimmed());
            Q_EMIT fitted();
        });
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
                text += '\n' + Ui::tr("%1: inflections %2, extrema %3")
                                   .arg(Ui::tr("The exported curve"))
                                   .arg(delivery.curve->inflections)
                                   .arg(delivery.curve->extrema);
                text +=
                    delivery.control_points ? ", " + Ui::tr("%1 control points").arg(*delivery.control_points) : "";
            }
            Q_EMIT document_.said(text);
        },
        [window = QPointer(window)](const QString& problem) { show_error(window, problem); });
}

} // namespace batten::ui
