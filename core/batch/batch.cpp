#include "core/batch/batch.h"

#include "core/geometry/transforms.h"
#include "core/io/files.h"
#include "core/model/edits/placement.h"
#include "core/model/fairing.h"
#include "core/model/shape/shape.h"
#include "core/model/verdict.h"

#include <atomic>
#include <mutex>
#include <set>
#include <thread>

namespace batten {
namespace {

namespace fs = std::filesystem;

// Links are followed, since writing follows them too.
fs::path identity_of(const fs::path& path) {
    std::error_code error;
    const fs::path resolved = fs::weakly_canonical(path, error);
    return error ? path : resolved;
}

Format format_in(const BatchItem& item, const ExportOptions& form) {
    return form.format.value_or(format_of(item.output).value_or(Format::csv));
}

ExportOptions form_for(const BatchItem& item, const OpenedFile& opened, const BatchOptions& options) {
    const bool fits = options.job == BatchJob::fit;
    // A drawing of polylines is no reason to write a lean spline as one.
    const bool keeps_form = !opened.is_project() && format_of(item.input) == format_of(item.output) &&
                            !(fits && format_of(item.input) == Format::dxf);
    const auto configured = [&](ExportOptions form) {
        if (options.configure_export) {
            options.configure_export(form);
        }
        return form;
    };
    ExportOptions form =
        keeps_form ? configured(opened.form) : export_options_for(item.output, opened.project, configured);
    form.format = form.format || format_of(item.output) ? form.format : opened.form.format;
    form.lean_spline = fits;
    return form;
}

// A profile in chords takes its size from the output, so that a tolerance in millimetres has a meaning.
void take_size(Section& section, Length chord) {
    const FairingSettings settings = section.fairing;
    const auto is_physical = [](const Tolerance& t) {
        return t.kind == ToleranceKind::length && t.unit != Unit::none;
    };
    if (!section.scan.unordered && is_in_chords(section.measured) &&
        (is_physical(settings.tolerance) ||
         std::any_of(settings.own_tolerances.begin(), settings.own_tolerances.end(),
                     [&](const auto& own) { return is_physical(own.value); }))) {
        scale_to_chord(section, chord);
        section.fairing = settings;
    }
}

void note_scaled_tolerance(const Section& section, Length chord, Diagnostics& notes) {
    const Tolerance& tolerance = section.fairing.tolerance;
    const Profile& given = section.measured;
    const Unit unit = chord.unit == Unit::none ? given.unit : chord.unit;
    if (tolerance.kind == ToleranceKind::length && millimetres_in(given.unit) && millimetres_in(unit)) {
        const double scale = chord.value / chord_of(section.working_profile());
        if (std::abs(Length{scale, unit}.in(given.unit) - 1) > 0.01) {
            notes.emplace_back(Code::tolerance_before_scaling,
                               length_text(scale * length_on(given, {tolerance.value, tolerance.unit}), unit));
        }
    }
}

// For a file in a format that is read but not written, the one that stands in for it. One that cannot be read fails
// later, with its cause.
std::optional<Format> stand_in_format(const fs::path& input, const ReadOptions& options) {
    constexpr std::array read_only{".xlsx", ".xlsm", ".ods", ".xml", ".cpacs", ".yaml", ".yml", ".af", ".p3d"};
    if (std::ranges::find(read_only, ascii_lowercase(input.extension().string())) == read_only.end()) {
        return std::nullopt;
    }
    try {
        return open_file(input, options).form.format.value_or(Format::csv);
    } catch (const Error&) {
        return std::nullopt;
    }
}

// Outcomes to be filled in, except those of files that must not be written.
std::vector<BatchOutcome> planned(std::span<const fs::path> inputs, const fs::path& folder,
                                  const BatchOptions& options) {
    ExportOptions asked;
    if (options.configure_export) {
        options.configure_export(asked);
    }
    std::set<fs::path> taken;
    std::transform(inputs.begin(), inputs.end(), std::inserter(taken, taken.end()), identity_of);
    std::vector<BatchOutcome> outcomes;
    for (const fs::path& input : inputs) {
        BatchOutcome& outcome = outcomes.emplace_back();
        outcome.item = {input, folder / input.filename()};
        if (const auto format = asked.format ? asked.format : stand_in_format(input, options.read)) {
            outcome.item.output.replace_extension(extension_of(*format));
        }
        for (const fs::path& file : files_written(outcome.item.output, asked)) {
            if (!taken.insert(identity_of(file)).second) {
                outcome.messages.emplace_back(Code::would_overwrite, file.string());
                name_file(outcome.messages, input);
            }
        }
    }
    return outcomes;
}

void run_fairing(Section& section, BatchOutcome& outcome, const JobControl& control) {
    FairingResult result = fair_section(section, control);
    outcome.report = result.report;
    outcome.obstacle = result.obstacle;
    outcome.workable_tolerance = result.workable_tolerance;
    outcome.messages = std::move(result.notes);
}

void run_fit(Section& section, BatchOutcome& outcome, const JobControl& control) {
    FitResult result = fit_section(section, control);
    outcome.degree = section.fit.degree;
    // The faithful objective delivers its points where no spline keeps the promises.
    if (result.obstacle && result.obstacle->message.code == Code::spline_not_found &&
        section.fairing.objective == Objective::faithful) {
        run_fairing(section, outcome, control);
        outcome.control_points = shape_spline(section, control).control_points().size();
        return;
    }
    FairingReport& report = outcome.report;
    report.before = measure_fairness(section.measured);
    report.after = result.spline ? measure_fairness(section.working_profile()) : report.before;
    report.max_deviation = result.assessment.max_deviation;
    report.rms_deviation = result.assessment.rms_deviation;
    outcome.obstacle = result.obstacle;
    outcome.workable_tolerance = result.workable_tolerance;
    outcome.sufficient_count = result.sufficient_count;
    outcome.messages = std::move(result.notes);
}

void take_counts(const Section& section, BatchOutcome& outcome) {
    const CurveCounts counts = shape_counts(section);
    outcome.report.after.inflections = counts.inflections;
    outcome.report.after.extrema = counts.extrema;
    outcome.uncounted_sign_changes = counts.uncounted_sign_changes;
    if (const LeanSpline* spline = leading_spline(section)) {
        outcome.control_points = spline->control_points().size();
    }
}

} // namespace

BatchOutcome run_job(Section& section, BatchJob job, bool measure_lift, const JobControl& control) {
    BatchOutcome outcome;
    job == BatchJob::fit ? run_fit(section, outcome, control) : run_fairing(section, outcome, control);
    outcome.status = outcome.obstacle ? BatchStatus::out_of_reach : BatchStatus::done;
    if (outcome.obstacle) {
        outcome.messages.push_back(outcome.obstacle->message);
    } else {
        take_counts(section, outcome);
        outcome.tolerance_used = tolerance_used(section);
        outcome.flow_change = measure_lift ? flow_change(section, outcome.messages, control) : std::nullopt;
        outcome.lift_change = outcome.flow_change ? std::optional(outcome.flow_change->lift) : std::nullopt;
    }
    outcome.points = section.working.size();
    outcome.unit = section.measured.unit;
    outcome.tolerance = section.fairing.tolerance;
    if (const auto& recovered = section.scan.recovered; recovered && section.fairing.automatic) {
        outcome.noise = recovered->noise;
        outcome.defects = recovered->defects;
        outcome.outliers = section.scan.outliers();
    }
    return outcome;
}

BatchOutcome fair_file(const BatchItem& item, const BatchOptions& options, const JobControl& control) {
    BatchOutcome outcome{item};
    const auto tell = [&](const Diagnostics& more) {
        outcome.messages.insert(outcome.messages.end(), more.begin(), more.end());
    };
    try {
        OpenedFile opened = open_file(item.input, options.read, control);
        if (options.configure) {
            configure_opened(opened, options.configure);
        }
        // The job makes a new shape.
        std::erase_if(opened.notes,
                      [](const Diagnostic& note) { return note.code == Code::project_has_two_shapes; });
        tell(opened.notes);
        Section& section = opened.project;
        const ExportOptions form = form_for(item, opened, options);
        if (form.chord) {
            take_size(section, *form.chord);
        }
        if (options.job == BatchJob::fit) {
            section.fit.degree = export_degree(section, form, format_in(item, form));
        }
        outcome = run_job(section, options.job, options.measure_lift, control);
        outcome.item = {item.input, files_written(item.output, form).front()};
        outcome.messages.insert(outcome.messages.begin(), opened.notes.begin(), opened.notes.end());
        if (!outcome.obstacle) {
            if (form.chord) {
                note_scaled_tolerance(section, *form.chord, outcome.messages);
            }
            const Delivery delivery = deliver_opened(item.output, opened, form, control);
            tell(delivery.notes);
            outcome.written_control_points = delivery.control_points;
            if (delivery.curve) {
                outcome.report.after.inflections = delivery.curve->inflections;
                outcome.report.after.extrema = delivery.curve->extrema;
                outcome.uncounted_sign_changes = delivery.uncounted_sign_changes;
            }
        }
    } catch (const Error& error) {
        outcome.status = BatchStatus::failed;
        tell(error.causes());
    }
    name_file(outcome.messages, item.input);
    return outcome;
}

std::vector<BatchOutcome> fair_files(std::span<const fs::path> inputs, const fs::path& folder,
                                     const BatchOptions& options, const JobControl& control) {
    if (std::error_code error; !fs::create_directories(folder, error) && error) {
        throw Error(Code::cannot_write, error.message()).in_file(folder.string());
    }
    std::vector<BatchOutcome> outcomes = planned(inputs, folder, options);
    std::atomic<size_t> next = 0;
    std::mutex reporting;
    size_t done = 0;
    std::exception_ptr failure;
    const auto work = [&] {
        try {
            for (size_t i = next++; i < outcomes.size(); i = next++) {
                if (outcomes[i].messages.empty()) {
                    outcomes[i] = fair_file(outcomes[i].item, options, control.silent());
                }
                const std::scoped_lock lock(reporting);
                if (options.on_outcome) {
                    options.on_outcome(outcomes[i]);
                }
                control.report(ratio(++done, outcomes.size()));
            }
        } catch (...) {
            const std::scoped_lock lock(reporting);
            failure = std::current_exception();
            next = outcomes.size();
        }
    };
    std::vector<std::jthread> others;
    const size_t jobs = options.jobs > 0 ? options.jobs : std::thread::hardware_concurrency();
    while (others.size() + 1 < std::min({jobs, outcomes.size(), size_t{256}})) {
        others.emplace_back(work);
    }
    work();
    others.clear();
    if (failure) {
        std::rethrow_exception(failure);
    }
    return outcomes;
}

} // namespace batten
