#include "core/fitting/trailing_edge.h"

#include "core/analysis/findings.h"

namespace batten::fitting {
namespace {

constexpr double held_angle = radians(1);
// How far each side may turn. A narrower band would keep many a faint cusp, and its inflection.
constexpr double side_turn = radians(2);
// In chords. The direction of a shorter span is mostly rounding.
constexpr double shortest_held_span = 0.002;
// More points than this within that span are a scan's, whose noise has no direction.
constexpr size_t most_edge_points = 4;

bool has_edge(const Profile& profile) {
    return profile.is_airfoil() && !profile.periodic && profile.points.size() > 8;
}

double edge_angle(PointSpan p) {
    return std::abs(turn(p[1] - p[0], p[p.size() - 2] - p.back()));
}

// The point that gives a side its direction at the given end, unless the points there are a scan's.
std::optional<size_t> direction_point(const Profile& measured, size_t end) {
    const Points& p = measured.points;
    const double shortest = shortest_held_span * chord_of(measured);
    for (size_t steps = 1; steps <= most_edge_points; ++steps) {
        if (const size_t point = end == 0 ? steps : end - steps; distance(p[end], p[point]) >= shortest) {
            return point;
        }
    }
    return std::nullopt;
}

} // namespace

void hold_trailing_edge(const Profile& measured, Band& band) {
    if (!has_edge(measured)) {
        return;
    }
    const Points& p = measured.points;
    const std::vector<size_t> hooks = hooked_points(measured);
    for (const size_t end : {size_t{0}, p.size() - 1}) {
        const bool is_hooked = std::ranges::count(hooks, end == 0 ? 1 : end - 1) > 0;
        if (const auto point = direction_point(measured, end); point && !is_hooked && band[end].anchored) {
            band[*point].limit = std::min(band[*point].limit, distance(p[end], p[*point]) * side_turn);
        }
    }
}

std::optional<Diagnostic> trailing_edge_note(const Profile& measured, PointSpan faired) {
    if (!has_edge(measured) || !direction_point(measured, 0) ||
        !direction_point(measured, measured.points.size() - 1) ||
        std::abs(edge_angle(faired) - edge_angle(measured.points)) <= held_angle) {
        return std::nullopt;
    }
    const auto tenths = [](PointSpan points) { return std::round(10 * degrees(edge_angle(points))) / 10; };
    return Diagnostic(hooked_points(measured).empty() ? Code::edge_angle_not_held : Code::edge_hook_removed,
                      tenths(measured.points), tenths(faired));
}

} // namespace batten::fitting
