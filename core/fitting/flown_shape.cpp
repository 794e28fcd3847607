#include "core/fitting/flown_shape.h"

#include "core/contour/fair_stretch.h"

namespace batten {
namespace {

constexpr size_t most_flow_points = 100;
// The contour's last two spans hardly feel the points before these.
constexpr size_t edge_points = 7;
constexpr size_t refined_spans = 2;
// The length of a panel at the edge, in the square root of chords.
constexpr double root_step = 0.04;

} // namespace

std::vector<FlowStation> flow_stations(const Profile& profile) {
    std::vector<size_t> kept = flow_nodes(profile, most_flow_points);
    std::ranges::sort(kept);
    const Points& points = profile.points;
    const double chord = chord_of(profile);

    const bool has_room = kept.size() > 2 * edge_points;
    std::vector<FlowStation> stations;
    for (size_t i = 0; i < kept.size(); ++i) {
        stations.push_back({kept[i], kept[i], 0});
        const bool at_start = i < refined_spans;
        if (!has_room || i + 1 == kept.size() || (!at_start && i + 1 + refined_spans < kept.size())) {
            continue;
        }
        const Point edge = at_start ? points.front() : points.back();
        const double start = std::sqrt(distance(points[kept[i]], edge) / chord);
        const double end = std::sqrt(distance(points[kept[i + 1]], edge) / chord);
        const auto steps = static_cast<size_t>(std::lround(std::abs(end - start) / root_step));
        for (size_t step = 1; step < steps; ++step) {
            const double root = std::lerp(start, end, ratio(step, steps));
            stations.push_back(
                {kept[i], kept[i + 1], (square(root) - square(start)) / (square(end) - square(start))});
        }
    }
    return stations;
}

Profile flown_shape(const Profile& profile, std::span<const FlowStation> stations) {
    const double chord = chord_of(profile);
    Points scaled;
    for (const FlowStation& station : stations) {
        if (station.share == 0) {
            scaled.push_back(profile.points[station.from] / chord);
        }
    }
    // A corner among the last points ends their contour, and the panels there stay straight.
    const auto edge_contour = [&](bool at_start) {
        const PointSpan edge =
            at_start ? PointSpan(scaled).first(edge_points) : PointSpan(scaled).last(edge_points);
        const bool has_corner = std::ranges::any_of(profile.corners, [&](size_t corner) {
            return std::ranges::count(edge.subspan(1, edge_points - 2), profile.points[corner] / chord) > 0;
        });
        return has_corner ? FairStretch{.failed_span = 0} : fair_stretch(edge, {});
    };
    std::array<std::optional<FairStretch>, 2> edges;
    Profile shape{profile.name, {}, profile.unit, profile.kind, {}};
    size_t passed = 0;
    for (const auto& [from, to, share] : stations) {
        const Point step = profile.points[to] - profile.points[from];
        shape.points.push_back(profile.points[from] + share * step);
        if (share == 0) {
            ++passed;
            continue;
        }
        const bool at_start = passed <= refined_spans;
        std::optional<FairStretch>& edge = edges.at(at_start ? 0 : 1);
        if (!edge) {
            edge = edge_contour(at_start);
        }
        if (!edge->failed_span) {
            const ClothoidSpan& span =
                edge->spans[at_start ? passed - 1 : passed - 1 + edge_points - scaled.size()];
            const double bulge = (1 - share) * span.start_angle - share * span.end_angle;
            shape.points.back() += share * (1 - share) * bulge * left_of(step);
        }
    }
    return shape;
}

} // namespace batten
