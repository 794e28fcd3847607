#include "core/fitting/fit.h"

#include "core/fairing/point_fairing.h"
#include "core/fitting/faithful.h"
#include "core/numerics/rounding.h"

namespace batten {
namespace {

using fitting::Guide;
using fitting::SectionFit;

// Widens the tolerance by what the nearest miss lacked, until a fit succeeds.
std::optional<Tolerance> sufficient_tolerance(const FairingRequest& request, Tolerance tolerance,
                                              const FitSettings& fit, double factor) {
    FairingSettings settings = request.settings;
    for (int trial = 0; trial < 8 && tolerance.kind != ToleranceKind::none && tolerance.value > 0; ++trial) {
        settings.tolerance = tolerance = tolerance.with_value(round_up_to_digits(tolerance.value * factor, 2));
        factor = 1.1 + 0.05 * trial * trial;
        const FairingRequest wider = request.with(settings);
        if (const Guide guide = fitting::make_guide(wider);
            !guide.faired.obstacle && fitting::fit_to_guide(wider, guide, fit).keeps_promises()) {
            return tolerance;
        }
    }
    return std::nullopt;
}

double excess_factor(const SplineAssessment& assessment, const Band& band) {
    double factor = 1.05;
    for (const size_t i : assessment.outside) {
        factor =
            std::max(factor, band[i].limit > 0 ? 0.9 * std::abs(assessment.deviations[i]) / band[i].limit : 0.0);
    }
    return factor;
}

} // namespace

FitResult fit_lean_spline(const Profile& measured, const FairingSettings& settings, const FitSettings& fit,
                          const JobControl& control) {
    return fit_lean_spline(measured, measured.points, settings, fit, control);
}

FitResult fit_lean_spline(const Profile& measured, PointSpan working, const FairingSettings& settings,
                          const FitSettings& fit, const JobControl& control) {
    validate(fit);
    if (settings.tolerance.kind == ToleranceKind::none && settings.own_tolerances.empty() && !fit.control_points) {
        throw Error(Code::fit_needs_tolerance);
    }
    const Points start = checked_start(measured, working, settings);
    const FairingRequest request{measured, start, settings, make_band(measured, settings), control};
    const Guide guide = fitting::make_guide(request);
    control.report(0.3);
    FitResult result{.notes = request_notes(request)};
    if (guide.faired.obstacle) {
        result.obstacle = guide.faired.obstacle;
        if (auto& least = result.obstacle->smallest_tolerance) {
            least = sufficient_tolerance(request, *least, fit, 1.02);
        }
        return result;
    }
    SectionFit found = fitting::fit_to_guide(request, guide, fit);
    if (const auto where = found.assessment.broken()) {
        result.obstacle = {
            fit.control_points
                ? Diagnostic(Code::count_too_small, *fit.control_points, where->first + 1, where->last + 1)
                : Diagnostic(Code::spline_not_found, where->first + 1, where->last + 1),
            *where,
            sufficient_tolerance(request, settings.tolerance, fit, excess_factor(found.assessment, request.band))};
        if (const SectionFit lean =
                fit.control_points ? fitting::fit_to_guide(request, guide, {fit.degree, {}}) : found;
            lean.keeps_promises()) {
            result.sufficient_count = lean.assessment.control_points;
        }
        return result;
    }
    if (settings.objective == Objective::faithful) {
        fitting::note_design(request, guide, found.assessment.feet, result.notes);
    }
    result.assessment = assess(found.spline, make_promises(measured, start, settings));
    result.spline = std::move(found.spline);
    control.report(1);
    return result;
}

std::vector<CountSample> sweep_control_points(const Profile& measured, PointSpan working,
                                              const FairingSettings& settings, size_t degree,
                                              const JobControl& control) {
    validate(FitSettings{degree, {}});
    const Points start = checked_start(measured, working, settings);
    const FairingRequest request{measured, start, settings, make_band(measured, settings), control.silent()};
    Guide guide = fitting::make_guide(request);
    if (guide.faired.obstacle) {
        return {};
    }
    guide.band = request.band;
    fitting::SectionSearch search(guide.plan(request, {degree}), 0, request.control);
    const auto lean = static_cast<double>(search.find({}).assessment.control_points);
    constexpr int steps = 6;
    std::vector<CountSample> samples;
    for (int step = -steps; step <= steps; ++step) {
        control.report((step + steps) / (2.0 * steps));
        const auto count = std::clamp(static_cast<size_t>(std::lround(lean * std::exp2(1.0 * step / steps))),
                                      search.counts().first, search.counts().last);
        const SplineAssessment found = assess(search.find(count).spline, make_promises(measured, start, settings));
        if (samples.empty() || found.control_points > samples.back().control_points) {
            samples.push_back({found.control_points, found.max_deviation, found.rms_deviation, found.inflections,
                               found.extrema, !found.broken()});
        }
    }
    return samples;
}

} // namespace batten
