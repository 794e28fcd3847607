#include "core/measurement/order/skeleton.h"

#include "core/diagnostic.h"
#include "core/geometry/polyline.h"
#include "core/measurement/order/tour.h"
#include "core/numerics/statistics.h"

#include <set>

namespace batten::measurement {
namespace {

using Clusters = std::vector<Cluster>;

Points places_of(const Clusters& clusters) {
    Points places;
    std::ranges::transform(clusters, std::back_inserter(places), &Cluster::position);
    return places;
}

size_t distinct_places(const Clusters& clusters) {
    std::set<std::pair<double, double>> places;
    for (const Cluster& cluster : clusters) {
        places.emplace(cluster.position.x, cluster.position.y);
    }
    return places.size();
}

size_t reversals(PointSpan way) {
    size_t count = 0;
    for (size_t i = 2; i < way.size(); ++i) {
        count += dot(unit(way[i - 1] - way[i - 2]), unit(way[i] - way[i - 1])) < -0.7 ? 1U : 0U;
    }
    return count;
}

// Takes out a few clusters that are reached by a long way out and a long way back: a wild point, or a clamp.
bool drop_excursion(Clusters& clusters, bool closed) {
    const size_t count = clusters.size();
    const auto at = [&](size_t i) { return clusters[i % count].position; };
    const auto edge = [&](size_t i) { return distance(at(i), at(i + 1)); };
    for (size_t out = count; out < 2 * count; ++out) {
        const double before = std::max(edge(out - 1), edge(out - 2));
        for (size_t back = out + 1; edge(out) > 3 * before && back <= out + 1 + count / 12; ++back) {
            const bool is_long = edge(back) > 3 * std::max(edge(back + 1), edge(back + 2));
            const bool passes_end = !closed && back >= 2 * count - 1;
            if (is_long && (passes_end ? edge(out) > 12 * before && back == out + 1
                                       : edge(out) + edge(back) > 2 * distance(at(out), at(back + 1)))) {
                for (size_t i = out + 1; i <= back; ++i) {
                    clusters[i % count].weight = 0;
                }
                std::erase_if(clusters, [](const Cluster& cluster) { return cluster.weight == 0; });
                return true;
            }
        }
    }
    return false;
}

// Takes out the single point at which the way zigzags most: it turns there, and the other way on both sides.
bool drop_zigzag(Clusters& clusters, bool closed) {
    constexpr double least = 0.15;
    const size_t count = clusters.size();
    const auto at = [&](size_t i) { return clusters[i % count].position; };
    const auto turn_at = [&](size_t i) { return turn(at(i) - at(i - 1), at(i + 1) - at(i)); };
    std::pair<double, size_t> worst{least, count};
    for (size_t i = count + (closed ? 0 : 2); i + (closed ? 0 : 2) < 2 * count; ++i) {
        const Point across = at(i + 1) - at(i - 1);
        const double with = std::abs(turn_at(i - 1)) + std::abs(turn_at(i)) + std::abs(turn_at(i + 1));
        const double without =
            std::abs(turn(at(i - 1) - at(i - 2), across)) + std::abs(turn(across, at(i + 2) - at(i + 1)));
        if (clusters[i % count].weight <= 2) {
            worst = std::max(worst, {with - without, i % count});
        }
    }
    if (worst.second < count) {
        clusters.erase(clusters.begin() + static_cast<std::ptrdiff_t>(worst.second));
    }
    return clusters.size() < count;
}

// Single points that are trusted are left to the fit, which judges each by the curve.
bool drop_strays(Clusters& clusters, bool closed, bool trusts_lone_points, bool of_means) {
    const size_t count = clusters.size();
    while (clusters.size() > std::max<size_t>(12, count * 3 / 4) &&
           (trusts_lone_points ? of_means && drop_zigzag(clusters, closed) : drop_excursion(clusters, closed))) {
    }
    return clusters.size() < count;
}

// A long edge of a loop is a gap if it carries on from both sides, or the base of an edge if it turns them back.
// Otherwise it is only the way home.
bool closes_naturally(PointSpan loop) {
    const size_t count = loop.size();
    int bases = 0;
    const auto step = [&](size_t from, size_t steps) { return loop[(from + steps) % count] - loop[from % count]; };
    for (size_t i = 0; i < count; ++i) {
        const Point before = step(i + count - 2, 2);
        const Point edge = step(i, 1);
        const Point after = step(i + 1, 2);
        const double first = turn(before, edge);
        const double second = turn(edge, after);
        const bool is_long = norm(edge) > std::max(0.08, 2 * std::min(norm(before), norm(after)));
        const bool turns_back = std::abs(turn(before, after)) > 2.2 && norm(edge) < 0.25;
        if (is_long && std::max(std::abs(first), std::abs(second)) > 1 && (!turns_back || ++bases > 1)) {
            return false;
        }
    }
    return true;
}

Skeleton by_shortest_tour(Clusters clusters, bool trusts_lone_points, bool of_means, const JobControl& control) {
    const auto along = [&](const Tour& tour) {
        Clusters ordered;
        for (const size_t i : tour.order) {
            ordered.push_back(clusters[i]);
        }
        return ordered;
    };
    for (int round = 0;; ++round) {
        const Tours tours = shortest_tours(places_of(clusters), control);
        const bool may_close = tours.loop.length < 1.25 * tours.path.length;
        Clusters fewer = along(may_close ? tours.loop : tours.path);
        if (round == 2 || !drop_strays(fewer, may_close, trusts_lone_points, of_means)) {
            const bool closed = may_close && closes_naturally(places_of(fewer));
            return {along(closed ? tours.loop : tours.path), closed};
        }
        clusters = std::move(fewer);
    }
}

// Ends that are as near as neighbours close the outline, whether smoothly or not.
bool ends_meet(PointSpan way) {
    const size_t last = way.size() - 1;
    const double spacing =
        std::max({distance(way[0], way[1]), distance(way[1], way[2]), distance(way[last], way[last - 1])});
    const bool turns_back = dot(unit(way[2] - way[0]), unit(way[last] - way[last - 2])) < -0.5;
    const double length = arc_lengths(way).back();
    return distance(way[0], way[last]) < std::min(0.2 * length, turns_back ? length : 2.5 * spacing);
}

} // namespace

Points Skeleton::positions() const {
    return places_of(clusters);
}

double Skeleton::length() const {
    const Points way = positions();
    return arc_lengths(way).back() + (closed ? distance(way.back(), way.front()) : 0.0);
}

Skeleton skeleton_of(PointSpan points, bool trusts_lone_points, const JobControl& control) {
    Clustering clusters = clusters_of(points, trusts_lone_points);
    const bool of_means = clusters.are_means;
    if (distinct_places(clusters.by_place) < 5) {
        throw Error(Code::scan_no_outline);
    }
    Skeleton found = by_shortest_tour(clusters.by_place, trusts_lone_points, of_means, control);
    found.of_means = of_means;

    // The given order knows the sides of a thin edge apart, so it stands unless it is clearly the longer.
    Skeleton given{std::move(clusters.by_order), false, true, of_means};
    if (given.clusters.size() < 4 || given.clusters.size() > 3 * found.clusters.size()) {
        return found;
    }
    drop_strays(given.clusters, false, trusts_lone_points, of_means);
    const Points way = given.positions();
    given.closed = ends_meet(way);
    const size_t turns_back = reversals(way);
    const bool is_plain = !of_means && turns_back <= (given.closed ? 1 : 0) && !find_crossing(way) &&
                          arc_lengths(way).back() < 2 * found.length();
    const bool stands =
        is_plain || (turns_back <= reversals(found.positions()) && arc_lengths(way).back() < 1.05 * found.length());
    return stands ? given : found;
}

} // namespace batten::measurement
