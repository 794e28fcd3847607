#include "core/io/chaining.h"

#include "core/diagnostic.h"
#include "core/geometry/polyline.h"

#include <limits>
#include <map>
#include <set>

namespace batten {
namespace {

double apart(const SpacePoint& a, const SpacePoint& b) {
    return std::sqrt(square(a[0] - b[0]) + square(a[1] - b[1]) + square(a[2] - b[2]));
}

double reach_of(const Chain& chain) {
    double reach = 0;
    for (const SpacePoint& p : chain.points) {
        reach = std::max(reach, apart(p, chain.points.front()));
    }
    return reach;
}

void reverse(Chain& chain) {
    std::reverse(chain.points.begin(), chain.points.end());
    std::reverse(chain.curve_ends.begin(), chain.curve_ends.end());
    for (size_t& index : chain.curve_ends) {
        index = chain.points.size() - 1 - index;
    }
}

class Joiner {
public:
    Joiner(std::vector<Chain> pieces, double gap, bool across_layers)
        : pieces_(std::move(pieces)), gap_(gap), across_layers_(across_layers), used_(pieces_.size()) {
        for (size_t i = 0; i < pieces_.size(); ++i) {
            const Points2 ends{pieces_[i].points.front(), pieces_[i].points.back()};
            // A loop with a blunt trailing edge is whole without its base.
            const double opening = apart(ends[0], ends[1]);
            if (opening > gap &&
                (pieces_[i].points.size() < 5 || opening > (across_layers ? 0.1 : 0.0) * reach_of(pieces_[i]))) {
                ends_[cell_of(ends[0])].push_back(2 * i);
                ends_[cell_of(ends[1])].push_back(2 * i + 1);
                open_.insert(open_.end(), i);
            }
        }
    }

    std::vector<Chain> join() {
        std::vector<Chain> chains;
        for (size_t i = 0; i < pieces_.size(); ++i) {
            if (used_[i]) {
                continue;
            }
            used_[i] = true;
            Chain& chain = chains.emplace_back(std::move(pieces_[i]));
            for (int side = 0; side < 2 && open_.contains(i); ++side) {
                extend(chain);
                reverse(chain);
            }
        }
        return chains;
    }

private:
    using Points2 = std::array<SpacePoint, 2>;
    using Cell = std::array<double, 3>;
    static constexpr size_t most_at_a_fork = 32;

    [[nodiscard]] Cell cell_of(const SpacePoint& p) const {
        return {std::floor(p[0] / gap_ / 16), std::floor(p[1] / gap_ / 16), std::floor(p[2] / gap_ / 16 + 0.5)};
    }

    [[nodiscard]] const SpacePoint& from_end(size_t end, size_t steps) const {
        const auto& points = pieces_[end / 2].points;
        return points[end % 2 == 0 ? steps : points.size() - 1 - steps];
    }

    [[nodiscard]] std::optional<size_t> best_end(const Chain& chain) {
        const SpacePoint& tip = chain.points.back();
        const SpacePoint& before = chain.points[chain.points.size() - 2];
        std::optional<size_t> best;
        double best_score = -std::numeric_limits<double>::infinity();
        std::set<Cell> cells;
        for (unsigned corner = 0; corner < 8; ++corner) {
            const auto shift = [&](unsigned axis) {
                return tip[axis] + (((corner >> axis) & 1U) != 0 ? gap_ : -gap_);
            };
            cells.insert(cell_of({shift(0), shift(1), shift(2)}));
        }
        for (const Cell& cell : cells) {
            const auto found = ends_.find(cell);
            if (found == ends_.end()) {
                continue;
            }
            std::vector<size_t>& ends = found->second;
            for (size_t k = 0; k < std::min(ends.size(), most_at_a_fork); ++k) {
                const size_t end = ends[k];
                if (used_[end / 2]) {
                    ends[k--] = ends.back();
                    ends.pop_back();
                } else if (apart(from_end(end, 0), tip) <= gap_ &&
                           (across_layers_ || pieces_[end / 2].layer == chain.layer)) {
                    const SpacePoint& next = from_end(end, 1);
                    const double straightness =
                        (square(apart(before, next)) - square(apart(before, tip)) - square(apart(tip, next))) /
                        (2 * apart(before, tip) * apart(tip, next));
                    const double score = std::max(-1.0, straightness) - 100 * apart(from_end(end, 0), tip) / gap_;
                    best = score > best_score ? end : best;
                    best_score = std::max(score, best_score);
                }
            }
        }
        return best;
    }

    void extend(Chain& chain) {
        while (chain.points.size() < 4 || apart(chain.points.front(), chain.points.back()) > gap_) {
            const auto end = best_end(chain);
            if (!end) {
                return;
            }
            used_[*end / 2] = true;
            Chain& piece = pieces_[*end / 2];
            if (*end % 2 == 1) {
                reverse(piece);
            }
            for (const size_t index : piece.curve_ends) {
                chain.curve_ends.push_back(chain.points.size() - 1 + index);
            }
            chain.points.insert(chain.points.end(), piece.points.begin() + 1, piece.points.end());
        }
        chain.points.back() = chain.points.front();
    }

    std::vector<Chain> pieces_;
    double gap_;
    bool across_layers_;
    std::vector<bool> used_;
    std::set<size_t> open_;
    std::map<Cell, std::vector<size_t>> ends_;
};

double total_turning(PointSpan p) {
    double total = 0;
    for (size_t i = 2; i < p.size(); ++i) {
        total += std::abs(turn(p[i - 1] - p[i - 2], p[i] - p[i - 1]));
    }
    return total;
}

// The shortest tour that goes out along the sorted points and comes back (Bentley's bitonic tour).
Points out_and_back(PointSpan p) {
    const size_t n = p.size();
    // cost[j]: both ways so far, when one ends at j and the other at j − 1.
    std::vector<double> cost(n, distance(p[0], p[1]));
    std::vector<size_t> switched_at(n, 1);
    const std::vector<double> arc = arc_lengths(p);
    for (size_t j = 2; j < n; ++j) {
        cost[j] = std::numeric_limits<double>::infinity();
        for (size_t k = 1; k < j; ++k) {
            const double trial = cost[k] + arc[j - 1] - arc[k] + distance(p[k - 1], p[j]);
            switched_at[j] = trial < cost[j] ? k : switched_at[j];
            cost[j] = std::min(cost[j], trial);
        }
    }
    size_t k = 1;
    const auto closing = [&](size_t from) {
        return cost[from] + arc[n - 1] - arc[from] + distance(p[from - 1], p[n - 1]);
    };
    for (size_t trial = 1; trial < n; ++trial) {
        k = closing(trial) < closing(k) ? trial : k;
    }
    std::array<Points, 2> ways;
    for (size_t end = n, way = 0; end > 1; end = k, k = switched_at[k], way = 1 - way) {
        ways[way].insert(ways[way].end(), p.rend() - static_cast<std::ptrdiff_t>(end),
                         p.rend() - static_cast<std::ptrdiff_t>(k));
    }
    Points loop = ways[0];
    loop.push_back(p[0]);
    loop.insert(loop.end(), ways[1].rbegin(), ways[1].rend());
    loop.push_back(loop.front());
    return loop;
}

} // namespace

std::vector<Chain> chained(std::vector<Chain> pieces) {
    std::set<std::array<SpacePoint, 4>> seen;
    double longest = 0;
    SpacePoint low = pieces.empty() ? SpacePoint{} : pieces[0].points[0];
    SpacePoint high = low;
    std::erase_if(pieces, [&](const Chain& piece) {
        const auto& p = piece.points;
        std::array key{p.front(), p.back(), p[p.size() / 2], p[(p.size() - 1) / 2]};
        std::sort(key.begin(), key.end());
        for (size_t axis = 0; axis < 3; ++axis) {
            low[axis] = std::min(low[axis], p.front()[axis]);
            high[axis] = std::max(high[axis], p.front()[axis]);
        }
        longest = std::max(longest, reach_of(piece));
        return reach_of(piece) == 0 || (p.size() < 5 && !seen.insert(key).second);
    });
    // Ends that were rounded differently still meet.
    const double gap = std::max(2e-6 * std::max(longest, apart(low, high)), 1e-30);
    return Joiner(Joiner(std::move(pieces), gap, false).join(), gap, true).join();
}

Points corners_of(const Chain& chain, PointSpan flat) {
    Points corners;
    for (const size_t i : chain.curve_ends) {
        if (i > 0 && i + 1 < flat.size() &&
            std::abs(turn(flat[i] - flat[i - 1], flat[i + 1] - flat[i])) > radians(25)) {
            corners.push_back(flat[i]);
        }
    }
    return corners;
}

Points in_outline_order(Points points) {
    const Point end = points[farthest_from(points, points.front())];
    const Point axis = points[farthest_from(points, end)] - end;
    const double length = arc_lengths(points).back();
    if (points.size() < 4 || total_turning(points) < 3 * pi || (length < 2.6 * norm(axis) && points.size() > 50)) {
        return points;
    }
    if (points.size() > most_unordered_points) {
        throw Error(Code::dxf_points_unordered, most_unordered_points);
    }
    const double way = sign_of(axis.x);
    std::stable_sort(points.begin(), points.end(),
                     [&](Point a, Point b) { return way * dot(a, axis) < way * dot(b, axis); });
    points.erase(std::unique(points.begin(), points.end()), points.end());
    return points.size() < 4 || total_turning(points) < 1.5 * pi ? points : out_and_back(points);
}

} // namespace batten
