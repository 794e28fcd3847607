#include "core/fitting/pieces/held_quantities.h"

#include "core/analysis/findings.h"
#include "core/fairing/curve_lift.h"
#include "core/geometry/curvature.h"
#include "core/geometry/stretches.h"

namespace batten::fitting {
namespace {

// Chosen with the weights in piece_fit.cpp. Those of the nose are shares of its curvature.
constexpr double force_unit = 0.003;
constexpr double nose_unit = 0.009;
constexpr double nose_leeway = 0.005;
constexpr double angle_unit = radians(0.17);
constexpr double light_angle_unit = 10 * angle_unit;
constexpr double angle_leeway = radians(0.85);
constexpr double noise_share = 0.1;

// What noise alone does to a figure is no part of the design.
HeldQuantity in_units(Points slopes, double unit, double noise, double leeway = 0) {
    double variance = square(unit);
    for (const Point slope : slopes) {
        variance += square(noise_share * noise * norm(slope));
    }
    std::ranges::transform(slopes, slopes.begin(), [&](Point slope) { return slope / std::sqrt(variance); });
    return {std::move(slopes), leeway / std::sqrt(variance)};
}

// Of the direction of a span, by the move of its head.
Point turning_slope(Point span) {
    return left_of(span) / dot(span, span);
}

} // namespace

std::vector<HeldQuantity> held_forces(const Profile& profile) {
    const std::optional<LiftSlopes> slopes = curve_lift_slopes(profile);
    return slopes ? std::vector{in_units(slopes->cl, force_unit, 0), in_units(slopes->cm, force_unit, 0)}
                  : std::vector<HeldQuantity>();
}

std::optional<HeldQuantity> held_nose_curvature(const Profile& profile, double noise) {
    const Points& p = profile.points;
    const size_t nose = nose_index(p);
    if (!profile.is_airfoil() || nose == 0 || nose + 1 == p.size() || !is_smooth_at(profile, nose)) {
        return std::nullopt;
    }
    // The curvature is 2 sin(turn) over the distance between the neighbours.
    const Point in = p[nose] - p[nose - 1];
    const Point out = p[nose + 1] - p[nose];
    const double by_turn = dot(in, out) / cross(in, out);
    const Point by_width = -(in + out) / dot(in + out, in + out);
    Points slopes(p.size());
    slopes[nose - 1] = by_turn * turning_slope(in) - by_width;
    slopes[nose + 1] = by_turn * turning_slope(out) + by_width;
    slopes[nose] = -slopes[nose - 1] - slopes[nose + 1];
    return std::isfinite(by_turn) ? std::optional(in_units(std::move(slopes), nose_unit, noise, nose_leeway))
                                  : std::nullopt;
}

std::optional<HeldQuantity> held_edge_angle(const Profile& profile, PointSpan guide, double noise) {
    const Points& p = profile.points;
    if (!profile.is_airfoil() || profile.periodic || p.size() < 5 || !hooked_points(profile).empty()) {
        return std::nullopt;
    }
    Points slopes(p.size());
    slopes[1] = turning_slope(p[1] - p.front());
    slopes[p.size() - 2] = -turning_slope(p[p.size() - 2] - p.back());
    const auto loses_cusp = [&](size_t i) {
        const double given = circle_curvature(p[i - 1], p[i], p[i + 1]) * chord_of(profile);
        return std::abs(given) > dead_band && given * circle_curvature(guide[i - 1], guide[i], guide[i + 1]) < 0;
    };
    return in_units(std::move(slopes), loses_cusp(1) || loses_cusp(p.size() - 2) ? light_angle_unit : angle_unit,
                    noise, angle_leeway);
}

} // namespace batten::fitting
