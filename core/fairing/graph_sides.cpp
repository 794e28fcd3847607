#include "core/fairing/graph_sides.h"

#include "core/geometry/polyline.h"
#include "core/geometry/stretches.h"

#include <numeric>

namespace batten {
namespace {

// In chords.
constexpr double round_edge_share = 0.1;

std::optional<size_t> first_backward_step(PointSpan points) {
    for (size_t i = 1; i < points.size(); ++i) {
        if (points[i].x <= points[i - 1].x) {
            return i;
        }
    }
    return std::nullopt;
}

// The file's own axes are tried first, so that points keep their stations.
GraphSide as_graph(const FairingRequest& request, PointSpan points, std::vector<size_t> indices) {
    const Profile& profile = request.measured;
    const Point chord = unit(chord_frame(profile).axis);
    const bool vertical =
        std::any_of(request.band.begin(), request.band.end(), [](const Leeway& leeway) { return leeway.vertical; });
    const double up_is_left = (indices.front() < indices.back() ? -1 : 1) * convex_side(profile);
    const Point level{sign_of(chord.x), 0};
    const Point own = unit(points[indices.back()] - points[indices.front()]);
    const double end_zone = 0.02 * chord_of(profile);
    size_t culprit = 0;
    for (const Point along : {level, vertical ? level : chord, vertical || profile.corners.empty() ? level : own}) {
        GraphSide side{indices, {}, up_is_left * left_of(along), {}};
        for (const size_t index : indices) {
            side.points.push_back({dot(points[index], along), dot(points[index], side.up)});
        }
        // Round the nose a side may lean forward for a few points; the method starts behind them.
        const auto front = profile.is_airfoil() || profile.periodic
                               ? std::min_element(side.points.begin(), side.points.end(),
                                                  [](Point a, Point b) { return a.x < b.x; })
                               : side.points.begin();
        const auto skipped = front - side.points.begin();
        if (distance(*front, side.points.front()) > end_zone) {
            continue;
        }
        side.points.erase(side.points.begin(), front);
        side.indices.erase(side.indices.begin(), side.indices.begin() + skipped);
        // A round trailing edge bends more than the criteria allow, so the method ends well before it.
        if (const auto rear = std::ranges::max_element(side.points, {}, &Point::x);
            profile.periodic && distance(*rear, side.points.back()) <= end_zone) {
            const double last_x = rear->x - round_edge_share * chord_of(profile);
            const auto last = std::ranges::find_if(side.points, [&](Point p) { return p.x > last_x; });
            side.points.erase(last + 1, side.points.end());
            side.indices.resize(side.points.size());
        }
        const auto backward = first_backward_step(side.points);
        if (!backward) {
            return side;
        }
        culprit = side.indices[*backward];
    }
    throw Error(Code::not_a_function, culprit + 1);
}

std::vector<size_t> upper_hull(PointSpan points) {
    std::vector<size_t> hull;
    for (size_t i = 0; i < points.size(); ++i) {
        while (hull.size() > 1 &&
               cross(points[hull.back()] - points[hull[hull.size() - 2]], points[i] - points[hull.back()]) >= 0) {
            hull.pop_back();
        }
        hull.push_back(i);
    }
    return hull;
}

// Under each span of the convex hull that the band cannot reach, the stretch that turns up the most is concave.
void mark_real_hollows(GraphSide& side, const Band& band) {
    const Points& p = side.points;
    const std::vector<size_t> hull = upper_hull(p);
    for (size_t h = 1; h < hull.size(); ++h) {
        const size_t first = hull[h - 1];
        const size_t last = hull[h];
        bool real = false;
        double gain = 0;
        double best_gain = 0;
        size_t start = first + 1;
        IndexRange best;
        for (size_t i = first + 1; i < last; ++i) {
            real = real || -cross(unit(p[last] - p[first]), p[i] - p[first]) > band[side.indices[i]].limit;
            if (gain <= 0) {
                gain = 0;
                start = i;
            }
            gain += turn(p[i] - p[i - 1], p[i + 1] - p[i]);
            if (gain > best_gain) {
                best_gain = gain;
                best = {start, i};
            }
        }
        for (size_t i = best.first; real && i <= best.last; ++i) {
            side.shapes[i] = Shape::concave;
        }
    }
}

} // namespace

std::vector<GraphSide> graph_sides(const FairingRequest& request, PointSpan points) {
    const Profile& profile = request.measured;
    std::vector<size_t> all(points.size());
    std::iota(all.begin(), all.end(), 0);
    std::vector<GraphSide> sides;
    const std::vector<IndexRange> edges = straight_edges(profile);
    // Each stretch between corners is a graph of its own, and a straight edge needs no smoothing.
    const auto add_side = [&](const std::vector<size_t>& side) {
        for (auto first = side.begin(); first + 1 < side.end();) {
            const auto last =
                std::find_if(first + 1, side.end() - 1, [&](size_t i) { return !is_smooth_at(profile, i); });
            if (std::ranges::none_of(
                    edges, [&](IndexRange edge) { return edge.contains(*first) && edge.contains(*last); })) {
                sides.push_back(as_graph(request, points, {first, last + 1}));
            }
            first = last;
        }
    };
    if (profile.is_airfoil() || profile.periodic) {
        const auto nose = all.begin() + static_cast<std::ptrdiff_t>(nose_index(profile.points));
        add_side({std::make_reverse_iterator(nose + 1), all.rend()});
        add_side({nose, all.end()});
    } else {
        add_side(all);
    }
    const std::vector<PointDemand> demands = point_demands(request.settings, points.size());
    for (GraphSide& side : sides) {
        side.shapes.assign(side.points.size(), Shape::convex);
        if (profile.is_airfoil()) {
            mark_real_hollows(side, request.band);
        }
        for (size_t i = 0; i < side.indices.size(); ++i) {
            const size_t index = side.indices[i];
            if (demands[index].monotone) {
                throw Error(Code::needs_optimal_method);
            }
            if (demands[index].sign) {
                side.shapes[i] = demands[index].sign;
            }
        }
    }
    return sides;
}

} // namespace batten
