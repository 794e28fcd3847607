#pragma once

#include "ui/jobs/job.h"
#include "ui/playback/playback.h"

namespace batten::ui {

/// The jobs that the user starts and waits for.
class Tasks : public QObject {
public:
    /// An edit that may take long. It runs on a copy of the section, and returns its notes.
    using Operation = std::function<Diagnostics(Section&, const JobControl&)>;

    Tasks(Document& document, Playback& playback);

    /// Fairs in the background, applies the result, and plays its steps.
    void fair(bool selection_only = false);
    /// Takes the result as an undoable step, then calls `after`. A change of the section meanwhile stops it.
    void operate(const QString& label, const Operation& operation, const std::function<void()>& after = {});

    /// Writes a file in the background, and says so after the notes that `work` returns. An empty path does
    /// nothing.
    void write(QWidget* window, const QString& path, const std::function<Diagnostics(const JobControl&)>& work);

    [[nodiscard]] bool idle() const {
        return !editing.running() && !reading.running() && !writing.running() && !saving.running();
    }

    Job editing{Job::Delivery::after_dialogs};
    Job reading{Job::Delivery::after_dialogs};
    Job writing;
    Job saving{Job::Delivery::after_dialogs};

private:
    Document& document_;
    Playback& playback_;
};

} // namespace batten::ui
