#include "core/measurement/order/order.h"

#include "core/geometry/polyline.h"
#include "core/geometry/profile.h"

#include <array>
#include <numeric>
#include <tuple>

namespace batten {
namespace {

using Indices = std::vector<size_t>;

/// A convex loop turns by 2π in all; this leaves room for hollows and for rounded coordinates.
constexpr double tidy_turning = 7 * pi;

double bend(Point a, Point b, Point c) {
    return std::abs(turn(b - a, c - b));
}

Points in_order(PointSpan points, const Indices& order) {
    Points taken;
    taken.reserve(order.size());
    std::ranges::transform(order, std::back_inserter(taken), [&](size_t i) { return points[i]; });
    return taken;
}

Indices given_order(size_t count) {
    Indices order(count);
    std::iota(order.begin(), order.end(), size_t{0});
    return order;
}

// The sum of the absolute turns, which a point out of its place raises by up to a full turn.
double absolute_turning(Points p, bool loop) {
    p.erase(std::unique(p.begin(), p.end()), p.end());
    if (loop && p.size() > 2) {
        p.resize(p.size() - (p.front() == p.back() ? 1 : 0));
        p.insert(p.end(), {p[0], p[1]});
    }
    double total = 0;
    for (size_t i = 2; i < p.size(); ++i) {
        total += bend(p[i - 2], p[i - 1], p[i]);
    }
    return total;
}

// Shares points that are sorted along an axis between two ways, out and back. This is the dynamic programme of the
// bitonic tour, with turning added to length, since length alone hardly tells the sides of a thin edge apart. Each
// state keeps only its best history, and the states of a large set are pruned, so the result is not proved best.
Indices two_ways(PointSpan p) {
    // One way ends at the newest point, and the other at `other`.
    struct State {
        double cost;
        size_t before_newest;
        size_t other;
        size_t before_other;
    };
    constexpr size_t most_steps = 4'000'000;
    const size_t n = p.size();
    const double radian = 0.05 * distance(p.front(), p.back());
    const auto step = [&](size_t before, size_t from, size_t to) {
        return distance(p[from], p[to]) + radian * bend(p[before], p[from], p[to]);
    };
    std::vector<State> states{{0, 0, 0, 1}};
    Indices joined_to(n);
    for (size_t j = 2; j < n; ++j) {
        State switched{std::numeric_limits<double>::infinity(), 0, j - 1, 0};
        size_t worst = 0;
        double worst_cost = 0;
        for (size_t s = 0; s < states.size(); ++s) {
            State& state = states[s];
            const double cost = state.cost + step(state.before_other, state.other, j);
            if (cost < switched.cost) {
                switched = {cost, state.other, j - 1, state.before_newest};
            }
            worst = cost > worst_cost ? s : worst;
            worst_cost = std::max(cost, worst_cost);
            state.cost += step(state.before_newest, j - 1, j);
            state.before_newest = j - 1;
        }
        joined_to[j] = switched.before_newest;
        (states.size() < std::max<size_t>(8, most_steps / n) ? states.emplace_back() : states[worst]) = switched;
    }
    const auto closed_cost = [&](const State& s) {
        return s.cost + step(s.before_other, s.other, n - 1) +
               radian * bend(p[s.other], p[n - 1], p[s.before_newest]);
    };
    std::array<Indices, 2> ways;
    size_t other = std::ranges::min(states, {}, closed_cost).other;
    for (size_t j = n - 1, way = 0; j > 0; --j) {
        ways[way].push_back(j);
        if (other == j - 1) {
            other = joined_to[j];
            way = 1 - way;
        }
    }
    ways[0].push_back(0);
    ways[0].insert(ways[0].end(), ways[1].rbegin(), ways[1].rend());
    return ways[0];
}

// At a cusp, length and turning hardly mind whether the two ways cross. Reversing what lies between two spans that
// cross undoes it.
void uncross(PointSpan p, Indices& loop) {
    constexpr size_t most_crossings = 8;
    for (size_t done = 0; done < most_crossings; ++done) {
        Points tour = in_order(p, loop);
        tour.push_back(tour.front());
        const std::optional<IndexRange> spans = find_crossing(tour);
        if (!spans) {
            return;
        }
        std::ranges::reverse(std::span(loop).subspan(spans->first + 1, spans->last - spans->first));
    }
}

// Opens a loop at a blunt base beside its first point, if it has one.
bool open_at_base(PointSpan p, Indices& loop, Point axis) {
    const auto is_base = [&](size_t end, size_t beyond) {
        return std::abs(dot(unit(p[end] - p[loop[0]]), axis)) < 0.5 &&
               bend(p[loop[0]], p[end], p[beyond]) > radians(55);
    };
    if (is_base(loop.back(), loop[loop.size() - 2])) {
        return true;
    }
    const bool base_first = is_base(loop[1], loop[2]);
    std::rotate(loop.begin(), loop.begin() + (base_first ? 1 : 0), loop.end());
    return base_first;
}

PointOrder rebuilt_order(PointSpan points) {
    const Point end = points[farthest_from(points, points[0])];
    const Point across = unit(points[farthest_from(points, end)] - end);
    const Point axis = sign_of(across.x) * across;
    Indices sorted = given_order(points.size());
    std::ranges::stable_sort(sorted, {},
                             [&](size_t i) { return std::tuple(dot(points[i], axis), points[i].x, points[i].y); });
    // A repeated point is placed once; `starts` has where each run of equal points begins in `sorted`.
    Points p;
    Indices starts;
    for (size_t i = 0; i < sorted.size(); ++i) {
        if (p.empty() || p.back() != points[sorted[i]]) {
            p.push_back(points[sorted[i]]);
            starts.push_back(i);
        }
    }
    starts.push_back(sorted.size());
    if (absolute_turning(p, false) < 1.5 * pi) {
        return {OrderFound::rebuilt, sorted};
    }
    Indices loop = two_ways(p);
    if (p.size() < 6 ||
        absolute_turning(in_order(p, loop), true) > std::min(tidy_turning, absolute_turning(p, true) / 2)) {
        return {OrderFound::unclear};
    }
    uncross(p, loop);
    if (signed_area(in_order(p, loop)) < 0) {
        std::reverse(loop.begin() + 1, loop.end());
    }
    PointOrder order{.found = OrderFound::rebuilt, .closes = !open_at_base(p, loop, axis)};
    for (const size_t i : loop) {
        for (size_t k = starts[i]; k < starts[i + 1]; ++k) {
            order.permutation.push_back(sorted[k]);
        }
    }
    if (order.closes && points[order.permutation[0]] == points[order.permutation[1]]) {
        std::rotate(order.permutation.begin(), order.permutation.begin() + 1, order.permutation.end());
        order.closes = false;
    }
    return order;
}

// The points at or beside a sharp turn.
Indices swap_suspects(PointSpan p) {
    Indices found;
    for (size_t i = 1; i + 1 < p.size(); ++i) {
        if (bend(p[i - 1], p[i], p[i + 1]) > radians(80)) {
            found.insert(found.end(), {i - 1, i, i + 1});
        }
    }
    std::ranges::sort(found);
    found.erase(std::unique(found.begin(), found.end()), found.end());
    return found;
}

// Whether a point lies between its neighbours, and not so close to one that noise could decide their order. Only
// the nose may turn sharply, as a coarse one does onto a flat bottom.
bool sits_well(PointSpan p, size_t i) {
    if (i == 0 || i + 1 == p.size()) {
        return true;
    }
    const double before = distance(p[i - 1], p[i]);
    const double after = distance(p[i], p[i + 1]);
    return bend(p[i - 1], p[i], p[i + 1]) < radians(i == nose_index(p) ? 175 : 110) &&
           std::min(before, after) > 0.05 * std::max(before, after);
}

// Greedy: takes the exchange that saves most turning, as long as one saves much and shortens the outline.
PointOrder swapped_order(PointSpan points) {
    constexpr size_t most_swaps = 3;
    constexpr size_t most_suspects = 36;
    constexpr double least_gain = radians(100);
    Points p(points.begin(), points.end());
    const Point middle = p[p.size() / 2];
    const bool loop =
        evident_kind(p) == ProfileKind::airfoil || distance(p[1], p[p.size() - 2]) < 0.5 * distance(p[1], middle);
    const auto length = [&] { return arc_lengths(p).back() + (loop ? distance(p.front(), p.back()) : 0.0); };
    PointOrder order{OrderFound::swapped, given_order(p.size())};
    double turning = absolute_turning(p, loop);
    while (order.swaps.size() < most_swaps && turning > (loop ? 2 * pi : 0.0) + least_gain) {
        const Indices suspects = swap_suspects(p);
        const double given_length = length();
        double least = turning - least_gain;
        std::optional<std::pair<size_t, size_t>> best;
        for (size_t a = 0; a < suspects.size() && suspects.size() <= most_suspects; ++a) {
            for (const size_t j : std::span(suspects).subspan(a + 1)) {
                const size_t i = suspects[a];
                std::swap(p[i], p[j]);
                if (sits_well(p, i) && sits_well(p, j) && length() < given_length) {
                    const double trial = absolute_turning(p, loop);
                    best = trial < least ? std::pair(i, j) : best;
                    least = std::min(trial, least);
                }
                std::swap(p[i], p[j]);
            }
        }
        if (!best) {
            break;
        }
        std::swap(p[best->first], p[best->second]);
        std::swap(order.permutation[best->first], order.permutation[best->second]);
        order.swaps.push_back(*best);
        turning = least;
    }
    // What still doubles back has some other fault, which an exchange would only hide.
    const bool mended = !order.swaps.empty() && turning < (loop ? 3.5 * pi : 1.5 * pi);
    return mended ? order : PointOrder{};
}

} // namespace

PointOrder order_of(PointSpan points) {
    constexpr size_t fewest_to_order = 7;
    constexpr size_t most_searched_for_swaps = 20'000;
    const double size = points.size() < fewest_to_order ? 0 : bounding_box(points).diagonal();
    if (!(size > 0 && size < largest_coordinate)) {
        return {};
    }
    if (points.size() <= most_searched_for_swaps) {
        if (PointOrder order = swapped_order(points); order.found == OrderFound::swapped) {
            return order;
        }
    }
    // Disorder is long steps that keep turning. Noise has short steps, and a notched outline is a simple loop.
    const auto count = static_cast<double>(points.size());
    const double mean_step = arc_lengths(points).back() / count / size;
    if (mean_step < 0.005 ||
        absolute_turning({points.begin(), points.end()}, false) < std::max(4 * pi, radians(30) * count) ||
        (evident_kind(points) == ProfileKind::airfoil && mean_step * count < 6 && !find_crossing(points))) {
        return {};
    }
    PointOrder order = rebuilt_order(points);
    return order.found == OrderFound::unclear && (mean_step < 0.015 || mean_step * count < 4) ? PointOrder{}
                                                                                              : order;
}

PointOrder order_of_loose(PointSpan points) {
    constexpr size_t fewest_dense = 50;
    if (points.size() <= fewest_points) {
        return {};
    }
    const Point end = points[farthest_from(points, points[0])];
    const double size = distance(end, points[farthest_from(points, end)]);
    const double length = arc_lengths(points).back();
    // Two sides that both start at the nose turn little, but jump back over the whole length.
    const bool jumps_back = length > 2.8 * size && std::ranges::adjacent_find(points, [&](Point a, Point b) {
                                                       return distance(a, b) > 0.9 * size;
                                                   }) != points.end();
    const bool turns_little = absolute_turning({points.begin(), points.end()}, false) < 3 * pi;
    if (!(size > 0) || (turns_little && !jumps_back) || (length < 2.6 * size && points.size() > fewest_dense)) {
        return {};
    }
    PointOrder order = rebuilt_order(points);
    // A notched outline turns much too, but does not cross itself.
    return order.found == OrderFound::unclear && length < 4 * size && !find_crossing(points) ? PointOrder{} : order;
}

std::vector<size_t> indices_among(PointSpan given, PointSpan points) {
    if (given.size() >= points.size() && std::ranges::equal(given.first(points.size()), points)) {
        return {};
    }
    const auto key = [&](size_t i) { return std::pair(given[i].x, given[i].y); };
    const auto holds = [&](size_t index, size_t i) {
        return index < given.size() && i < points.size() && given[index] == points[i];
    };
    Indices sorted = given_order(given.size());
    std::ranges::stable_sort(sorted, {}, key);
    Indices indices(points.size());
    for (size_t i = 0; i < points.size(); ++i) {
        const size_t before = i > 0 ? indices[i - 1] : 0;
        if (i > 0 && (holds(before + 1, i) || holds(before - 1, i))) {
            indices[i] = holds(before + 1, i) ? before + 1 : before - 1;
            continue;
        }
        const auto equal = std::ranges::equal_range(sorted, std::pair(points[i].x, points[i].y), {}, key);
        // A closed outline that was reversed starts at its last point.
        indices[i] = equal.empty() ? before : holds(equal.back() - 1, i + 1) ? equal.back() : equal.front();
    }
    return indices;
}

} // namespace batten
