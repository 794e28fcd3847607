#include "core/model/lift_report.h"

#include "core/airfoil/operations.h"
#include "core/contour/resample.h"
#include "core/fitting/delivery.h"
#include "core/model/fairing.h"

namespace batten {
namespace {

// What moved anchors do to the lift is the user's own doing, and a scan's points are too noisy to judge by.
bool should_hold_lift(const Section& section) {
    constexpr size_t most_of_a_table = 400;
    const FairingSettings& settings = section.fairing;
    return settings.hold_lift && settings.method == Method::optimal && settings.objective == Objective::fairest &&
           section.working.size() <= most_of_a_table && fairing_start(section) == section.measured.points;
}

std::optional<Lift> change_to(const std::function<Profile()>& shape, const Section& section, Diagnostics& notes,
                              const JobControl& control) {
    constexpr double plain_change = 0.01;
    // A greater one comes from panels that overlap.
    constexpr double greatest_change = 1;
    // A template or a notched rib is cut out, and does not fly as it is drawn.
    if (!section.measured.is_airfoil() || section.measured.periodic || section.measured.corners.size() > 3 ||
        section.fairing.automatic) {
        return std::nullopt;
    }
    Lift change;
    try {
        const Pressure before = section_pressure(section.measured, held_alpha_degrees, control.silent());
        const Pressure after = section_pressure(shape(), held_alpha_degrees, control.silent());
        change = {after.cl - before.cl, after.cm - before.cm};
    } catch (const Error&) {
        // Too few points, or sides that overlap, have no flow; the fairing stands without it.
        return std::nullopt;
    }
    if (!(std::abs(change.cl) < greatest_change)) {
        return std::nullopt;
    }
    if (std::abs(change.cl) > plain_change && should_hold_lift(section)) {
        notes.emplace_back(Code::lift_not_held, std::round(1e3 * change.cl) / 1e3);
    }
    return change;
}

} // namespace

std::optional<Lift> lift_change_of_points(const Section& section, Diagnostics& notes, const JobControl& control) {
    return change_to([&] { return section.working_profile(); }, section, notes, control);
}

std::optional<Lift> lift_change_of_spline(const Section& section, const LeanSpline& spline, Diagnostics& notes,
                                          const JobControl& control) {

    return change_to([&] { return repanelled(contour_of(spline, section.measured), pressure_nodes); }, section,
                     notes, control);
}

} // namespace batten
