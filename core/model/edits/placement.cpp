#include "core/model/edits/placement.h"

#include "core/airfoil/operations.h"
#include "core/geometry/nose.h"
#include "core/geometry/transforms.h"
#include "core/model/edits/marks.h"
#include "core/model/edits/point_edits.h"
#include "core/model/scans/scan_edits.h"

namespace batten {
namespace {

void rescale_settings(Section& section, double scale, Unit unit) {
    const Profile& profile = section.measured;
    const Unit physical = millimetres_in(unit) ? unit : Unit::none;
    const auto rescale = [&](double& value, Unit& own) {
        // Percent of chord needs no scaling, and millimetres on a profile in chords were meant for its final size.
        if (own != Unit::percent && (own == Unit::none || !is_in_chords(profile))) {
            value = scale * Length{value, own}.in(profile.unit);
            own = physical;
        }
    };
    const auto rescale_tolerance = [&](Tolerance& tolerance) {
        if (tolerance.kind == ToleranceKind::length) {
            rescale(tolerance.value, tolerance.unit);
        }
    };
    FairingSettings& settings = section.fairing;
    rescale_tolerance(settings.tolerance);
    for (auto& own : settings.own_tolerances) {
        rescale_tolerance(own.value);
    }
    for (const auto& [setting, factor] :
         {std::pair{&settings.step, scale}, {&settings.threshold, scale}, {&settings.min_curvature, 1 / scale}}) {
        *setting = *setting ? std::optional(**setting * factor) : std::nullopt;
    }
    rescale_tolerance(section.comparison.band);
    if (auto& radius = settings.probe_radius) {
        rescale(radius->value, radius->unit);
    }
    if (auto& accuracy = section.contour.accuracy) {
        rescale(accuracy->value, accuracy->unit);
    }
}

// What had coordinates in `from` gets the same ones in `to`.
void carry(Section& section, const Frame& from, const Frame& to, Unit unit) {
    require_order(section);
    const double scale = norm(to.axis) / norm(from.axis);
    const bool moves_nominal = section.nominal && is_in_chords(*section.nominal) == is_in_chords(section.measured);
    if (std::abs(scale - 1) > 1e-12 || unit != section.measured.unit) {
        rescale_settings(section, scale, unit);
    }
    section.measured = carried(section.measured, from, to);
    section.working = to.to_world(from.to_local(section.working));
    if (section.spline) {
        section.spline = section.spline->mapped([&](Point p) { return to.to_world(from.to_local(p)); });
    }
    carry(
        section.scan, [&](Point p) { return to.to_world(from.to_local(p)); }, scale);
    section.measured.unit = unit;
    if (moves_nominal) {
        section.nominal = carried(*section.nominal, from, to);
        section.nominal->unit = unit;
    }
}

Diagnostics notes_on_new_ordinates(const FairingSettings& settings) {
    const auto is_vertical = [](const Tolerance& t) { return t.kind == ToleranceKind::percent_of_ordinate; };
    const bool vertical = is_vertical(settings.tolerance) ||
                          std::ranges::any_of(settings.own_tolerances, is_vertical, &Ranged<Tolerance>::value);
    return vertical ? Diagnostics{Diagnostic(Code::ordinates_changed)} : Diagnostics();
}

} // namespace

Diagnostics rotate(Section& section, double angle_in_degrees) {
    if (angle_in_degrees == 0) {
        return {};
    }
    const Point pivot = chord_frame(section.measured).origin;
    carry(section, {pivot}, {pivot, heading(radians(angle_in_degrees))}, section.measured.unit);
    return notes_on_new_ordinates(section.fairing);
}

void scale_to_chord(Section& section, Length chord) {
    const Profile current = section.working_profile();
    const Unit unit = scaled_to_chord(current, chord).unit;
    carry(section, {}, {{}, {chord.value / chord_of(current), 0}}, unit);
}

Diagnostics normalise(Section& section, const JobControl& control) {
    carry(section, true_chord_frame(section.working_profile(), control), {}, Unit::none);
    return notes_on_new_ordinates(section.fairing);
}

void flip(Section& section) {
    const size_t count = section.working.size();
    std::vector<std::optional<size_t>> sources;
    for (size_t i = 0; i < count; ++i) {
        sources.emplace_back(section.measured.is_airfoil() ? count - 1 - i : i);
    }
    section.working = flipped(section.working_profile()).points;
    section.measured = flipped(section.measured);
    section.nominal = section.nominal ? std::optional(flipped(*section.nominal)) : std::nullopt;
    if (auto& spline = section.spline) {
        spline = (section.measured.is_airfoil() ? spline->reversed() : *spline).mapped([](Point p) {
            return Point{p.x, -p.y};
        });
    }
    carry(
        section.scan,
        [](Point p) {
            return Point{p.x, -p.y};
        },
        1);
    if (section.measured.is_airfoil()) {
        reverse_order(section.scan, count);
    }
    renumber_marks(section, sources);
    section.deflection.degrees = 0 - section.deflection.degrees;
    section.deflection.hinge_height = 1 - section.deflection.hinge_height;
}

Diagnostics turn_round(Section& section) {
    require_order(section);
    renumber(section, turned_round(section.working_profile()));
    if (!is_upright_facing_right(section.measured)) {
        return {};
    }
    const Deflection deflection = section.deflection;
    flip(section);
    carry(section, {}, half_turn, section.measured.unit);
    section.deflection = deflection;
    return {Diagnostic(Code::nose_mirrored)};
}

Diagnostics set_nose(Section& section, NoseChoice choice) {
    const Point mark = nose_mark(section.working, choice);
    if (section.scan.unordered) {
        section.measured.cloud_nose = mark;
        return {};
    }
    return has_nose_at(section.working_profile(), mark) ? Diagnostics() : turn_round(section);
}

void mirror_half(Section& section) {
    const EditedProfile whole = mirrored_half(section.working_profile());
    const EditedProfile measured = mirrored_half(section.measured);
    section.measured = measured.sources == whole.sources ? measured.profile : whole.profile;
    section.working = whole.profile.points;
    detach_from_instrument(section);
    renumber_marks(section, whole.sources);
    drop_curves(section);
}

Diagnostics set_nominal(Section& section, Profile nominal) {
    validate(nominal);
    const Unit unit = section.measured.unit;
    if (millimetres_in(nominal.unit) && millimetres_in(unit)) {
        nominal = carried(nominal, {}, {{}, {Length{1, nominal.unit}.in(unit), 0}});
        nominal.unit = unit;
    }
    section.nominal = std::move(nominal);
    return {};
}

} // namespace batten
