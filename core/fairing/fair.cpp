#include "core/fairing/fair.h"

#include "core/fairing/request.h"
#include "core/numerics/rounding.h"
#include "core/numerics/scalar_search.h"

#include <utility>

namespace batten {
namespace {

FairingResult run_method(const FairingRequest& request) {
    switch (request.settings.method) {
    case Method::stepwise:
        return fair_stepwise(request);
    case Method::release:
        return fair_across_seam(request, fair_by_release);
    case Method::optimal:
        break;
    }
    return fair_across_seam(request, fair_optimally);
}

// Doubles the tolerance until it works, bisects, and tries the rounded value itself before offering it.
std::optional<Tolerance> smallest_tolerance(const FairingRequest& request) {
    const Tolerance given = request.settings.tolerance;
    if (given.kind == ToleranceKind::none) {
        return std::nullopt;
    }
    // The stepwise method is slow, and its success is not monotone in the tolerance, so fewer digits mean anything.
    const bool optimal = request.settings.method == Method::optimal;
    FairingSettings settings = request.settings;
    const auto works = [&](double value) {
        settings.tolerance.value = value;
        const FairingRequest trial = request.with(settings);
        return optimal && !request.measured.periodic ? demands_reachable(trial) : !run_method(trial).obstacle;
    };
    double widest = given.kind == ToleranceKind::percent_of_chord ? 25 : 100;
    if (given.kind == ToleranceKind::length) {
        widest = Length{chord_of(request.measured) / 4, request.measured.unit}.in(given.unit);
    }
    double failing = given.value;
    double working = std::max(2 * failing, 1e-6 * widest);
    while (!works(working)) {
        if (working > widest) {
            return std::nullopt;
        }
        failing = std::exchange(working, 2 * working);
    }
    const int digits = optimal ? 6 : 3;
    const double least = bisect(failing, working, works, optimal ? 22 : 8);
    for (const double margin : {1.0, 1.0001, 1.001, 1.01, 1.1}) {
        if (const double offer = round_up_to_digits(least * margin, digits); offer < working && works(offer)) {
            return given.with_value(offer);
        }
    }
    return given.with_value(working);
}

void fill_report(const FairingRequest& request, FairingResult& result) {
    const Profile& measured = request.measured;
    FairingReport& report = result.report;
    report.before = measure_fairness(measured.with_points({request.working.begin(), request.working.end()}));
    report.after = measure_fairness(measured.with_points(result.points));
    std::vector<size_t> stray_anchors;
    double sum = 0;
    for (size_t i = 0; i < result.points.size(); ++i) {
        const double deviation = distance(result.points[i], measured.points[i]);
        report.max_deviation = std::max(report.max_deviation, deviation);
        sum += square(deviation);
        if (request.band[i].anchored && !within(deviation, request.band[i].limit)) {
            stray_anchors.push_back(i);
        }
    }
    report.rms_deviation = std::sqrt(sum / static_cast<double>(result.points.size()));

    if (!stray_anchors.empty()) {
        result.notes.emplace_back(Code::anchors_outside_band, short_point_list(stray_anchors));
    }
    const std::vector<size_t> nose = nose_points(measured);
    if (const double given = peak_curvature(request.working, nose), peak = peak_curvature(result.points, nose);
        !result.obstacle && given > 0 && peak > (1 + most_nose_sharpening) * given) {
        result.notes.emplace_back(Code::nose_sharpened, std::round(100 * (peak / given - 1)));
    }
    const Tolerance& tolerance = request.settings.tolerance;
    if (tolerance.kind == ToleranceKind::length && tolerance.unit != Unit::none && measured.unit == Unit::none) {
        result.notes.emplace_back(Code::unit_assumed, std::string(symbol_of(tolerance.unit)));
    }
}

// Of the working points only the anchors count, so that no result depends on what was tried before.
Points checked_start(const Profile& measured, PointSpan working, const FairingSettings& settings) {
    validate(measured);
    if (working.size() != measured.points.size()) {
        throw Error(Code::point_counts_differ, working.size(), measured.points.size());
    }
    validate(settings, working.size());
    Profile start =
        measured.with_points(measured_with_anchors(make_band(measured, settings), measured.points, working));
    validate(start);
    return std::move(start.points);
}

} // namespace

FairingResult fair(const Profile& measured, const FairingSettings& settings, const JobControl& control) {
    return fair(measured, measured.points, settings, control);
}

FairingResult fair(const Profile& measured, PointSpan working, const FairingSettings& settings,
                   const JobControl& control) {
    const Points start = checked_start(measured, working, settings);
    const FairingRequest request{measured, start, settings, make_band(measured, settings), control};
    FairingResult result = run_method(request);
    if (result.obstacle) {
        result.points.assign(working.begin(), working.end());
        result.obstacle->smallest_tolerance = smallest_tolerance(request);
    }
    fill_report(request, result);
    control.report(1);
    return result;
}

std::vector<ToleranceSample> sweep_tolerance(const Profile& measured, PointSpan working,
                                             const FairingSettings& settings, const JobControl& control) {
    FairingSettings trial = settings;
    if (trial.tolerance.kind == ToleranceKind::none || trial.tolerance.value == 0) {
        return {};
    }
    const Points start = checked_start(measured, working, settings);
    std::vector<ToleranceSample> samples;
    for (int doublings = -4; doublings <= 4; ++doublings) {
        control.report((doublings + 4) / 9.0);
        trial.tolerance.value = std::ldexp(settings.tolerance.value, doublings);
        FairingResult result = fair_across_seam(
            {measured, start, trial, make_band(measured, trial), control.silent()}, fair_optimally);
        samples.push_back({trial.tolerance.value, std::nullopt});
        if (!result.obstacle) {
            samples.back().fairness = measure_fairness(measured.with_points(std::move(result.points)));
        }
    }
    return samples;
}

} // namespace batten
