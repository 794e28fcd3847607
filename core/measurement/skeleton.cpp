#include "core/measurement/skeleton.h"

#include "core/diagnostic.h"
#include "core/geometry/polyline.h"
#include "core/measurement/statistics.h"
#include "core/measurement/tour.h"

#include <set>

namespace batten::measurement {
namespace {

using Knots = std::vector<Knot>;

Points places_of(const Knots& knots) {
    Points places;
    std::ranges::transform(knots, std::back_inserter(places), &Knot::position);
    return places;
}

size_t distinct_places(const Knots& knots) {
    std::set<std::pair<double, double>> places;
    for (const Knot& knot : knots) {
        places.emplace(knot.position.x, knot.position.y);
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

// Takes out a few knots that are reached by a long way out and a long way back: a wild point, or a clamp.
bool drop_excursion(Knots& knots, bool closed) {
    const size_t count = knots.size();
    const auto at = [&](size_t i) { return knots[i % count].position; };
    const auto edge = [&](size_t i) { return distance(at(i), at(i + 1)); };
    for (size_t out = count; out < 2 * count; ++out) {
        const double before = std::max(edge(out - 1), edge(out - 2));
        for (size_t back = out + 1; edge(out) > 3 * before && back <= out + 1 + count / 12; ++back) {
            const bool is_long = edge(back) > 3 * std::max(edge(back + 1), edge(back + 2));
            const bool passes_end = !closed && back >= 2 * count - 1;
            if (is_long && (passes_end ? edge(out) > 12 * before && back == out + 1
                                       : edge(out) + edge(back) > 2 * distance(at(out), at(back + 1)))) {
                for (size_t i = out + 1; i <= back; ++i) {
                    knots[i % count].weight = 0;
                }
                std::erase_if(knots, [](const Knot& knot) { return knot.weight == 0; });
                return true;
            }
        }
    }
    return false;
}

bool drop_excursions(Knots& knots, bool closed) {
    const size_t count = knots.size();
    while (knots.size() > std::max<size_t>(12, count * 3 / 4) && drop_excursion(knots, closed)) {
    }
    return knots.size() < count;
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

Skeleton by_shortest_tour(Knots knots, const JobControl& control) {
    const auto along = [&](const Tour& tour) {
        Knots ordered;
        for (const size_t i : tour.order) {
            ordered.push_back(knots[i]);
        }
        return ordered;
    };
    for (int round = 0;; ++round) {
        const Tours tours = shortest_tours(places_of(knots), control);
        const bool may_close = tours.loop.length < 1.25 * tours.path.length;
        Knots fewer = along(may_close ? tours.loop : tours.path);
        if (round == 2 || !drop_excursions(fewer, may_close)) {
            const bool closed = may_close && closes_naturally(places_of(fewer));
            return {along(closed ? tours.loop : tours.path), closed};
        }
        knots = std::move(fewer);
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
    return places_of(knots);
}

double Skeleton::length() const {
    const Points way = positions();
    return arc_lengths(way).back() + (closed ? distance(way.back(), way.front()) : 0.0);
}

Skeleton skeleton_of(PointSpan points, const JobControl& control) {
    const bool is_scan = points.size() > most_probed_points;
    Thinned knots;
    if (is_scan) {
        knots = thinned(points);
    } else {
        for (size_t i = 0; i < points.size(); ++i) {
            knots.by_order.push_back({points[i], 1, i});
        }
        knots.by_place = knots.by_order;
    }
    if (distinct_places(knots.by_place) < 5) {
        throw Error(Code::scan_no_outline);
    }
    Skeleton found = by_shortest_tour(knots.by_place, control);
    found.of_scan = is_scan;

    // The given order knows the sides of a thin edge apart, so it stands unless it is clearly the longer.
    Skeleton given{std::move(knots.by_order), false, true, is_scan};
    if (given.knots.size() < 4 || given.knots.size() > 3 * found.knots.size()) {
        return found;
    }
    drop_excursions(given.knots, false);
    const Points way = given.positions();
    given.closed = ends_meet(way);
    const size_t turns_back = reversals(way);
    const bool is_plain = !is_scan && turns_back <= (given.closed ? 1 : 0) && !find_crossing(way) &&
                          arc_lengths(way).back() < 2 * found.length();
    const bool stands =
        is_plain || (turns_back <= reversals(found.positions()) && arc_lengths(way).back() < 1.05 * found.length());
    return stands ? given : found;
}

} // namespace batten::measurement
