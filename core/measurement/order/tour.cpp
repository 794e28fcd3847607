#include "core/measurement/order/tour.h"

#include "core/measurement/order/plane_neighbours.h"

#include <array>
#include <limits>
#include <numeric>
#include <tuple>

namespace batten::measurement {
namespace {

using Visits = std::vector<size_t>;

// An open way is a closed one through one more stop, which is at no distance from any point.
class TourSearch {
public:
    TourSearch(PointSpan points, const JobControl& control) : points_(points), control_(control) {
        const Neighbours<2> neighbours = neighbours_among(points);
        for (const Point p : points) {
            near_.push_back(neighbours.nearest({p.x, p.y}, near_count));
        }
    }

    [[nodiscard]] double between(size_t a, size_t b) const {
        return std::max(a, b) == points_.size() ? 0.0 : distance(points_[a], points_[b]);
    }

    [[nodiscard]] double length(const Visits& way) const {
        double sum = between(way.back(), way.front());
        for (size_t i = 1; i < way.size(); ++i) {
            sum += between(way[i - 1], way[i]);
        }
        return sum;
    }

    // Links the nearest ends of different chains until one chain is left.
    [[nodiscard]] Visits by_shortest_links() const {
        std::vector<Visits> links(points_.size());
        Visits other_end(points_.size());
        std::iota(other_end.begin(), other_end.end(), size_t{0});
        Visits ends = other_end;
        for (double reach = 0.005; ends.size() > 2; reach *= 2) {
            std::vector<std::tuple<double, size_t, size_t>> candidates;
            for (const size_t a : ends) {
                for (const size_t b : ends) {
                    if (a < b && is_nearer(a, b, reach)) {
                        candidates.emplace_back(between(a, b), a, b);
                    }
                }
            }
            std::ranges::sort(candidates);
            for (const auto& [length, a, b] : candidates) {
                if (links[a].size() < 2 && links[b].size() < 2 && other_end[a] != b) {
                    links[a].push_back(b);
                    links[b].push_back(a);
                    const std::array far{other_end[a], other_end[b]};
                    other_end[far[0]] = far[1];
                    other_end[far[1]] = far[0];
                }
            }
            std::erase_if(ends, [&](size_t i) { return links[i].size() == 2; });
        }
        Visits way{ends.front(), links[ends.front()].front()};
        while (way.size() < points_.size()) {
            const Visits& next = links[way.back()];
            way.push_back(next[0] == way[way.size() - 2] ? next[1] : next[0]);
        }
        return way;
    }

    [[nodiscard]] Visits by_farthest_insertion() const {
        Visits way;
        // For each stop, the length of the edge that leads to it; for each point, its distance from the way.
        std::vector<double> edges;
        std::vector<double> reach(points_.size(), std::numeric_limits<double>::max());
        std::vector<double> away(points_.size());
        while (way.size() < points_.size()) {
            const auto next = static_cast<size_t>(std::ranges::max_element(reach) - reach.begin());
            for (size_t i = 0; i < reach.size(); ++i) {
                away[i] = std::sqrt(dot(points_[i] - points_[next], points_[i] - points_[next]));
                reach[i] = std::min(reach[i], away[i]);
            }
            reach[next] = -1;
            std::pair best(std::numeric_limits<double>::max(), size_t{0});
            for (size_t i = 0; i < way.size(); ++i) {
                best = std::min(best, {away[way[i > 0 ? i - 1 : way.size() - 1]] + away[way[i]] - edges[i], i});
            }
            const size_t place = best.second;
            way.insert(at(way, place), next);
            edges.insert(edges.begin() + static_cast<std::ptrdiff_t>(place),
                         away[way[(place + way.size() - 1) % way.size()]]);
            edges[(place + 1) % way.size()] = away[way[(place + 1) % way.size()]];
        }
        return way;
    }

    [[nodiscard]] Visits shortened(Visits way) const {
        constexpr int most_sweeps = 30;
        bool changed = true;
        for (int sweep = 0; changed && sweep < most_sweeps; ++sweep) {
            control_.throw_if_stopped();
            changed = uncross(way);
            for (size_t count = 1; count <= 3 && count + 3 <= way.size(); ++count) {
                changed = relocate(way, count) || changed;
            }
        }
        return way;
    }

    [[nodiscard]] Visits shorter(const Visits& a, const Visits& b) const { return length(a) <= length(b) ? a : b; }

private:
    static constexpr double least_gain = 1e-12;
    static constexpr size_t near_count = 10;

    static Visits::iterator at(Visits& way, size_t place) {
        return way.begin() + static_cast<std::ptrdiff_t>(place);
    }

    [[nodiscard]] bool is_nearer(size_t a, size_t b, double limit) const {
        return std::max(a, b) == points_.size() ||
               dot(points_[a] - points_[b], points_[a] - points_[b]) < limit * limit;
    }

    // Where each stop is on the way, and which edges are too long for their ends' lists of neighbours to reach
    // along.
    struct Map {
        std::vector<size_t> places;
        std::vector<size_t> long_edges;
    };

    [[nodiscard]] Map map_of(const Visits& way) const {
        Map map{std::vector<size_t>(way.size()), {}};
        for (size_t i = 0; i < way.size(); ++i) {
            const size_t next = way[(i + 1) % way.size()];
            map.places[way[i]] = i;
            if (std::max(way[i], next) == points_.size() ||
                between(way[i], next) > std::min(near_[way[i]].back().distance, near_[next].back().distance)) {
                map.long_edges.push_back(i);
            }
        }
        return map;
    }

    // Offers the edges, by the places of their first stops, that a move at this stop could join, until one is
    // taken.
    template <typename Take>
    bool any_edge_near(const Map& map, size_t stop, const Take& take) const {
        const size_t count = map.places.size();
        const auto beside = [&](const Neighbour& other) {
            const size_t place = map.places[other.index];
            return take(place) || take(place > 0 ? place - 1 : count - 1);
        };
        return (stop < points_.size() && std::ranges::any_of(near_[stop], beside)) ||
               std::ranges::any_of(map.long_edges, take);
    }

    // 2-opt.
    bool uncross(Visits& way) const {
        bool changed = false;
        Map map = map_of(way);
        for (size_t own = 0; own < way.size(); ++own) {
            const auto exchange = [&](size_t other) {
                const auto [i, j] = std::minmax(own, other);
                const size_t after = way[j + 1 < way.size() ? j + 1 : 0];
                const bool gains =
                    i + 1 < j && between(way[i], way[j]) + between(way[i + 1], after) <
                                     between(way[i], way[i + 1]) + between(way[j], after) - least_gain;
                if (gains) {
                    std::reverse(at(way, i + 1), at(way, j + 1));
                }
                return gains;
            };
            if (any_edge_near(map, way[own], exchange)) {
                map = map_of(way);
                changed = true;
            }
        }
        return changed;
    }

    // Or-opt: each run of `count` stops in turn is put into an edge where it costs less.
    bool relocate(Visits& way, size_t count) const {
        const size_t size = way.size();
        bool changed = false;
        Map map = map_of(way);
        for (size_t start = 0; start < size; ++start) {
            const size_t before = way[(start + size - 1) % size];
            const size_t first = way[start];
            const size_t last = way[(start + count - 1) % size];
            const size_t after = way[(start + count) % size];
            const double saved = between(before, first) + between(last, after) - between(before, after);
            const auto insert = [&](size_t edge) {
                const size_t ahead = edge >= start ? edge - start : edge + size - start;
                if (ahead < count || ahead + 1 == size) {
                    return false;
                }
                const size_t from = way[edge];
                const size_t to = way[edge + 1 < size ? edge + 1 : 0];
                const double forwards = between(from, first) + between(last, to);
                const double backwards = between(from, last) + between(first, to);
                if (std::min(forwards, backwards) - between(from, to) >= saved - least_gain) {
                    return false;
                }
                std::rotate(way.begin(), at(way, start), way.end());
                std::reverse(way.begin(), at(way, backwards < forwards ? count : 0));
                std::rotate(way.begin(), at(way, count), at(way, ahead + 1));
                return true;
            };
            if (saved > least_gain &&
                (any_edge_near(map, first, insert) || (count > 1 && any_edge_near(map, last, insert)))) {
                map = map_of(way);
                changed = true;
            }
        }
        return changed;
    }

    PointSpan points_;
    const JobControl& control_;
    std::vector<std::vector<Neighbour>> near_;
};

} // namespace

Tours shortest_tours(PointSpan points, const JobControl& control) {
    const TourSearch search(points, control);
    Visits path = search.by_shortest_links();
    Visits loop = search.shorter(search.shortened(path), search.shortened(search.by_farthest_insertion()));
    Visits opened = loop;
    path.push_back(points.size());
    opened.push_back(points.size());
    path = search.shorter(search.shortened(path), search.shortened(opened));
    const double path_length = search.length(path);
    std::ranges::rotate(path, std::ranges::find(path, points.size()));
    path.erase(path.begin());
    loop = search.shorter(loop, search.shortened(path));
    return {{loop, search.length(loop)}, {path, path_length}};
}

} // namespace batten::measurement
