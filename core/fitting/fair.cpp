#include "core/fitting/fair.h"

#include "core/fairing/point_fairing.h"
#include "core/fitting/faithful.h"

namespace batten {

FairingResult fair(const Profile& measured, const FairingSettings& settings, const JobControl& control) {
    return fair(measured, measured.points, settings, control);
}

FairingResult fair(const Profile& measured, PointSpan working, const FairingSettings& settings,
                   const JobControl& control) {
    return fair(measured, working, settings, FitSettings(), control);
}

FairingResult fair(const Profile& measured, PointSpan working, const FairingSettings& settings,
                   const FitSettings& fit, const JobControl& control) {
    validate(fit);
    const Points start = checked_start(measured, working, settings);
    const FairingRequest request{measured, start, settings, make_band(measured, settings), control};
    FairingResult result = settings.method == Method::optimal && settings.objective == Objective::faithful
                               ? fitting::fair_faithfully(request, fit)
                               : fair_points(request);
    if (result.obstacle) {
        result.points.assign(working.begin(), working.end());
    }
    fill_report(request, result);
    control.report(1);
    return result;
}

std::vector<ToleranceSample> sweep_tolerance(const Profile& measured, PointSpan working,
                                             const FairingSettings& settings, const JobControl& control) {
    FairingSettings trial = settings;
    trial.method = Method::optimal;
    if (trial.tolerance.kind == ToleranceKind::none || trial.tolerance.value == 0) {
        return {};
    }
    const Points start = checked_start(measured, working, settings);
    std::vector<ToleranceSample> samples;
    for (int doublings = -4; doublings <= 4; ++doublings) {
        control.report((doublings + 4) / 9.0);
        trial.tolerance.value = std::ldexp(settings.tolerance.value, doublings);
        const FairingRequest request{measured, start, trial, make_band(measured, trial), control.silent()};
        // The faithful curve has the waves of its guide, which is far quicker to find.
        FairingResult result = trial.objective == Objective::faithful ? fitting::make_guide(request).faired
                                                                      : fair_across_seam(request, fair_optimally);
        samples.push_back({trial.tolerance.value, std::nullopt});
        if (!result.obstacle) {
            samples.back().fairness = measure_fairness(measured.with_points(std::move(result.points)));
        }
    }
    return samples;
}

} // namespace batten
