#include "core/model/fin/station_curves.h"

#include "core/fitting/shared_fit.h"
#include "core/geometry/lean_spline.h"
#include "core/geometry/polyline.h"
#include "core/geometry/transforms.h"
#include "core/measurement/recovery.h"
#include "core/model/fairing.h"
#include "core/model/fin/stations.h"
#include "core/model/scans/scan_edits.h"
#include "core/model/shape/shape.h"
#include "core/surface/skin/blend_fairing.h"

namespace batten {
namespace {

static_assert(fin_nose == shared_nose_parameter);

// Leaves room in the tolerance to open a sharp edge.
constexpr double room_to_open = 0.99;

// The curve takes the place of the points.
SectionToFit curve_target(const LeanSpline& curve, double allowed) {
    const size_t count = std::max<size_t>(160, 5 * curve.control_points().size()) + curve.pieces.size();
    SectionToFit target{sampled_profile(curve, count, Unit::millimetre)};
    if (signed_area(target.measured.points) < 0) {
        target.measured = reversed(target.measured);
    }
    // Between its samples the spline may stray a little farther.
    target.settings.tolerance = {ToleranceKind::length,
                                 std::max(allowed, 0.7 * shape_agreement * chord_of(target.measured))};
    target.settings.objective = Objective::least_change;
    return target;
}

// A section that was faired, edited or recovered has its shape. An untouched one is faired within its tolerance,
// and so is one with corners, which have to be rounded.
SectionToFit shape_target(const Section& section) {
    if (is_recovered(section) && !section.spline_edited) {
        const Recovered& recovered = section.scan.recovered.value();
        return curve_target(recovered.curve,
                            std::max(recovered.noise / 2, 2 * shape_agreement * chord_of(section.measured)));
    }
    if ((leading_spline(section) != nullptr || section.working != section.measured.points) &&
        section.measured.corners.empty()) {
        return curve_target(shape_spline(section), 0);
    }
    return {section.measured, section.fairing, fairing_start(section)};
}

SectionToFit station_target(const Design& design, size_t station, Diagnostics& notes) {
    const Section section = sized_section(design, station);
    SectionToFit target = shape_target(section);
    if (!target.measured.is_airfoil()) {
        throw Error(Code::station_needs_airfoil, station + 1);
    }
    if (!std::exchange(target.measured.corners, {}).empty()) {
        notes.emplace_back(Code::station_corners_rounded, station + 1);
    }
    if (section.spline_edited && !section.measured.corners.empty()) {
        notes.emplace_back(Code::station_edits_unused, station + 1);
    }
    const Profile& given = design.section(station).measured;
    if (given.unit == Unit::none && !design.stations[station].place.chord) {
        notes.emplace_back(Code::station_unit_assumed, station + 1);
    }
    return target;
}

bool has_sharp_edge(const Profile& profile) {
    return distance(profile.points.front(), profile.points.back()) < thinnest_base * chord_of(profile);
}

void check_facing(const Design& design, std::span<const SectionToFit> targets) {
    const auto aft = [&](size_t j) {
        return station_frame(design, j).vector_to_world(chord_frame(targets[j].measured).axis);
    };
    const auto area = [&](size_t j) { return signed_area(targets[j].measured.points); };
    for (size_t j = 1; j < targets.size(); ++j) {
        if (dot(aft(j), aft(j - 1)) <= 0 || area(j) * area(j - 1) < 0) {
            throw Error(Code::station_faces_back, j + 1);
        }
    }
}

std::vector<BSpline> fitted_together(std::span<const SectionToFit> targets, size_t degree,
                                     const JobControl& control) {
    try {
        return fit_on_shared_knots(targets, {degree}, control);
    } catch (const Error& error) {
        Diagnostics causes = error.causes();
        causes[0].code = causes[0].code == Code::shared_not_found ? Code::station_out_of_reach : causes[0].code;
        throw Error(causes);
    }
}

void match_edges(std::vector<PlacedCurve>& curves, Diagnostics& notes) {
    const auto least_gap = [](const BSpline& curve) { return thinnest_base * norm(cut_frame(curve).axis); };
    const auto is_sharp = [&](const PlacedCurve& placed) {
        return distance(placed.curve.control.front(), placed.curve.control.back()) < least_gap(placed.curve);
    };
    const bool all_sharp = std::ranges::all_of(curves, is_sharp);
    for (size_t j = 0; j < curves.size(); ++j) {
        if (is_sharp(curves[j])) {
            set_trailing_edge_gap(curves[j].curve, 0);
            if (!all_sharp) {
                set_trailing_edge_gap(curves[j].curve, least_gap(curves[j].curve));
                notes.emplace_back(Code::station_edge_opened, j + 1, least_gap(curves[j].curve));
            }
        }
    }
}

// The ends are held where they are now, since an edge may have been opened.
StationPromises promises_in_place(SectionToFit target, const BSpline& curve, const Frame& placing) {
    Points working = target.working.empty() ? target.measured.points : std::move(target.working);
    working.front() = placing.to_local(curve.control.front());
    working.back() = placing.to_local(curve.control.back());
    return {make_promises(target.measured, working, target.settings), placing};
}

} // namespace

std::vector<PlacedCurve> station_curves(const Design& design, size_t degree, Diagnostics& notes,
                                        const JobControl& control) {
    std::vector<SectionToFit> targets;
    for (size_t j = 0; j < design.stations.size(); ++j) {
        targets.push_back(station_target(design, j, notes));
    }
    check_facing(design, targets);
    const bool mixed = !std::ranges::all_of(targets, has_sharp_edge, &SectionToFit::measured);
    for (SectionToFit& target : targets) {
        if (mixed && has_sharp_edge(target.measured)) {
            target.settings.tolerance.value *= room_to_open;
            for (Ranged<Tolerance>& own : target.settings.own_tolerances) {
                own.value.value *= room_to_open;
            }
        }
    }
    const bool clockwise = signed_area(targets[0].measured.points) < 0;
    std::vector<PlacedCurve> curves;
    std::vector<Frame> placings;
    for (BSpline& spline : fitted_together(targets, degree, control)) {
        const Place& place = design.stations[curves.size()].place;
        const Frame frame = station_frame(design, curves.size());
        spline.control = placings.emplace_back(Frame{frame.origin, unit(frame.axis)}).to_world(spline.control);
        if (clockwise) {
            std::ranges::reverse(spline.control);
            std::ranges::reverse(spline.knots);
            std::ranges::transform(spline.knots, spline.knots.begin(), [](double knot) { return 1 - knot; });
        }
        curves.push_back({place.span, std::move(spline), place.crease});
    }
    match_edges(curves, notes);
    if (!clockwise) {
        std::vector<StationPromises> promises;
        for (size_t j = 0; j < curves.size(); ++j) {
            promises.push_back(promises_in_place(std::move(targets[j]), curves[j].curve, placings[j]));
        }
        fair_blends(curves, promises, control);
    }
    return curves;
}

} // namespace batten
