#include "core/analysis/lift.h"

#include "core/analysis/panel_flow.h"
#include "core/analysis/pressure.h"
#include "core/geometry/polyline.h"

#include <numeric>

namespace batten {
namespace {

constexpr size_t fewest_nodes = 7;
// A greater coefficient, or change of one, comes from panels that overlap.
constexpr double greatest_lift = 5;

// In chords. Rounded coordinates can put a point of a thin edge on the other side, where the flow has no solution.
constexpr double touching = 1e-6;

std::vector<size_t> without_touching(PointSpan points, std::span<const size_t> nodes, double chord) {
    std::vector<size_t> kept;
    for (size_t i = 0; i < nodes.size(); ++i) {
        const Point p = points[nodes[i]];
        bool touches = false;
        for (size_t j = 1; j < nodes.size() && i > 0 && i + 1 < nodes.size(); ++j) {
            const Point a = points[nodes[j - 1]];
            const Point b = points[nodes[j]];
            touches = touches || (j != i && j != i + 1 && dot(p - a, p - b) <= 0 &&
                                  distance_to_segment(p, a, b) < touching * chord);
        }
        if (!touches) {
            kept.push_back(nodes[i]);
        }
    }
    return kept;
}

PanelFlow flow_about(PointSpan points, std::span<const size_t> kept, const Frame& wind, double alpha_degrees) {
    Points nodes;
    for (const size_t i : kept) {
        nodes.push_back(wind.to_local(points[i]));
    }
    return {std::move(nodes), heading(radians(alpha_degrees))};
}

} // namespace

// A point is kept when it has gone a step further in the angle whose cosine is the place along
// the chord, or round the nose.
std::vector<size_t> flow_nodes(const Profile& profile, size_t most) {
    const Points& points = profile.points;
    if (!profile.is_airfoil() || profile.periodic || points.size() < fewest_nodes) {
        return {};
    }
    std::vector<size_t> kept;
    if (points.size() <= most) {
        kept.resize(points.size());
        std::iota(kept.begin(), kept.end(), size_t{0});
    } else {
        const ProfileAxes axes = axes_of(profile);
        const double step = 2 * pi / static_cast<double>(most);
        const auto angle = [&](size_t i) {
            const double from_nose = distance(points[i], points[axes.nose]);
            const double from_end = distance(points[i], i < axes.nose ? points.front() : points.back());
            return 2 * std::atan2(std::sqrt(from_nose), std::sqrt(from_end));
        };
        // Both sides are walked from the trailing edge, so that a symmetric section stays so.
        const auto walk = [&](size_t end, std::ptrdiff_t direction) {
            double next = pi;
            for (size_t i = end; i != axes.nose; i += direction) {
                if (const double here = angle(i); i == end || here <= next) {
                    kept.push_back(i);
                    next = std::min(next - step, here - step / 2);
                }
            }
        };
        walk(0, 1);
        walk(points.size() - 1, -1);
        kept.push_back(axes.nose);
        std::ranges::sort(kept);
    }
    kept = without_touching(points, kept, chord_of(profile));
    if (signed_area(points) < 0) {
        std::ranges::reverse(kept);
    }
    return kept.size() < fewest_nodes ? std::vector<size_t>() : kept;
}

Lift LiftSlopes::change(PointSpan from, PointSpan to) const {
    Lift sum;
    for (size_t i = 0; i < cl.size(); ++i) {
        sum.cl += dot(cl[i], to[i] - from[i]);
        sum.cm += dot(cm[i], to[i] - from[i]);
    }
    return sum;
}

std::optional<LiftSlopes> lift_slopes(const Profile& profile, const LiftOptions& options) {
    const std::vector<size_t> kept = flow_nodes(profile, options.most_nodes);
    if (kept.empty()) {
        return std::nullopt;
    }
    const Frame wind = wind_frame(profile);
    const PanelFlow flow = flow_about(profile.points, kept, wind, options.alpha_degrees);
    const Eigen::Array2d forces = flow.forces();
    if (!(forces.abs() < greatest_lift).all()) {
        return std::nullopt;
    }
    const auto [cl, cm] = flow.force_slopes();
    LiftSlopes slopes{{forces[0], forces[1]}, Points(profile.points.size()), Points(profile.points.size())};
    for (size_t node = 0; node < kept.size(); ++node) {
        slopes.cl[kept[node]] = wind.vector_to_world(cl[node]) / dot(wind.axis, wind.axis);
        slopes.cm[kept[node]] = wind.vector_to_world(cm[node]) / dot(wind.axis, wind.axis);
    }
    return slopes;
}

} // namespace batten
