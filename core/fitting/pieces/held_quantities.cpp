#include "core/fitting/pieces/held_quantities.h"

#include "core/analysis/findings.h"
#include "core/fairing/curve_lift.h"
#include "core/fairing/request.h"
#include "core/geometry/curvature.h"

namespace batten::fitting {
namespace {

// Chosen with the weights in piece_fit.cpp. Those of the nose are shares of its curvature.
constexpr double nose_unit = 0.009;
constexpr double nose_leeway = 0.005;
constexpr double cap_unit = 0.002;
constexpr double angle_unit = radians(0.17);
constexpr double light_angle_unit = 20 * angle_unit;
constexpr double angle_leeway = radians(0.85);
constexpr double noise_share = 0.1;

// What noise alone does to a figure is no part of the design.
HeldQuantity in_units(Points slopes, double unit, double noise, double leeway = 0) {
    double variance = square(unit);
    for (const Point slope : slopes) {
        variance += square(noise_share * noise * norm(slope));
    }
    std::ranges::transform(slopes, slopes.begin(), [&](Point slope) { return slope / std::sqrt(variance); });
    return {std::move(slopes), -leeway / std::sqrt(variance), leeway / std::sqrt(variance)};
}

// Of the direction of a span, by the move of its head.
Point turning_slope(Point span) {
    return left_of(span) / dot(span, span);
}

// Of the logarithm of a point's curvature, which is 2 sin(turn) over the distance between its neighbours.
Points curvature_slopes(PointSpan p, size_t i) {
    const Point in = p[i] - p[i - 1];
    const Point out = p[i + 1] - p[i];
    const double by_turn = dot(in, out) / cross(in, out);
    const Point by_width = -(in + out) / dot(in + out, in + out);
    Points slopes(p.size());
    slopes[i - 1] = by_turn * turning_slope(in) - by_width;
    slopes[i + 1] = by_turn * turning_slope(out) + by_width;
    slopes[i] = -slopes[i - 1] - slopes[i + 1];
    return slopes;
}

} // namespace

std::vector<HeldQuantity> held_forces(const Profile& profile, double unit, double leeway) {
    const std::optional<LiftSlopes> slopes = curve_lift_slopes(profile);
    return slopes ? std::vector{in_units(slopes->cl, unit, 0, leeway), in_units(slopes->cm, unit, 0, leeway)}
                  : std::vector<HeldQuantity>();
}

std::vector<HeldQuantity> held_nose(const Profile& profile, double noise) {
    // Among more points, the cap on the curve's own curvature serves.
    constexpr size_t most_capped = 12;
    const Points& p = profile.points;
    std::vector<size_t> near = nose_points(profile);
    const double peak = peak_curvature(p, near);
    std::vector<HeldQuantity> held;
    if (const size_t nose = nose_index(p);
        std::ranges::count(near, nose) > 0 && peak_curvature(p, {&nose, 1}) > 0) {
        held.push_back(in_units(curvature_slopes(p, nose), nose_unit, noise, nose_leeway));
    }
    std::erase_if(near, [&](size_t i) { return peak_curvature(p, {&i, 1}) <= 0.6 * peak; });
    for (const size_t i : near.size() <= most_capped ? near : std::vector<size_t>()) {
        const double room = (1 + nose_sharpening_aim) * peak / peak_curvature(p, {&i, 1}) - 1;
        held.push_back(in_units(curvature_slopes(p, i), cap_unit, 0, room));
        held.back().low = -std::numeric_limits<double>::infinity();
    }
    return held;
}

std::vector<HeldQuantity> held_edge_angle(const Profile& profile, PointSpan guide, double noise) {
    const Points& p = profile.points;
    if (!profile.is_airfoil() || profile.periodic || p.size() < 5 || !hooked_points(profile).empty()) {
        return {};
    }
    Points slopes(p.size());
    slopes[1] = turning_slope(p[1] - p.front());
    slopes[p.size() - 2] = -turning_slope(p[p.size() - 2] - p.back());
    const auto loses_cusp = [&](size_t i) {
        const double given = circle_curvature(p[i - 1], p[i], p[i + 1]) * chord_of(profile);
        return std::abs(given) > dead_band && given * circle_curvature(guide[i - 1], guide[i], guide[i + 1]) < 0;
    };
    return {in_units(std::move(slopes), loses_cusp(1) || loses_cusp(p.size() - 2) ? light_angle_unit : angle_unit,
                     noise, angle_leeway)};
}

} // namespace batten::fitting
