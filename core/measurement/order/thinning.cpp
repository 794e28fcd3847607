#include "core/measurement/order/thinning.h"

#include "core/diagnostic.h"
#include "core/geometry/polyline.h"
#include "core/numerics/statistics.h"

#include <numeric>
#include <random>

namespace batten::measurement {
namespace {

constexpr size_t most_knots = 1000;

// Neighbours by a sweep along the longer side of the box.
class Neighbourhood {
public:
    explicit Neighbourhood(PointSpan points) : points_(points), sorted_(points.size()), ranks_(points.size()) {
        const Point size = bounding_box(points).size();
        axis_ = size.x > size.y ? Point{1, 0} : Point{0, 1};
        std::iota(sorted_.begin(), sorted_.end(), size_t{0});
        std::ranges::sort(sorted_, {}, [&](size_t i) { return dot(points[i], axis_); });
        for (size_t rank = 0; rank < sorted_.size(); ++rank) {
            ranks_[sorted_[rank]] = rank;
        }
    }

    using Found = std::vector<std::pair<double, size_t>>;

    // Distances and indices, the nearest first.
    [[nodiscard]] Found nearest(size_t point, size_t count) const {
        Found found;
        const auto take = [&](size_t other) {
            const Point away = points_[other] - points_[point];
            if (found.size() == count) {
                if (dot(away, away) >= found.back().first) {
                    return square(dot(away, axis_)) < found.back().first;
                }
                found.pop_back();
            }
            const std::pair entry{dot(away, away), other};
            found.insert(std::ranges::upper_bound(found, entry), entry);
            return true;
        };
        const size_t rank = ranks_[point];
        bool down = true;
        bool up = true;
        for (size_t step = 1; down || up; ++step) {
            down = down && step <= rank && take(sorted_[rank - step]);
            up = up && rank + step < sorted_.size() && take(sorted_[rank + step]);
        }
        for (auto& entry : found) {
            entry.first = std::sqrt(entry.first);
        }
        return found;
    }

    [[nodiscard]] Point spread(size_t point, const Found& around) const {
        LineFit line;
        line.add(points_[point].x, points_[point].y);
        for (const auto& [reach, other] : around) {
            line.add(points_[other].x, points_[other].y);
        }
        return line.spread();
    }

private:
    PointSpan points_;
    Point axis_;
    std::vector<size_t> sorted_;
    std::vector<size_t> ranks_;
};

// A point is lone if it has far more room than its neighbours, or than most points without being in line.
Points without_lone_points(PointSpan cloud) {
    constexpr size_t count = 5;
    const Neighbourhood neighbourhood(cloud);
    std::vector<Neighbourhood::Found> around;
    std::vector<double> room;
    for (size_t i = 0; i < cloud.size(); ++i) {
        around.push_back(neighbourhood.nearest(i, count));
        room.push_back(around.back().back().first);
    }
    const double usual = median(room);
    Points kept;
    for (size_t i = 0; i < cloud.size(); ++i) {
        std::vector<double> theirs;
        for (const auto& [reach, other] : around[i]) {
            theirs.push_back(room[other]);
        }
        const Point spread = neighbourhood.spread(i, around[i]);
        if (spread.y < 0.1 * spread.x || room[i] <= std::min(2 * median(theirs), 3 * usual)) {
            kept.push_back(cloud[i]);
        }
    }
    return kept;
}

// Neighbourhoods grow until most are much longer than wide. Their width is then the noise.
double knot_radius(PointSpan cloud) {
    constexpr size_t probes = 150;
    const Neighbourhood neighbourhood(cloud);
    for (size_t count = 6; count < std::min<size_t>(cloud.size() / 8, 800); count *= 2) {
        std::vector<double> slenderness;
        std::vector<double> widths;
        std::vector<double> reaches;
        for (size_t probe = 0; probe < probes; ++probe) {
            const size_t i = probe * cloud.size() / probes;
            const auto around = neighbourhood.nearest(i, count);
            const Point spread = neighbourhood.spread(i, around);
            slenderness.push_back(spread.x > 0 ? spread.y / spread.x : 1.0);
            widths.push_back(spread.y);
            reaches.push_back(2 * around.back().first / static_cast<double>(count));
        }
        if (median(slenderness) < 0.25) {
            return std::max({6 * median(widths), 2 * median(reaches), 1.5e-3});
        }
    }
    throw Error(Code::scan_no_outline);
}

// Repeats show as a leap in the distances to a point's neighbours, from its last repeat to the next place. It is 0
// without them.
double repeat_radius(PointSpan points) {
    constexpr size_t most_repeats = 24;
    constexpr double leap = 6;
    constexpr size_t probes = 200;
    const size_t count = std::min(most_repeats, points.size() / 8);
    const Neighbourhood neighbourhood(points);
    std::vector<std::vector<double>> reaches(count);
    for (const size_t i : count > 2 ? some_of(points.size(), probes) : std::vector<size_t>()) {
        const Neighbourhood::Found around = neighbourhood.nearest(i, count);
        for (size_t rank = 0; rank < count; ++rank) {
            reaches[rank].push_back(around[rank].first);
        }
    }
    for (size_t rank = 1; rank + 1 < count; ++rank) {
        const double last_repeat = median(reaches[rank]);
        if (const double next_place = median(reaches[rank + 1]); next_place > leap * last_repeat) {
            return std::clamp(next_place / 200, 2 * last_repeat, 3 * last_repeat + 1e-9);
        }
    }
    return 0;
}

void absorb(Knot& knot, Point p) {
    knot.weight += 1;
    knot.position = mix(knot.position, p, 1 / knot.weight);
}

// Leaders are chosen at least the radius apart, and then each point joins the nearest.
std::vector<Knot> knots_by_place(PointSpan cloud, double radius) {
    Points leaders;
    for (const Point p : cloud) {
        if (std::ranges::none_of(leaders, [&](Point q) { return dot(p - q, p - q) < square(radius); })) {
            leaders.push_back(p);
        }
        if (leaders.size() > most_knots) {
            return {};
        }
    }
    std::vector<Knot> knots(leaders.size(), {{}, 0});
    for (const Point p : cloud) {
        const auto leader = std::ranges::min_element(leaders, {}, [&](Point q) { return dot(p - q, p - q); });
        absorb(knots[static_cast<size_t>(leader - leaders.begin())], p);
    }
    return knots;
}

std::vector<Knot> without_light_knots(const std::vector<Knot>& knots) {
    Points places;
    std::ranges::transform(knots, std::back_inserter(places), &Knot::position);
    const Neighbourhood neighbourhood(places);
    std::vector<Knot> kept;
    for (size_t i = 0; i < knots.size(); ++i) {
        std::vector<double> weights;
        for (const auto& [reach, other] : neighbourhood.nearest(i, 4)) {
            weights.push_back(knots[other].weight);
        }
        if (knots[i].weight > 0.34 * median(weights)) {
            kept.push_back(knots[i]);
        }
    }
    return kept;
}

std::vector<Knot> knots_by_order(PointSpan cloud, double radius) {
    std::vector<Knot> knots;
    for (size_t i = 0; i < cloud.size(); ++i) {
        if (!knots.empty() && distance(cloud[i], knots.back().position) < 0.75 * radius) {
            absorb(knots.back(), cloud[i]);
            continue;
        }
        // A stray point does not part the points around it.
        const bool is_stray = i > 0 && i + 1 < cloud.size() &&
                              distance_to_segment(cloud[i], cloud[i - 1], cloud[i + 1]) > 0.6 * radius &&
                              distance(cloud[i + 1], knots.back().position) < 4 * radius;
        if (!is_stray) {
            knots.push_back({cloud[i]});
        }
    }
    return knots;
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

Thinned thinned(PointSpan cloud, LonePoints lone) {
    const Points dense = without_lone_points(cloud);
    const bool is_wary = lone == LonePoints::doubted;
    const PointSpan taken = is_wary ? dense : cloud;
    for (double radius = knot_radius(dense);; radius *= 1.25) {
        if (const std::vector<Knot> knots = knots_by_place(taken, radius); !knots.empty()) {
            return {is_wary ? without_light_knots(knots) : knots, knots_by_order(taken, radius)};
        }
    }
}

std::vector<Knot> with_repeats_merged(PointSpan points) {
    const double radius = repeat_radius(points);
    std::vector<Knot> knots;
    for (size_t i = 0; i < points.size(); ++i) {
        const auto away = [&](const Knot& knot) { return distance(knot.position, points[i]); };
        const auto nearest = radius > 0 ? std::ranges::min_element(knots, {}, away) : knots.end();
        if (nearest != knots.end() && away(*nearest) < radius) {
            absorb(*nearest, points[i]);
        } else {
            knots.push_back({points[i], 1, i});
        }
    }
    // Among repeated places, a few that were touched once are slips.
    const auto is_single = [](const Knot& knot) { return knot.weight == 1; };
    if (radius > 0 && std::ranges::count_if(knots, is_single) < std::ssize(knots) / 6) {
        std::erase_if(knots, is_single);
    }
    return knots;
}

} // namespace batten::measurement
