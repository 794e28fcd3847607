#include "ui/jobs/tasks.h"

#include "core/model/fairing.h"
#include "ui/support/text.h"
#include "ui/support/widgets.h"

#include <spdlog/spdlog.h>

namespace batten::ui {

Tasks::Tasks(Document& document, Playback& playback) : document_(document), playback_(playback) {
    connect(&document, &Document::changed, this, [this](Parts parts) {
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
    connect(&document, &Document::said, this, [](const QString& text) { spdlog::info("{}", text.toStdString()); });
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
    const auto result = std::make_shared<FairingResult>();
    operate(
        Ui::tr("Fair"),
        [result, selection_only, selection = document_.selection()](Section& section, const JobControl& control) {
            *result = selection_only ? fair_selection(section, selection, control) : fair_section(section, control);
            Diagnostics notes = result->notes;
            if (result->obstacle) {
                notes.push_back(result->obstacle->message);
            }
            return notes;
        },
        [this, result] {
            spdlog::info("Faired {} points in {} steps", result->points.size(), result->report.steps);
            if (result->notes.empty() && !result->obstacle && result->trace.steps().empty()) {
                Q_EMIT document_.said(Ui::tr("Every point already meets this method's criteria."));
            }
            playback_.start(std::move(result->trace), result->obstacle);
        });
}

void Tasks::write(QWidget* window, const QString& path, const std::function<Diagnostics(const JobControl&)>& work) {
    if (path.isEmpty()) {
        return;
    }
    if (writing.running()) {
        show_error(window, Ui::tr("Another file is still being written, so %1 was not.").arg(path));
        return;
    }
    writing.start(
        work,
        [this, path](const Diagnostics& notes) {
            Q_EMIT document_.said(notes.empty()
                                      ? Ui::tr("Written: %1").arg(path)
                                      : Ui::tr("%1 is written, with notes: %2")
                                            .arg(QFileInfo(path).fileName(), text_of(without_file(notes))));
        },
        [window = QPointer(window)](const QString& problem) { show_error(window, problem); });
}

} // namespace batten::ui
