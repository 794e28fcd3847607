#include "core/fairing/optimal/scan_stations.h"
#include "core/fairing/optimal/stage.h"
#include "core/geometry/curvature.h"
#include "core/geometry/polyline.h"
#include "core/numerics/banded_qp.h"
#include "core/numerics/spline_fit.h"

namespace batten::optimal {
namespace {

constexpr size_t most_point_unknowns = 500;
constexpr size_t node_count = 200;
constexpr size_t degree = 5;

// A stretch of the scan between corners.
struct NodeRun {
    IndexRange points;
    /// Where its nodes are in the move problem.
    IndexRange nodes;
    /// The points' places along the reference curve, and which of them are nodes.
    std::vector<double> stations;
    std::vector<size_t> node_points;
};

// Grows with length, with turning, and near an airfoil's nose: nodes are spread evenly in it.
std::vector<double> need_for_nodes(const Subject& subject, IndexRange range, std::span<const double> stations,
                                   double reach) {
    const PointSpan points = slice(subject.profile.points, range);
    const std::vector<size_t> skeleton = spaced_points(points, std::max(reach, stations.back() / 200));
    const size_t nose = nose_index(subject.profile.points);
    const auto turn_at = [&](size_t s) {
        const bool inner = s > 0 && s + 1 < skeleton.size();
        return inner ? std::abs(turn(points[skeleton[s]] - points[skeleton[s - 1]],
                                     points[skeleton[s + 1]] - points[skeleton[s]]))
                     : 0.0;
    };
    std::vector<double> need(points.size());
    for (size_t s = 1; s < skeleton.size(); ++s) {
        const double length = stations[skeleton[s]] - stations[skeleton[s - 1]];
        const double density =
            8 / stations.back() + (length > 0 ? (turn_at(s - 1) + turn_at(s)) / 4 / length : 0.0);
        for (size_t i = skeleton[s - 1] + 1; i <= skeleton[s]; ++i) {
            need[i] = need[i - 1] + density * (stations[i] - stations[i - 1]);
        }
    }
    for (size_t i = 0; subject.profile.is_airfoil() && range.contains(nose) && i < need.size(); ++i) {
        need[i] += std::asinh((stations[i] - stations[nose - range.first]) / 0.01);
    }
    return need;
}

// Picks about `count` points, evenly in `need` between those that `is_forced` names.
template <typename Forced>
std::vector<size_t> spread_evenly(std::span<const double> need, size_t count, const Forced& is_forced) {
    const double step = (need.back() - need.front()) / static_cast<double>(count);
    std::vector<size_t> picked{0};
    for (size_t to = 1; to < need.size(); ++to) {
        if (to + 1 < need.size() && !is_forced(to)) {
            continue;
        }
        const size_t from = picked.back();
        const auto parts = static_cast<size_t>(std::lround((need[to] - need[from]) / step));
        for (size_t part = 1; part < parts; ++part) {
            const size_t i = interval_at(need, std::lerp(need[from], need[to], ratio(part, parts)) + 1e-9 * step);
            if (i < to && need[i] > need[picked.back()] + step / 4) {
                picked.push_back(i);
            }
        }
        picked.push_back(to);
    }
    return picked;
}

// Fits a spline to the points, moving their stations to their feet on it in between.
SplineCurve reference_curve(PointSpan points, std::span<const Leeway> band, std::span<const double> need,
                            size_t intervals, std::vector<double>& stations) {
    std::vector<double> breaks;
    for (const size_t i : spread_evenly(need, intervals, [](size_t) { return false; })) {
        breaks.push_back(stations[i]);
    }
    std::vector<double> weights(points.size());
    for (size_t i = 0; i < points.size(); ++i) {
        const bool alone = (i == 0 || !band[i - 1].anchored) && (i + 1 == points.size() || !band[i + 1].anchored);
        weights[i] = band[i].anchored && alone ? 1e4 : 1.0;
    }
    for (int pass = 1;; ++pass) {
        SplineCurve curve(fit_spline(points, stations, weights, breaks, degree));
        settle_stations(curve, points, band, stations);
        if (pass == 2) {
            return curve;
        }
    }
}

// The normal moves of the reference curve at a point's station that keep the point within its tolerance.
std::pair<double, double> room_at(const Subject& subject, size_t index, const Jet& foot) {
    const Leeway& leeway = subject.band[index];
    const Point normal = left_of(unit(foot.velocity));
    const Point offset = subject.profile.points[index] - foot.position;
    const double slide = cross(offset, normal);
    const double reach = leeway.vertical ? leeway.limit * std::abs(dot(normal, subject.up))
                                         : std::sqrt(std::max(0.0, square(leeway.limit) - square(slide)));
    // Between nodes the spline moves a little more than its nodes do.
    const double kept = 0.97;
    return {dot(offset, normal) - kept * reach, dot(offset, normal) + kept * reach};
}

void add_nodes(const Subject& subject, const NodeRun& stretch, const SplineCurve& reference, Stage& stage) {
    MoveProblem& problem = stage.problem;
    const std::vector<size_t>& nodes = stretch.node_points;
    for (size_t k = stage.indices.empty() ? 0 : 1; k < nodes.size(); ++k) {
        const size_t index = stretch.points.first + nodes[k];
        const size_t from = k > 0 ? nodes[k - 1] + 1 : 0;
        const size_t to = k + 1 < nodes.size() ? nodes[k + 1] : nodes[k] + 1;
        double lower = -unbounded;
        double upper = unbounded;
        PointDemand demand = subject.demands[index];
        for (size_t i = from; i < to; ++i) {
            const size_t neighbour = stretch.points.first + i;
            demand.sign = demand.sign ? demand.sign : subject.demands[neighbour].sign;
            demand.monotone = demand.monotone || subject.demands[neighbour].monotone;
            if (!subject.band[neighbour].anchored) {
                const auto [least, most] = room_at(subject, neighbour, reference.at(stretch.stations[i]));
                lower = std::max(lower, least);
                upper = std::min(upper, most);
            }
        }
        const bool anchored = subject.band[index].anchored;
        if (anchored || lower > upper) {
            lower = upper = anchored ? 0.0 : (lower + upper) / 2;
        }
        const Jet foot = reference.at(stretch.stations[nodes[k]]);
        stage.indices.push_back(index);
        problem.base.points.push_back(anchored ? subject.profile.points[index] : foot.position);
        problem.directions.push_back(left_of(unit(foot.velocity)));
        problem.lower.push_back(lower / subject.scale);
        problem.upper.push_back(upper / subject.scale);
        problem.demands.push_back(demand);
    }
}

// Where the curve crosses the vertical through `p`, if that is near `station`.
Point on_vertical(const SplineCurve& curve, Point p, Point up, double station) {
    Jet jet = curve.at(station);
    for (int iteration = 0; iteration < 3 && std::abs(cross(unit(jet.velocity), up)) > 0.05; ++iteration) {
        station += cross(p - jet.position, up) / cross(jet.velocity, up);
        jet = curve.at(station);
    }
    return jet.position;
}

void place_points(const Subject& subject, const NodeRun& stretch, PointSpan nodes, Points& placed) {
    const PointSpan points = slice(subject.profile.points, stretch.points);
    const std::span<const Leeway> band = std::span(subject.band).subspan(stretch.points.first);
    const std::vector<double> arc = arc_lengths(nodes);
    const SplineCurve curve(interpolate_spline(nodes, arc, degree));
    std::vector<double> stations(points.size(), arc.back());
    for (size_t k = 1; k < nodes.size(); ++k) {
        const size_t from = stretch.node_points[k - 1];
        const size_t to = stretch.node_points[k];
        const double length = stretch.stations[to] - stretch.stations[from];
        for (size_t i = from; i < to; ++i) {
            stations[i] = std::lerp(arc[k - 1], arc[k],
                                    length > 0 ? (stretch.stations[i] - stretch.stations[from]) / length : 0.0);
        }
    }
    settle_stations(curve, points, band, stations);
    for (size_t i = 0; i < points.size(); ++i) {
        if (!band[i].anchored) {
            placed[stretch.points.first + i] = band[i].vertical
                                                   ? on_vertical(curve, points[i], subject.up, stations[i])
                                                   : curve.spline().at(stations[i]);
        }
    }
}

// Stretches too short for a spline are nodes point for point, and stay as they are.
void add_plain_nodes(const Subject& subject, IndexRange range, Stage& stage) {
    for (size_t i = stage.indices.empty() ? range.first : range.first + 1; i <= range.last; ++i) {
        stage.indices.push_back(i);
        stage.problem.base.points.push_back(subject.profile.points[i]);
        stage.problem.directions.push_back(subject.up);
        stage.problem.lower.push_back(0);
        stage.problem.upper.push_back(0);
        stage.problem.demands.push_back(subject.demands[i]);
    }
}

} // namespace

bool is_scan(const Subject& subject) {
    const Points& p = subject.profile.points;
    if (p.size() > most_point_unknowns) {
        return true;
    }
    // Moves of single points mean little where many lie far closer than they may move.
    constexpr size_t crowd = 30;
    for (size_t i = 0; p.size() > 100 && i + crowd < p.size(); i += crowd / 2) {
        if (arc_lengths(PointSpan(p).subspan(i, crowd + 1)).back() < crowd * subject.scale / 3) {
            return true;
        }
    }
    // A point that steps back along the curve cannot be mended along its normal.
    const Points normals = wide_view(subject.profile, 4 * subject.scale).normals;
    for (size_t i = 0; p.size() > 100 && i + 1 < p.size(); ++i) {
        if (distance(p[i], p[i + 1]) < subject.scale && cross(p[i + 1] - p[i], normals[i] + normals[i + 1]) <= 0) {
            return true;
        }
    }
    return false;
}

Stage scan_stage(const Subject& subject) {
    const Profile& profile = subject.profile;
    Stage stage;
    stage.problem.base = {{}, {}, profile.unit, profile.kind, {}};
    stage.problem.scale = subject.scale;
    stage.problem.min_curvature = subject.min_curvature;
    std::vector<NodeRun> stretches;
    for (const IndexRange range : split_at(profile.points.size(), profile.corners)) {
        const size_t first_node = std::max<size_t>(stage.indices.size(), 1) - 1;
        if (first_node > 0) {
            stage.problem.base.corners.push_back(first_node);
        }
        const PointSpan points = slice(profile.points, range);
        const std::span<const Leeway> band = std::span(subject.band).subspan(range.first, range.count());
        const double reach = std::min(8 * noise_of(points), bounding_box(points).diagonal() / 50);
        NodeRun stretch{range, {}, rough_stations(points, reach), {}};
        const std::vector<double> need = need_for_nodes(subject, range, stretch.stations, 3 * reach);
        const size_t count =
            std::min(std::max<size_t>(node_count * range.count() / profile.points.size(), 24), range.count() / 2);
        stretch.node_points = spread_evenly(need, std::max<size_t>(count, 1), [&](size_t i) {
            const bool holds_tangent = subject.hold_end_tangents && (i == 1 || i + 2 == points.size());
            return band[i].anchored && !(band[i - 1].anchored && band[i + 1].anchored) && !holds_tangent;
        });
        if (range.count() < 2 * (degree + 1) || stretch.node_points.size() < 3) {
            add_plain_nodes(subject, range, stage);
            continue;
        }
        add_nodes(subject, stretch,
                  reference_curve(points, band, need, std::max<size_t>(count / 3, 1), stretch.stations), stage);
        stretch.nodes = {first_node, stage.indices.size() - 1};
        stretches.push_back(std::move(stretch));
    }
    if (subject.hold_end_tangents) {
        for (const size_t node : {size_t{1}, stage.indices.size() - 2}) {
            stage.problem.lower[node] = stage.problem.upper[node] =
                std::clamp(0.0, stage.problem.lower[node], stage.problem.upper[node]);
        }
    }
    stage.points_for = [&subject, stretches = std::move(stretches), problem = stage.problem](const Moves& moves) {
        const Points nodes = problem.points_at(moves);
        Points placed = subject.profile.points;
        for (const NodeRun& stretch : stretches) {
            place_points(subject, stretch, slice(nodes, stretch.nodes), placed);
        }
        return placed;
    };
    return stage;
}

} // namespace batten::optimal
