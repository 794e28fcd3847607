#pragma once

#include "core/fitting/fit.h"
#include "core/io/export.h"
#include "ui/jobs/job.h"
#include "ui/playback/playback.h"

namespace batten::ui {

struct Written {
    Delivery delivery;
    /// If they are not just the one that was asked for.
    std::vector<std::filesystem::path> files;
};

/// The jobs that the user starts and waits for.
class Tasks : public QObject {
    Q_OBJECT

public:
    /// An edit that may take long. It runs on a copy of the section, and returns its notes.
    using Operation = std::function<Diagnostics(Section&, const JobControl&)>;

    Tasks(Document& document, Playback& playback);

    /// Fairs in the background, applies the result with the settings that it took as one step, and plays the
    /// solver's steps. With the automatic tolerance it recovers the shape.
    void fair(bool selection_only = false);
    /// The same after a change, which is part of the step.
    void fair_after(const QString& label, const std::function<void(Section&)>& change);
    /// Of `Scan::aside`. With the automatic tolerance, these two recover the shape again in the same step.
    void take_back_points(const Selection& entries);
    void set_selection_aside();
    /// What the last fairing found to work, if its tolerance was too tight for the noise.
    [[nodiscard]] const std::optional<Tolerance>& workable_tolerance() const { return workable_; }
    /// Takes the result as an undoable step, then calls `after`. A change of the section meanwhile stops it.
    void operate(const QString& label, const Operation& operation, const std::function<void()>& after = {},
                 int gesture = 0);

    /// Writes a file in the background, and says so with the notes that `work` returns. An empty path does
    /// nothing.
    void write(QWidget* window, const QString& path, const std::function<Written(const JobControl&)>& work);

    [[nodiscard]] bool idle() const {
        return !editing.running() && !reading.running() && !writing.running() && !saving.running();
    }

    Job editing{Job::Delivery::after_dialogs};
    Job reading{Job::Delivery::after_dialogs};
    Job writing;
    Job saving{Job::Delivery::after_dialogs};

Q_SIGNALS:
    /// A fairing has ended, with or without a result.
    void faired();

private:
    using Fairing = std::function<FairingResult(Section&, const JobControl&)>;

    void run_fairing(const QString& label, const Fairing& fairing);
    void change_kept_points(const QString& label, const std::function<void(Section&)>& change);

    Document& document_;
    Playback& playback_;
    std::optional<Tolerance> workable_;
};

} // namespace batten::ui
