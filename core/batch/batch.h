#pragma once

#include "core/analysis/lift.h"
#include "core/fitting/fair.h"
#include "core/io/open.h"
#include "core/model/lift_report.h"

namespace batten {

struct BatchItem {
    std::filesystem::path input;
    std::filesystem::path output;
};

enum class BatchStatus { done, failed, out_of_reach };

enum class BatchJob { fair, fit };

struct BatchOutcome {
    BatchItem item;
    BatchStatus status = BatchStatus::failed;
    /// The notes, and the causes of a failure; each names its file.
    Diagnostics messages;
    size_t points = 0;
    Unit unit = Unit::none;
    Tolerance tolerance;
    /// Its inflections and extrema `after` are those of the curve that was written.
    FairingReport report;
    std::optional<Obstacle> obstacle;
    /// Of a fit. The cuts of a file's splines add control points.
    size_t degree = 0;
    size_t control_points = 0;
    std::optional<size_t> written_control_points;
    /// As in `FitResult`.
    std::optional<size_t> sufficient_count;
    /// With the automatic tolerance, whose value is then `tolerance`, in the profile's unit.
    std::optional<double> noise;
    std::vector<Defect> defects;
    /// Their numbers in the file, from 1.
    std::vector<size_t> outliers;
    /// As in `FairingResult`.
    std::optional<Tolerance> workable_tolerance;
    /// With `measure_lift`, unless the profile has none.
    std::optional<Lift> lift_change;
    std::optional<FlowChange> flow_change;
    /// As `tolerance_used` gives it.
    std::optional<double> tolerance_used;
    /// How often the curve of `report.after` also changes sign inside the dead band.
    size_t uncounted_sign_changes = 0;
};

struct BatchOptions {
    /// For the automatic tolerance, `clouds` should be `if_scan`.
    ReadOptions read;
    /// Sets the settings of each opened file. It may be called from several threads at once.
    std::function<void(Section&)> configure;
    /// Changes how each file is written, starting from a project's own export settings, from the form that a file
    /// was read in or, for another extension, from the defaults.
    std::function<void(ExportOptions&)> configure_export;
    /// 0 is every core.
    unsigned jobs = 0;
    /// Called for each file as it ends, by one thread at a time.
    std::function<void(const BatchOutcome&)> on_outcome;
    BatchJob job = BatchJob::fair;
    /// It takes several times as long as a fairing.
    bool measure_lift = false;
};

/// Fairs or fits a section by its settings, and fills in all but the files. Throws Error and Cancelled.
BatchOutcome run_job(Section& section, BatchJob job, bool measure_lift, const JobControl& control = {});

/// Opens, fairs or fits, and writes one file. Nothing is written unless it is done. Only Cancelled is thrown.
BatchOutcome fair_file(const BatchItem& item, const BatchOptions& options, const JobControl& control = {});

/// Fairs each file into `folder`, which is created, under its own name; a format that the options set
/// gives the extension, as does the one that stands in for a format that is only read. It goes on past a bad file.
/// A file fails rather than overwrite any input or an earlier output. The outcomes are in the order of the inputs.
std::vector<BatchOutcome> fair_files(std::span<const std::filesystem::path> inputs,
                                     const std::filesystem::path& folder, const BatchOptions& options,
                                     const JobControl& control = {});

} // namespace batten
