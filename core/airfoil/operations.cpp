#include "core/airfoil/operations.h"

#include "core/airfoil/kept_fair.h"
#include "core/contour/make_contour.h"
#include "core/contour/resample.h"
#include "core/geometry/polyline.h"
#include "core/geometry/transforms.h"
#include "core/numerics/scalar_search.h"

namespace batten {
namespace {

Contour airfoil_contour(const Profile& profile, const JobControl& control) {
    if (!profile.is_airfoil()) {
        throw Error(Code::needs_airfoil);
    }
    return make_contour(profile, {}, control.silent());
}

Frame frame_from_nose(const Contour& contour) {
    const Point nose = contour.at(nose_station(contour)).position;
    return {nose, trailing_edge(contour.profile().points) - nose};
}

// A step is a steep span at a corner, away from the nose and the base.
void refuse_steps(const Profile& profile, const Frame& chord) {
    for (const size_t corner : profile.corners) {
        const Point at = chord.to_local(profile.points[corner]);
        for (const size_t beside :
             {std::max<size_t>(corner, 1) - 1, std::min(corner + 1, profile.points.size() - 1)}) {
            const Point span = chord.to_local(profile.points[beside]) - at;
            if (at.x > 0.05 && at.x < 0.98 && std::abs(span.y) > std::abs(span.x)) {
                throw Error(Code::side_has_a_step, corner + 1);
            }
        }
    }
}

// The share of the change at a station: a cubic, which starts without a jump of curvature, or over the whole chord
// a plain wedge, which bends nothing.
double blend_share(double station, double blend) {
    const double t = std::max(0.0, 1 - (1 - station) / blend);
    return blend >= 1 ? t : t * t * t;
}

Profile with_gap(const Profile& profile, double gap, double blend) {
    const Frame frame = chord_frame(profile);
    const Points local = frame.to_local(profile.points);
    const size_t nose = nose_index(profile.points);
    const Point base = profile.points.front() - profile.points.back();
    const Point up = convex_side(profile) * left_of(unit(frame.axis));
    const double slant = std::clamp(dot(base, unit(frame.axis)), -gap / 2, gap / 2);
    const Point change = (slant * unit(frame.axis) + std::sqrt(square(gap) - square(slant)) * up - base) / 2;
    Profile result = profile;
    for (size_t i = 0; i < local.size(); ++i) {
        const double station = local[i].x / (i < nose ? local.front() : local.back()).x;
        result.points[i] += (i < nose ? 1 : -1) * blend_share(station, blend) * change;
    }

    if (gap == 0) {
        result.points.front() = result.points.back() = trailing_edge(profile.points);
    }
    return result;
}

} // namespace

Frame true_chord_frame(const Profile& profile, const JobControl& control) {
    return profile.is_airfoil() ? frame_from_nose(airfoil_contour(profile, control)) : chord_frame(profile);
}

Profile normalised(const Profile& profile, const JobControl& control) {
    Profile result = carried(profile, true_chord_frame(profile, control), {});
    result.unit = Unit::none;
    return result;
}

Reshaped repanel(const Profile& profile, size_t count, const JobControl& control) {
    return kept_fair(measure_fairness(profile), repanelled(airfoil_contour(profile, control), count), control);
}

Reshaped set_trailing_edge_gap(const Profile& profile, double gap, double blend, const JobControl& control) {
    if (!profile.is_airfoil()) {
        throw Error(Code::needs_airfoil);
    }
    if (!(gap >= 0 && gap < chord_of(profile) / 2 && blend > 0 && blend <= 1)) {
        throw Error(Code::bad_gap);
    }
    if (profile.periodic && gap > 0) {
        throw Error(Code::round_edge_has_no_gap);
    }
    const auto crosses = [&](const Profile& changed) {
        return find_crossing(changed.points) && !find_crossing(profile.points);
    };
    std::optional<Reshaped> result;
    double used = blend;
    for (;; used = std::min(1.0, 1.5 * used)) {
        const Profile changed = with_gap(profile, gap, used);
        if (!crosses(changed)) {
            result = used < 1 ? as_fair_as(measure_fairness(profile), changed, control)
                              : kept_fair(measure_fairness(profile), changed, control);
        }
        if (result) {
            break;
        }
        if (used == 1) {
            throw Error(Code::gap_crosses);
        }
    }
    if (used > blend) {
        result->notes.emplace_back(Code::blend_lengthened, 100 * used);
    }
    return *result;
}

Reshaped scale_section(const Profile& profile, double thickness_factor, double camber_factor,
                       const JobControl& control) {
    if (!(thickness_factor > 0) || !std::isfinite(thickness_factor + camber_factor)) {
        throw Error(Code::bad_setting, thickness_factor);
    }
    const Contour contour = airfoil_contour(profile, control);
    const Frame frame = frame_from_nose(contour);
    refuse_steps(profile, frame);
    const double nose = nose_station(contour);
    Profile result = profile;
    for (size_t i = 0; i < result.points.size(); ++i) {
        control.throw_if_stopped();
        const Point own = frame.to_local(profile.points[i]);
        const double far_end = contour.station_of(i) < nose ? contour.length() : 0.0;
        const CurvePoint across = contour.at(
            bisect(nose, far_end, [&](double s) { return frame.to_local(contour.at(s).position).x >= own.x; }));
        // Where the other side ends sooner, it is continued along its tangent.
        const Point opposite = frame.to_local(across.position);
        const Point tangent = frame.vector_to_local(heading(across.angle));
        const double beyond = own.x > 0.5 ? (own.x - opposite.x) * tangent.y / tangent.x : 0.0;
        const double camber = own.x > 1e-12 ? (own.y + opposite.y + beyond) / 2 : 0.0;
        result.points[i] +=
            frame.vector_to_world({0, (camber_factor - 1) * camber + (thickness_factor - 1) * (own.y - camber)});
    }
    result.points.back() = profile.periodic ? result.points.front() : result.points.back();
    return kept_fair(measure_fairness(profile), result, control);
}

Pressure section_pressure(const Profile& profile, double alpha_degrees, const JobControl& control) {
    constexpr size_t fewest_as_given = 200;
    constexpr size_t most_as_given = 1000;
    const size_t count = profile.points.size();
    if (count >= fewest_as_given && count <= most_as_given) {
        return solve_pressure(profile, alpha_degrees, control);
    }
    // Thinning keeps a scan's ripples in the picture, and its noise from defeating the contour.
    Profile sparse = profile;
    if (count > most_as_given) {
        sparse = profile.emptied();
        for (const size_t i : spaced_points(profile.points, 0.003 * chord_of(profile))) {
            sparse.points.push_back(profile.points[i]);
        }
    }
    return solve_pressure(repanelled(airfoil_contour(sparse, control), pressure_nodes), alpha_degrees, control);
}

} // namespace batten
