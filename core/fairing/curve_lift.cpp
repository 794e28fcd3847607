#include "core/fairing/curve_lift.h"

#include "core/geometry/polyline.h"
#include "core/geometry/stretches.h"
#include "core/numerics/linear_form.h"

namespace batten {
namespace {

// Nodes are spaced in the angle whose cosine is the place along a side: it is 0 at the trailing edge, π at the
// nose. Their step starts fine and grows with that angle.
constexpr double first_step = 0.02;
constexpr double step_growth = 0.3;
constexpr double widest_step = 0.25;
// Among so many points, the nearest to the trailing edge show mostly noise, and the first step is wider.
constexpr size_t dense_points = 200;
constexpr double first_dense_step = 0.11;
// Long spans are divided up to this angle, into parts no finer than this.
constexpr double divided_up_to = 1.2;
constexpr double finest_part = 0.07;

// A node of the panels, as a weighted sum of neighbouring points.
using Blend = LinearForm<4>;

// Lagrange's polynomial through the points round a span, as far as its smooth stretch has them.
Blend blend_at(std::span<const double> arc, IndexRange stretch, size_t span, double station) {
    const size_t count = std::min<size_t>(4, stretch.count());
    Blend blend{std::clamp(span, stretch.first + 1, stretch.last + 2 - count) - 1, count};
    for (size_t j = 0; j < count; ++j) {
        blend.slopes[j] = 1;
        for (size_t k = 0; k < count; ++k) {
            const double other = arc[blend.first + k];
            blend.slopes[j] *= k == j ? 1.0 : (station - other) / (arc[blend.first + j] - other);
        }
    }
    return blend;
}

// From the trailing edge at `end` up to the nose, which is left out.
std::vector<Blend> side_nodes(const Profile& profile, std::span<const double> arc, size_t end, size_t nose) {
    const std::vector<IndexRange> stretches = split_at(arc.size(), profile.corners);
    const double length = arc[nose] - arc[end];
    const auto angle_at = [&](size_t i) { return std::acos(1 - 2 * ((arc[i] - arc[end]) / length)); };
    const double start = arc.size() > dense_points ? first_dense_step : first_step;
    const auto step_at = [&](double angle) { return std::min(start + step_growth * angle, widest_step); };
    std::vector<Blend> nodes;
    double from = 0;
    double wanted = 0;
    for (size_t i = end; i != nose;) {
        const size_t next = end < nose ? i + 1 : i - 1;
        const double to = angle_at(next);
        const auto parts = static_cast<size_t>(
            to < divided_up_to ? std::lround((to - from) / std::max(step_at(from), finest_part)) : 1);
        if ((from + to) / 2 >= wanted || !is_smooth_at(profile, i)) {
            nodes.push_back(Blend::unknown(i));
            wanted = from + step_at(from);
        }
        for (size_t part = 1; part < parts; ++part) {
            const size_t span = std::min(i, next);
            const IndexRange stretch = *std::ranges::upper_bound(stretches, span, {}, &IndexRange::last);
            const double angle = std::lerp(from, to, ratio(part, parts));
            nodes.push_back(blend_at(arc, stretch, span, arc[end] + length * (1 - std::cos(angle)) / 2));
        }
        i = next;
        from = to;
    }
    return nodes;
}

// None for what has no trailing edge.
std::vector<Blend> panel_nodes(const Profile& profile) {
    if (!profile.is_airfoil() || profile.periodic) {
        return {};
    }
    const std::vector<double> arc = arc_lengths(profile.points);
    const size_t nose = nose_index(profile.points);
    std::vector<Blend> nodes = side_nodes(profile, arc, 0, nose);
    nodes.push_back(Blend::unknown(nose));
    std::ranges::reverse_copy(side_nodes(profile, arc, arc.size() - 1, nose), std::back_inserter(nodes));
    return nodes;
}

Profile at_nodes(const Profile& profile, std::span<const Blend> nodes) {
    Profile panels = profile.emptied();
    for (const Blend& node : nodes) {
        Point& sum = panels.points.emplace_back();
        for (size_t j = 0; j < node.count; ++j) {
            sum += node.slopes[j] * profile.points[node.first + j];
        }
    }
    return panels;
}

} // namespace

std::optional<LiftSlopes> curve_lift_slopes(const Profile& profile) {
    const std::vector<Blend> nodes = panel_nodes(profile);
    const auto by_node = lift_slopes(at_nodes(profile, nodes));
    if (!by_node) {
        return std::nullopt;
    }
    LiftSlopes slopes{by_node->lift, Points(profile.points.size()), Points(profile.points.size())};
    for (size_t i = 0; i < nodes.size(); ++i) {
        for (size_t j = 0; j < nodes[i].count; ++j) {
            slopes.cl[nodes[i].first + j] += nodes[i].slopes[j] * by_node->cl[i];
            slopes.cm[nodes[i].first + j] += nodes[i].slopes[j] * by_node->cm[i];
        }
    }
    return slopes;
}

} // namespace batten
