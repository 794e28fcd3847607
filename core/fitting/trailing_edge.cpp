#include "core/fitting/trailing_edge.h"

#include "core/analysis/findings.h"

namespace batten::fitting {
namespace {

constexpr double held_angle = radians(1);
// How far each side may turn. A narrower band would keep many a faint cusp, and its inflection.
constexpr double side_turn = radians(1.3);
// In chords. The direction of a shorter span is mostly rounding.
constexpr double shortest_held_span = 0.002;

bool has_edge(const Profile& profile) {
    return profile.is_airfoil() && !profile.periodic && profile.points.size() > 8;
}

double edge_angle(PointSpan p) {
    return std::abs(turn(p[1] - p[0], p[p.size() - 2] - p.back()));
}

} // namespace

void hold_trailing_edge(const Profile& measured, Band& band) {
    if (!has_edge(measured)) {
        return;
    }
    const Points& p = measured.points;
    const std::vector<size_t> hooks = hooked_points(measured);
    for (const auto& [end, next] : {std::pair<size_t, size_t>(0, 1), {p.size() - 1, p.size() - 2}}) {
        const double span = distance(p[end], p[next]);
        if (std::ranges::count(hooks, next) == 0 && band[end].anchored &&
            span > shortest_held_span * chord_of(measured)) {
            band[next].limit = std::min(band[next].limit, span * side_turn);
        }
    }
}

std::optional<Diagnostic> trailing_edge_note(const Profile& measured, PointSpan faired) {
    if (!has_edge(measured) || std::abs(edge_angle(faired) - edge_angle(measured.points)) <= held_angle) {
        return std::nullopt;
    }
    const auto tenths = [](PointSpan points) { return std::round(10 * degrees(edge_angle(points))) / 10; };
    return Diagnostic(hooked_points(measured).empty() ? Code::edge_angle_not_held : Code::edge_hook_removed,
                      tenths(measured.points), tenths(faired));
}

} // namespace batten::fitting
