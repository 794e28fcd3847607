#include "app/cli/batch_command.h"

#include "app/cli/body_options.h"
#include "core/model/edits/marks.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <unistd.h>

namespace batten::cli {
namespace {

constexpr Names<BatchStatus, 3> status_names{
    {{BatchStatus::done, "done"}, {BatchStatus::failed, "failed"}, {BatchStatus::out_of_reach, "out_of_reach"}}};

Tolerance to_tolerance(const std::string& text) {
    return expect(parse_tolerance(text), "a tolerance, such as 0.05%c, 0.2mm, 3%y or none");
}

double to_margin(const std::string& text) {
    const auto number = parse_number(text);
    return expect(number >= 0.0 ? number : std::nullopt, "a number from 0");
}

template <typename Parse>
auto to_ranged(const std::string& text, const Parse& parse) {
    const size_t equals = text.find('=');
    const auto range = equals == std::string::npos ? std::nullopt : parse_range(text.substr(0, equals));
    return Ranged<decltype(parse(text))>{expect(range, "RANGE=VALUE, with a range such as all or 5-18"),
                                         parse(text.substr(equals + 1))};
}

Json measurement_json(const BatchOutcome& outcome) {
    if (outcome.workable_tolerance) {
        return {{"workable_tolerance", outcome.workable_tolerance->value}};
    }
    if (!outcome.noise) {
        return Json::object();
    }
    Json defects = Json::array();
    for (const Defect& defect : outcome.defects) {
        defects.push_back({{"kind", name_in(defect_kind_names, defect.kind)},
                           {"x", defect.place.x},
                           {"y", defect.place.y},
                           {"depth", defect.depth},
                           {"length", defect.length}});
    }
    return {{"noise", *outcome.noise},
            {"tolerance", outcome.tolerance.value},
            {"outliers", outcome.outliers},
            {"defects", defects}};
}

Exit exit_for(size_t failed, size_t out_of_reach) {
    if (failed > 0) {
        return Exit::bad_input;
    }
    return out_of_reach > 0 ? Exit::out_of_reach : Exit::done;
}

template <typename Value>
Json value_or_null(const std::optional<Value>& value) {
    return value ? Json(*value) : Json();
}

Json flow_json(const std::optional<FlowChange>& change) {
    if (!change) {
        return {{"cl_change", nullptr}, {"cm_change", nullptr}, {"cp_change", nullptr}, {"cp_change_at", nullptr}};
    }
    return {{"cl_change", change->lift.cl},
            {"cm_change", change->lift.cm},
            {"cp_change", change->cp},
            {"cp_change_at",
             {{"x", change->place.x},
              {"y", change->place.y},
              {"station", change->station},
              {"side", name_in(side_names, change->side)}}}};
}

Json job_json(const BatchOutcome& outcome, BatchJob job) {
    if (job == BatchJob::fair) {
        return {{"steps", outcome.report.steps}, {"sweeps", outcome.report.sweeps}};
    }
    if (outcome.obstacle) {
        return {{"degree", outcome.degree}, {"sufficient_control_points", value_or_null(outcome.sufficient_count)}};
    }
    return {{"degree", outcome.degree},
            {"control_points", outcome.control_points},
            {"written_control_points", value_or_null(outcome.written_control_points)}};
}

std::string outcome_text(const BatchOutcome& outcome, BatchJob job) {
    std::string text;
    if (job == BatchJob::fit) {
        const size_t written = outcome.written_control_points.value_or(outcome.control_points);
        text = fmt::format("{} control points of degree {}{}, ", outcome.control_points, outcome.degree,
                           written == outcome.control_points ? "" : fmt::format(" ({} in the file)", written));
    }
    const FairingReport& r = outcome.report;
    text += fmt::format("inflections {} → {}{}, extrema {} → {}, largest move {}", r.before.inflections,
                        r.after.inflections, sign_changes_text(outcome.uncounted_sign_changes), r.before.extrema,
                        r.after.extrema, length_text(r.max_deviation, outcome.unit));
    if (outcome.tolerance_used) {
        text += fmt::format(" ({:.0f}% of the tolerance)", 100 * *outcome.tolerance_used);
    }
    if (const auto& flow = outcome.flow_change) {
        text += fmt::format(", cl {:+.4f}, cm {:+.4f}, cp {:+.3f}", flow->lift.cl, flow->lift.cm, flow->cp);
        text += flow->cp == 0 ? ""
                              : fmt::format(" at {:.1f}% of the {} side", 100 * flow->station,
                                            name_in(side_names, flow->side));
    }
    return text;
}

} // namespace

std::vector<Option> fairing_options(Overrides<FairingSettings>& set) {
    using Settings = FairingSettings;
    const auto repeatable = Option::Need::repeatable;
    const auto to_shape = [](const std::string& text) { return to_choice(shape_names, text); };
    return {
        set.choice("--method", method_names, "Default: optimal", &Settings::method),
        set.option(
            "--tolerance", "0.05%c|0.2mm|3%y|none|auto",
            "How far a point may move (default: 0.05%c); auto recovers a noisy measurement's shape",
            [](const std::string& text) {
                return text == "auto" ? std::nullopt : std::optional(to_tolerance(text));
            },
            [](Settings& settings, const std::optional<Tolerance>& given) {
                settings.automatic = !given;
                settings.tolerance = given.value_or(Tolerance());
            }),
        probe_option(set),
        set.option(
            "--own-tolerance", "RANGE=TOLERANCE", "A tolerance for some points",
            [](const std::string& text) { return to_ranged(text, to_tolerance); },
            [](Settings& settings, const auto& own) { settings.own_tolerances.push_back(own); }, repeatable),
        set.option(
            "--anchor", "POINTS", "Points that do not move, such as 4,9-12", to_points,
            [](Settings& settings, const auto& more) { add_to(settings.anchors, more); }, repeatable),
        set.flag("--free-ends", "Let the ends move", &Settings::anchor_ends, false),
        set.flag("--free-nose", "Let the nose move", &Settings::anchor_nose, false),
        set.flag("--hold-end-tangents", "Keep the direction of the first and the last span",
                 &Settings::hold_end_tangents),
        set.option(
            "--shape", "RANGE=" + choices_of(shape_names), "A hard demand; RANGE is all or 5-18",
            [to_shape](const std::string& text) { return to_ranged(text, to_shape); },
            [](Settings& settings, const auto& shape) { settings.shapes.push_back(shape); }, repeatable),
        set.choice("--objective", objective_names, "Optimal method (default: faithful)", &Settings::objective),
        set.flag("--symmetric", "Optimal method: make a nearly symmetric section exactly so",
                 &Settings::make_symmetric),
        set.flag("--free-lift", "Optimal method: do not hold an airfoil's lift and moment", &Settings::hold_lift,
                 false),
        set.field("--from-point", "M", "Stepwise method: the forward point", to_index, &Settings::from_point),
        set.field("--step", "T", "Stepwise method: the size of a correction", to_positive, &Settings::step),
        set.field("--min-curvature", "K", "The least bend of a convex or concave point, in 1/unit", to_margin,
                  &Settings::min_curvature),
        set.field("--threshold", "T", "Release method: the error at which to stop", to_positive,
                  &Settings::threshold),
    };
}

Option count_option(Overrides<Section>& section) {
    return section.option("--control-points", "N", "Exactly this many (default: the fewest that are fair)",
                          to_count, [](Section& opened, size_t count) { opened.fit.control_points = count; });
}

Json outcome_json(const BatchOutcome& outcome, BatchJob job) {
    Json json{{"input", outcome.item.input.string()}, {"status", name_in(status_names, outcome.status)}};
    const FairingReport& report = outcome.report;
    if (outcome.status != BatchStatus::failed) {
        json.update({{"points", outcome.points},
                     {"unit", name_in(unit_names, outcome.unit)},
                     {"tolerance", to_text(outcome.tolerance)},
                     {"tolerance_used", value_or_null(outcome.tolerance_used)},
                     {"max_deviation", report.max_deviation},
                     {"rms_deviation", report.rms_deviation},
                     {"before", to_json(report.before)},
                     {"after", to_json(report.after)},
                     {"uncounted_sign_changes", outcome.uncounted_sign_changes}});
        json.update(flow_json(outcome.flow_change));
        json.update(job_json(outcome, job));
        json.update(measurement_json(outcome));
    }
    if (outcome.status == BatchStatus::done && !outcome.item.output.empty()) {
        json["output"] = outcome.item.output.string();
    }
    if (const auto& obstacle = outcome.obstacle) {
        json["blocked_at"] = {{"first", obstacle->points.first + 1}, {"last", obstacle->points.last + 1}};
        json["smallest_tolerance"] =
            obstacle->smallest_tolerance ? Json(obstacle->smallest_tolerance->value) : Json();
    }
    json["messages"] = to_json(outcome.messages);
    return json;
}

std::vector<Option> BatchCommand::options() {
    return joined(
        {{{"IN", "FILE", "Tables, DXF drawings or projects",
           [this](const std::string& text) { inputs_.emplace_back(text); }, Option::Need::required_many},
          path_option("-o,--output", "OUT", "The file to write, for one input", output_),
          path_option("--out-dir", "DIR",
                      "The folder to write to, under each input's name; --format gives the extension", folder_),
          {"--jobs", "N", "Files at a time (default: every core)",
           [this](const std::string& text) { jobs_ = static_cast<unsigned>(to_count(text)); }},
          flag("--json", "Print JSON", json_)},
         job_ == BatchJob::fit ? joined({spline_options(write_), {count_option(section_)}}) : std::vector<Option>(),
         fairing_options(settings_),
         curve_options(section_),
         export_options(write_),
         read_options(read_),
         cut_options(read_)});
}

Exit BatchCommand::run() {
    if (output_.empty() == folder_.empty() || (!output_.empty() && inputs_.size() > 1)) {
        throw UsageError("Give -o for one input, or --out-dir for any number.");
    }
    BatchOptions options;
    options.read = read_.applied_to(
        {.clouds = settings_.applied_to({}).automatic ? CloudReading::if_scan : CloudReading::never});
    options.configure = [this](Section& section) {
        section_.apply_to(section);
        settings_.apply_to(section.fairing);
    };
    options.configure_export = [this](ExportOptions& form) { write_.apply_to(form); };
    options.jobs = jobs_;
    options.job = job_;
    options.measure_lift = json_ || folder_.empty();
    return output_.empty() ? run_batch(options) : run_one(options);
}

// A fit's degree is that of its shape, whatever is written of it.
BatchOutcome BatchCommand::with_idle_options(BatchOutcome outcome) const {
    ExportOptions given = write_.applied_to({.lean_spline = job_ == BatchJob::fit || outcome.noise});
    given.spline_degree.reset();
    if (const auto format = given.format ? given.format : format_of(outcome.item.output);
        format && outcome.status == BatchStatus::done) {
        Diagnostics notes = idle_options(*format, given, given);
        name_file(notes, outcome.item.input);
        std::ranges::move(notes, std::back_inserter(outcome.messages));
    }
    return outcome;
}

void BatchCommand::report(const BatchOutcome& outcome) const {
    tell(outcome.messages);
    const std::string file = outcome.item.input.string();
    if (outcome.obstacle) {
        const auto& smallest = outcome.obstacle->smallest_tolerance;
        tell(file +
             (smallest
                  ? ": Nothing was written. The smallest tolerance found to work is " + to_text(*smallest) + "."
              : outcome.workable_tolerance ? ": Nothing was written."
                                           : ": Nothing was written. No wider tolerance was found to help."));
        if (outcome.sufficient_count) {
            tell(
                fmt::format("{}: At this tolerance, {} control points would do.", file, *outcome.sufficient_count));
        }
    }
    if (outcome.status == BatchStatus::done && !json_) {
        print_line(file + ": " + outcome_text(outcome, job_));
    }
}

Exit BatchCommand::run_one(const BatchOptions& options) const {
    output_format(output_, write_.applied_to({}));
    const BatchOutcome outcome = with_idle_options(fair_file({inputs_.front(), output_}, options));
    report(outcome);
    if (json_) {
        print_json(outcome_json(outcome, job_));
    }
    return exit_for(outcome.status == BatchStatus::failed ? 1 : 0,
                    outcome.status == BatchStatus::out_of_reach ? 1 : 0);
}

// On a terminal the count overwrites itself; in a log it is given at each tenth.
void BatchCommand::show_progress(size_t done) const {
    const size_t total = inputs_.size();
    if (isatty(STDERR_FILENO) != 0) {
        std::fflush(stdout);
        fmt::print(stderr, "{}/{} files\r", done, total);
    } else if (done < total && 10 * done / total > 10 * (done - 1) / total) {
        tell(fmt::format("{}/{} files", done, total));
    }
}

Exit BatchCommand::run_batch(BatchOptions& options) const {
    size_t done = 0;
    options.on_outcome = [&](const BatchOutcome& outcome) {
        report(with_idle_options(outcome));
        show_progress(++done);
    };
    const std::vector<BatchOutcome> outcomes = fair_files(inputs_, folder_, options);
    const auto count = [&](BatchStatus status) {
        return static_cast<size_t>(std::count_if(outcomes.begin(), outcomes.end(),
                                                 [&](const auto& outcome) { return outcome.status == status; }));
    };
    const size_t failed = count(BatchStatus::failed);
    const size_t out_of_reach = count(BatchStatus::out_of_reach);
    tell(fmt::format("{} of {} files {}, {} failed, {} out of reach", count(BatchStatus::done), outcomes.size(),
                     done_, failed, out_of_reach));
    if (json_) {
        Json files = Json::array();
        double largest = 0;
        for (const BatchOutcome& outcome : outcomes) {
            files.push_back(outcome_json(with_idle_options(outcome), job_));
            largest = std::max(largest, outcome.report.max_deviation);
        }
        print_json({{"done", count(BatchStatus::done)},
                    {"failed", failed},
                    {"out_of_reach", out_of_reach},
                    {"max_deviation", largest},
                    {"files", files}});
    }
    return exit_for(failed, out_of_reach);
}

} // namespace batten::cli
