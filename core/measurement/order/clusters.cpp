#include "core/measurement/order/clusters.h"

#include "core/diagnostic.h"
#include "core/geometry/polyline.h"
#include "core/measurement/order/plane_neighbours.h"
#include "core/numerics/statistics.h"

#include <random>

namespace batten::measurement {
namespace {

constexpr size_t most_clusters = 1000;
// In deviations of the noise: clusters this far apart show the direction of the curve.
constexpr double radius_in_noise = 6;
// In sizes of the whole. What seems wider noise among few points is the other side of a thin section.
constexpr double widest_noise = 0.01;

using Around = std::vector<Neighbour>;

Point spread_of(PointSpan points, const Around& around) {
    LineFit line;
    for (const Neighbour& other : around) {
        line.add(points[other.index].x, points[other.index].y);
    }
    return line.spread();
}

Points positions_of(std::span<const Cluster> clusters) {
    Points places(clusters.size());
    std::ranges::transform(clusters, places.begin(), &Cluster::position);
    return places;
}

// What a parabola leaves unexplained of a slender neighbourhood, so that a coarse table's bends are no noise.
double scatter_of(PointSpan points, const Around& around) {
    const Point middle = points[around.front().index];
    const Frame frame{middle, unit(points[around.back().index] - middle)};
    LineFit across;
    LineFit squares;
    for (const Neighbour& other : around) {
        const Point p = frame.to_local(points[other.index]);
        across.add(p.x, p.y);
        squares.add(p.x, square(p.x));
    }
    LineFit rest;
    for (const Neighbour& other : around) {
        const Point p = frame.to_local(points[other.index]);
        rest.add(square(p.x) - squares.at(p.x), p.y - across.at(p.x));
    }
    return std::sqrt(std::max(rest.misfit(), 0.0) / static_cast<double>(around.size() - 3));
}

// Neighbourhoods grow until most are much longer than wide. Their width is then the noise. Points that never show a
// line are a coarse table, or else a blot.
double noise_radius(PointSpan points, const Neighbours<2>& neighbours) {
    constexpr size_t probes = 150;
    for (size_t count = 7; count < std::min<size_t>(points.size() / 8, 800); count *= 2) {
        std::vector<double> slenderness;
        std::vector<double> scatters;
        for (const size_t i : some_of(points.size(), probes)) {
            const Around around = neighbours.nearest({points[i].x, points[i].y}, count);
            const Point spread = spread_of(points, around);
            slenderness.push_back(spread.x > 0 ? spread.y / spread.x : 1.0);
            scatters.push_back(spread.x > 0 ? scatter_of(points, around) : 0.0);
        }
        if (median(slenderness) < 0.25) {
            const double radius = radius_in_noise * median(scatters);
            return radius < widest_noise || points.size() > most_clusters ? radius : 0.0;
        }
    }
    if (points.size() > most_clusters) {
        throw Error(Code::scan_no_outline);
    }
    return 0;
}

// A point is lone if it has far more room than its neighbours, or than most points without being in line.
std::vector<Cluster> without_lone_points(PointSpan points, const Neighbours<2>& neighbours) {
    constexpr size_t count = 6;
    std::vector<Around> around;
    std::vector<double> room;
    for (const Point p : points) {
        room.push_back(around.emplace_back(neighbours.nearest({p.x, p.y}, count)).back().distance);
    }
    const double usual = median(room);
    std::vector<Cluster> kept;
    for (size_t i = 0; i < points.size(); ++i) {
        const auto roomier = std::ranges::count_if(
            around[i], [&](const Neighbour& other) { return 2 * room[other.index] >= room[i]; });
        const Point spread = spread_of(points, around[i]);
        if (spread.y < 0.1 * spread.x || (room[i] <= 3 * usual && 2 * roomier > std::ssize(around[i]))) {
            kept.push_back({points[i], 1, i});
        }
    }
    return kept;
}

void absorb(Cluster& cluster, Point p) {
    cluster.weight += 1;
    cluster.position = mix(cluster.position, p, 1 / cluster.weight);
}

// Leaders are chosen at least the radius apart, and then each point joins the nearest.
std::vector<Cluster> clusters_by_place(std::span<const Cluster> singles, const Neighbours<2>& neighbours,
                                       double radius) {
    std::vector<Cluster> clusters;
    std::vector<Neighbour> leaders(singles.size(), {0, std::numeric_limits<double>::infinity()});
    for (size_t i = 0; i < singles.size(); ++i) {
        if (std::isfinite(leaders[i].distance)) {
            continue;
        }
        leaders[i] = {clusters.size(), 0};
        for (const auto& [other, away] :
             neighbours.within({singles[i].position.x, singles[i].position.y}, radius)) {
            leaders[other] = away < leaders[other].distance ? Neighbour{clusters.size(), away} : leaders[other];
        }
        clusters.push_back({{}, 0, singles[i].point});
    }
    for (size_t i = 0; i < singles.size(); ++i) {
        absorb(clusters[leaders[i].index], singles[i].position);
    }
    return clusters;
}

std::vector<Cluster> without_light_clusters(const std::vector<Cluster>& clusters) {
    const Neighbours<2> neighbours = neighbours_among(positions_of(clusters));
    std::vector<Cluster> kept;
    for (const Cluster& cluster : clusters) {
        std::vector<double> weights;
        for (const Neighbour& other : neighbours.nearest({cluster.position.x, cluster.position.y}, 5)) {
            weights.push_back(clusters[other.index].weight);
        }
        if (cluster.weight > 0.34 * median(weights)) {
            kept.push_back(cluster);
        }
    }
    return kept;
}

std::vector<Cluster> clusters_by_order(std::span<const Cluster> singles, double radius) {
    std::vector<Cluster> clusters;
    for (size_t i = 0; i < singles.size(); ++i) {
        const Point p = singles[i].position;
        if (!clusters.empty() && distance(p, clusters.back().position) < 0.75 * radius) {
            absorb(clusters.back(), p);
            continue;
        }
        // A stray point does not part the points around it.
        const bool is_stray =
            i > 0 && i + 1 < singles.size() &&
            distance_to_segment(p, singles[i - 1].position, singles[i + 1].position) > 0.6 * radius &&
            distance(singles[i + 1].position, clusters.back().position) < 4 * radius;
        if (!is_stray) {
            clusters.push_back(singles[i]);
        }
    }
    return clusters;
}

} // namespace

std::vector<size_t> some_of(size_t count, size_t most) {
    std::mt19937_64 random(count);
    std::vector<size_t> chosen;
    for (size_t i = 0; i < count; ++i) {
        if (random() % (count - i) < most - chosen.size()) {
            chosen.push_back(i);
        }
    }
    return chosen;
}

Clustering clusters_of(PointSpan points, bool trusts_lone_points) {
    const Neighbours<2> among_all = neighbours_among(points);
    Clustering found{.radius = noise_radius(points, among_all)};
    std::vector<Cluster> singles;
    std::vector<double> spacings;
    for (size_t i = 0; i < points.size(); ++i) {
        singles.push_back({points[i], 1, i});
    }
    for (const size_t i : some_of(points.size(), 200)) {
        spacings.push_back(among_all.nearest({points[i].x, points[i].y}, 5).back().distance / 2);
    }
    // Only a crowd can tell that a point stands apart from it. Its clusters need a few points each.
    const bool is_crowd = points.size() > most_clusters || median(spacings) < found.radius;
    if (is_crowd) {
        found.radius = std::max({found.radius, 2 * median(spacings), 1.5e-3});
        singles = trusts_lone_points ? singles : without_lone_points(points, among_all);
    }
    const Neighbours<2> neighbours = neighbours_among(positions_of(singles));
    while ((found.by_place = clusters_by_place(singles, neighbours, found.radius)).size() > most_clusters) {
        found.radius *= 1.25;
    }
    // A few points that lie close, as at a table's edge, are no repeats.
    if (!is_crowd && 3 * found.by_place.size() > 2 * singles.size()) {
        return {singles, singles};
    }
    if (is_crowd && !trusts_lone_points) {
        found.by_place = without_light_clusters(found.by_place);
    }
    const Neighbours<2> among_clusters = neighbours_among(positions_of(found.by_place));
    const auto is_crowded = [&](const Cluster& cluster) {
        return among_clusters.nearest({cluster.position.x, cluster.position.y}, 2).back().distance <
               2 * found.radius;
    };
    found.are_means = 2 * std::ranges::count_if(found.by_place, is_crowded) > std::ssize(found.by_place);
    found.by_order = clusters_by_order(singles, found.radius);
    return found;
}

} // namespace batten::measurement
