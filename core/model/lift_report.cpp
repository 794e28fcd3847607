#include "core/model/lift_report.h"

#include "core/airfoil/operations.h"
#include "core/contour/resample.h"
#include "core/fitting/delivery.h"
#include "core/model/fairing.h"
#include "core/model/shape/shape.h"

namespace batten {
namespace {

// What moved anchors do to the lift is the user's own doing, and a scan's points are too noisy to judge by.
bool should_hold_lift(const Section& section) {
    constexpr size_t most_of_a_table = 400;
    const FairingSettings& settings = section.fairing;
    return settings.hold_lift && settings.method == Method::optimal &&
           settings.objective != Objective::least_change && section.working.size() <= most_of_a_table &&
           fairing_start(section) == section.measured.points;
}

FlowChange change_between(const Pressure& before, const Pressure& after, const Profile& measured) {
    constexpr double last_station = 0.98;
    FlowChange change{{after.cl - before.cl, after.cm - before.cm}, after.nodes, cp_changes(before, after)};
    const Frame chord = chord_frame(measured);
    const size_t nose = nose_index(after.nodes);
    for (size_t i = 0; i < after.nodes.size(); ++i) {
        const double station = chord.to_local(after.nodes[i]).x;
        if (station < last_station && std::abs(change.cp_changes[i]) > std::abs(change.cp)) {
            change.cp = change.cp_changes[i];
            change.place = after.nodes[i];
            change.station = std::max(station, 0.0);
            // The nodes run counter-clockwise, whichever way the points do.
            change.side = (i <= nose) == (convex_side(measured) > 0) ? Side::upper : Side::lower;
        }
    }
    return change;
}

std::optional<FlowChange> change_to(const std::function<Profile()>& shape, const Section& section,
                                    Diagnostics& notes, const JobControl& control) {
    constexpr double plain_change = 0.01;
    // A greater one comes from panels that overlap.
    constexpr double greatest_change = 1;
    // A template or a notched rib is cut out, and does not fly as it is drawn.
    if (!section.measured.is_airfoil() || section.measured.periodic || section.measured.corners.size() > 3 ||
        section.fairing.automatic) {
        return std::nullopt;
    }
    FlowChange change;
    try {
        const Pressure before = section_pressure(section.measured, held_alpha_degrees, control.silent());
        const Pressure after = section_pressure(shape(), held_alpha_degrees, control.silent());
        change = change_between(before, after, section.measured);
    } catch (const Error&) {
        // Too few points, or sides that overlap, have no flow; the fairing stands without it.
        return std::nullopt;
    }
    if (!(std::abs(change.lift.cl) < greatest_change)) {
        return std::nullopt;
    }
    if (std::abs(change.lift.cl) > plain_change && should_hold_lift(section)) {
        notes.emplace_back(Code::lift_not_held, std::round(1e3 * change.lift.cl) / 1e3);
    }
    return change;
}

std::optional<FlowChange> change_to_points(const Section& section, Diagnostics& notes, const JobControl& control) {
    return change_to([&] { return section.working_profile(); }, section, notes, control);
}

std::optional<FlowChange> change_to_spline(const Section& section, const LeanSpline& spline, Diagnostics& notes,
                                           const JobControl& control) {
    return change_to([&] { return repanelled(contour_of(spline, section.measured), pressure_nodes); }, section,
                     notes, control);
}

std::optional<Lift> lift_in(const std::optional<FlowChange>& change) {
    return change ? std::optional(change->lift) : std::nullopt;
}

} // namespace

std::optional<Lift> lift_change_of_points(const Section& section, Diagnostics& notes, const JobControl& control) {
    return lift_in(change_to_points(section, notes, control));
}

std::optional<Lift> lift_change_of_spline(const Section& section, const LeanSpline& spline, Diagnostics& notes,
                                          const JobControl& control) {
    return lift_in(change_to_spline(section, spline, notes, control));
}

std::optional<FlowChange> flow_change(const Section& section, Diagnostics& notes, const JobControl& control) {
    const LeanSpline* leading = leading_spline(section);
    return leading != nullptr ? change_to_spline(section, *leading, notes, control)
                              : change_to_points(section, notes, control);
}

std::vector<double> cp_changes(const Pressure& before, const Pressure& after) {
    const Points& old = before.nodes;
    const Points& now = after.nodes;
    std::vector<double> changes;
    for (size_t i = 0; i < now.size(); ++i) {
        const Point along = now[std::min(i + 1, now.size() - 1)] - now[std::max<size_t>(i, 1) - 1];
        size_t nearest = 0;
        double least = std::numeric_limits<double>::infinity();
        for (size_t j = 0; j + 1 < old.size(); ++j) {
            const double away = distance_to_segment(now[i], old[j], old[j + 1]);
            if (away < least && dot(along, old[j + 1] - old[j]) > 0) {
                least = away;
                nearest = j;
            }
        }
        const double share = foot_on_segment(now[i], old[nearest], old[nearest + 1]);
        changes.push_back(after.cp[i] - std::lerp(before.cp[nearest], before.cp[nearest + 1], share));
    }
    return changes;
}

} // namespace batten
