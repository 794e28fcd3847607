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

} // namespace

void hold_trailing_edge(const Profile& measured, Band& band) {
    if (!has_edge(measured)) {
        return;
    }
    const Points& p = measured.points;
    const double chord = chord_of(measured);
    const std::vector<size_t> hooks = hooked_points(measured);
    for (const size_t end : {size_t{0}, p.size() - 1}) {
        const auto inwards = [&](size_t steps) { return end == 0 ? steps : end - steps; };
        size_t steps = 1;
        while (2 * steps < p.size() && distance(p[end], p[inwards(steps)]) < shortest_held_span * chord) {
            ++steps;
        }
        if (Leeway& leeway = band[inwards(steps)];
            std::ranges::count(hooks, inwards(1)) == 0 && band[end].anchored && steps <= most_edge_points) {
            leeway.limit = std::min(leeway.limit, distance(p[end], p[inwards(steps)]) * side_turn);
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
