#include "core/model/edits/reshaping.h"

#include "core/airfoil/mixing.h"
#include "core/airfoil/operations.h"
#include "core/airfoil/round_edge.h"
#include "core/analysis/section_properties.h"
#include "core/contour/resample.h"
#include "core/geometry/holes.h"
#include "core/geometry/polyline.h"
#include "core/model/edits/marks.h"
#include "core/model/scans/scan_edits.h"
#include "core/model/shape/feet.h"
#include "core/model/shape/shape.h"
#include "core/model/shape/spline_path.h"

namespace batten {
namespace {

constexpr double most_camber_factor = 25;

Diagnostics rebase(Section& section, Reshaped reshaped, bool same_points) {
    if (reshaped.profile == section.working_profile()) {
        return reshaped.notes;
    }
    if (section.working != section.measured.points) {
        reshaped.notes.emplace_back(Code::baseline_replaced);
    }
    if (!same_points && drop_marks(section)) {
        reshaped.notes.emplace_back(Code::marks_dropped);
    }
    if (section.spline_differs) {
        reshaped.notes.emplace_back(Code::spline_dropped);
    }
    std::ranges::move(holes_cutting(reshaped.profile.holes, reshaped.profile.points),
                      std::back_inserter(reshaped.notes));
    section.working = reshaped.profile.points;
    section.measured = std::move(reshaped.profile);
    section.faired.clear();
    drop_curves(section);
    detach_from_instrument(section);
    return reshaped.notes;
}

} // namespace

Diagnostics repanel(Section& section, size_t count, const JobControl& control) {
    const LeanSpline* leading = leading_spline(section);
    if (leading == nullptr) {
        return rebase(section, repanel(section.working_profile(), count, control), false);
    }
    LeanSpline same = *leading;
    Diagnostics notes = rebase(section, {repanelled(shape_contour(section), count), {}}, false);
    section.spline = std::move(same);
    return notes;
}

Diagnostics set_trailing_edge_gap(Section& section, Length gap, double blend, const JobControl& control) {
    const Profile profile = section.working_profile();
    return rebase(section, set_trailing_edge_gap(profile, length_on(profile, gap), blend, control), true);
}

Diagnostics scale_thickness_and_camber(Section& section, double thickness_factor, double camber_factor,
                                       const JobControl& control) {
    if (thickness_factor == 1 && camber_factor == 1) {
        return {};
    }
    return rebase(section, scale_section(section.working_profile(), thickness_factor, camber_factor, control),
                  true);
}

// Scaling moves the true nose, and with it the line that both are measured from, so the factors are corrected a few
// times. Each try starts from the same points.
Diagnostics set_thickness_and_camber(Section& section, std::optional<Length> thickness,
                                     std::optional<Length> camber, const JobControl& control) {
    const Profile profile = section.working_profile();
    const SectionProperties given = section_properties(profile);
    const double wanted_thickness = thickness ? length_on(profile, *thickness) : given.thickness;
    const double wanted_camber = camber ? length_on(profile, *camber) : given.camber;
    // Less is the rounding of a symmetric section's table, whose multiple would be no camber line.
    const bool cambered =
        std::abs(given.camber) > std::max(1e-5 * given.chord, std::abs(wanted_camber) / most_camber_factor);
    if (!cambered && std::abs(wanted_camber) > 1e-5 * given.chord) {
        throw Error(Code::no_camber_to_scale);
    }
    if (std::max(wanted_thickness, 2 * std::abs(wanted_camber)) > given.chord) {
        throw Error(Code::target_beyond_chord, length_text(given.chord, profile.unit));
    }
    double thickness_factor = 1;
    double camber_factor = 1;
    const auto miss = [&](const SectionProperties& found) {
        return std::max(std::abs(found.thickness - wanted_thickness), std::abs(found.camber - wanted_camber)) /
               given.chord;
    };
    Reshaped reshaped{profile, {}};
    SectionProperties best = given;
    SectionProperties reached = given;
    for (int attempt = 0; attempt < 8 && miss(best) > 1e-7; ++attempt) {
        thickness_factor *= wanted_thickness / reached.thickness;
        camber_factor += cambered ? (wanted_camber - reached.camber) / given.camber : 0.0;
        Reshaped trial = scale_section(profile, thickness_factor, camber_factor, control);
        reached = section_properties(trial.profile);
        if (miss(reached) < miss(best) && (!find_crossing(trial.profile.points) || find_crossing(profile.points))) {
            best = reached;
            reshaped = std::move(trial);
        }
    }
    const Diagnostic missed(Code::target_missed, length_text(best.thickness, profile.unit),
                            length_text(best.camber, profile.unit));
    if (miss(best) > 2e-3) {
        throw Error(missed);
    }
    if (miss(best) > 1e-4) {
        reshaped.notes.push_back(missed);
    }
    return rebase(section, std::move(reshaped), true);
}

Diagnostics mix_with(Section& section, const Section& other, double share, const JobControl& control) {
    const size_t count = std::max(section.working.size(), other.working.size());
    Reshaped mixed = mix_sections(shape_contour(section, control.silent()), shape_contour(other, control.silent()),
                                  share, count, control);
    return share == 0 ? Diagnostics() : rebase(section, std::move(mixed), false);
}

// No contour through points can jump from a side's curvature to the circle's, so the spline leads.
Diagnostics round_trailing_edge(Section& section, Length radius, const JobControl& control) {
    const Profile profile = section.working_profile();
    const LeanSpline old = started_at_seam(shape_spline(section, control), profile);
    RoundedEdge rounded = with_round_edge(profile, contour_from_seam(old, profile), length_on(profile, radius));
    const Points& points = rounded.section.profile.points;
    const SplinePath path(old);
    const auto on_path = [&](size_t point) { return path.nearest(points[point], 0, path.end()); };
    LeanSpline spline{path.part(on_path(rounded.sides.first), on_path(rounded.sides.last))};
    const Point upper = spline.pieces.front().control.front();
    const Point lower = spline.pieces.back().control.back();
    const auto angle_to_seam = [&](Point from) {
        return turn(from - rounded.centre, points.front() - rounded.centre);
    };
    spline.pieces.push_back(
        arc_spline(rounded.centre, lower, angle_to_seam(lower) - angle_to_seam(upper), chord_of(profile)));
    spline.pieces.back().control.back() = upper;
    Diagnostics notes = rebase(section, std::move(rounded.section), false);
    section.spline = std::move(spline);
    return notes;
}

} // namespace batten
