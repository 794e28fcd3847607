#include "core/measurement/order/tour.h"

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
    TourSearch(PointSpan points, const JobControl& control) : points_(points), control_(control) {}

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
        std::vector<double> reach(points_.size(), std::numeric_limits<double>::max());
        while (way.size() < points_.size()) {
            const auto next = static_cast<size_t>(std::ranges::max_element(reach) - reach.begin());
            size_t best = 0;
            double least = std::numeric_limits<double>::max();
            for (size_t i = 0; i < way.size(); ++i) {
                const size_t before = way[i > 0 ? i - 1 : way.size() - 1];
                const double detour = between(before, next) + between(next, way[i]) - between(before, way[i]);
                best = detour < least ? i : best;
                least = std::min(least, detour);
            }
            way.insert(at(way, best), next);
            for (size_t i = 0; i < reach.size(); ++i) {
                reach[i] = std::min(reach[i], between(i, next));
            }
            reach[next] = -1;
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

    static Visits::iterator at(Visits& way, size_t place) {
        return way.begin() + static_cast<std::ptrdiff_t>(place);
    }

    [[nodiscard]] bool is_nearer(size_t a, size_t b, double limit) const {
        return std::max(a, b) == points_.size() ||
               dot(points_[a] - points_[b], points_[a] - points_[b]) < limit * limit;
    }

    // 2-opt.
    bool uncross(Visits& way) const {
        bool changed = false;
        for (size_t i = 0; i + 2 < way.size(); ++i) {
            for (size_t j = i + 2; j < way.size(); ++j) {
                const size_t after = way[j + 1 < way.size() ? j + 1 : 0];
                const double now = between(way[i], way[i + 1]) + between(way[j], after);
                if (is_nearer(way[i], way[j], now) &&
                    between(way[i], way[j]) + between(way[i + 1], after) < now - least_gain) {
                    std::reverse(at(way, i + 1), at(way, j + 1));
                    changed = true;
                }
            }
        }
        return changed;
    }

    // Or-opt: each run of `count` stops in turn is brought to the back, and put where it costs least.
    bool relocate(Visits& way, size_t count) const {
        const size_t rest = way.size() - count;
        bool changed = false;
        for (size_t step = 0; step < way.size(); ++step) {
            std::rotate(way.begin(), way.begin() + 1, way.end());
            const size_t first = way[rest];
            const size_t last = way.back();
            const double saved =
                between(way[rest - 1], first) + between(last, way[0]) - between(way[rest - 1], way[0]);
            for (size_t i = 1; i < rest && saved > least_gain; ++i) {
                const double edge = between(way[i - 1], way[i]);
                if (!is_nearer(way[i], first, saved + edge) && !is_nearer(way[i], last, saved + edge)) {
                    continue;
                }
                const double forwards = between(way[i - 1], first) + between(last, way[i]);
                const double backwards = between(way[i - 1], last) + between(first, way[i]);
                if (std::min(forwards, backwards) - edge < saved - least_gain) {
                    if (backwards < forwards) {
                        std::reverse(at(way, rest), way.end());
                    }
                    std::rotate(at(way, i), at(way, rest), way.end());
                    changed = true;
                    break;
                }
            }
        }
        return changed;
    }

    PointSpan points_;
    const JobControl& control_;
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
