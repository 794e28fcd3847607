#include "core/airfoil/kept_fair.h"

#include "core/fitting/fair.h"

namespace batten {

std::optional<Reshaped> as_fair_as(const Fairness& before, const Profile& changed, const JobControl& control) {
    // A section with more is not fair to begin with, and its wiggles are the user's to deal with.
    constexpr size_t most_extrema_when_fair = 8;
    const auto is_as_fair = [&](const Fairness& after) {
        return after.inflections <= before.inflections && after.extrema <= before.extrema;
    };
    if (before.extrema > most_extrema_when_fair || is_as_fair(measure_fairness(changed))) {
        return Reshaped{changed, {}};
    }
    FairingSettings settings{.objective = Objective::fairest};
    for (const double percent : {1e-4, 1e-3, 3e-3, 1e-2, 3e-2}) {
        settings.tolerance.value = percent;
        FairingResult result = fair(changed, settings, control.silent());
        if (is_as_fair(result.report.after)) {
            return Reshaped{changed.with_points(std::move(result.points)),
                            {Diagnostic(Code::refaired, length_text(result.report.max_deviation, changed.unit))}};
        }
    }
    return std::nullopt;
}

Reshaped kept_fair(const Fairness& before, const Profile& changed, const JobControl& control) {
    validate(changed);
    if (auto result = as_fair_as(before, changed, control)) {
        return std::move(*result);
    }
    const Fairness after = measure_fairness(changed);
    return {changed, {Diagnostic(Code::reshaping_adds_waves, after.inflections, after.extrema)}};
}

} // namespace batten
