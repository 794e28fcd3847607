#include "core/measurement/figure/breaks.h"

#include "core/geometry/polyline.h"
#include "core/geometry/turns.h"
#include "core/numerics/statistics.h"

namespace batten::measurement {
namespace {

constexpr double widest_base = 0.15;

// A corner is a turn between two flanks that hardly turn themselves.
class BreakProposals {
public:
    explicit BreakProposals(const Skeleton& skeleton) : skeleton_(skeleton), stride_(skeleton.of_means ? 3 : 1) {
        // A point that nearly repeats the one before has no direction from it.
        const Points all = skeleton.positions();
        const size_t count = all.size();
        for (size_t i = 0; i < count; ++i) {
            const auto edge = [&](size_t j) { return distance(all[j % count], all[(j + 1) % count]); };
            const double around =
                std::min(std::max(edge(i + count - 2), edge(i + count - 3)), std::max(edge(i), edge(i + 1)));
            if (i == 0 || edge(i - 1) > 0.15 * around) {
                clusters_.push_back(i);
                places_.push_back(all[i]);
            }
        }
        if (skeleton.closed && places_.size() > 3 && repeats_start()) {
            ends_at_start_ = true;
            clusters_.pop_back();
            places_.pop_back();
        }
        std::vector<double> edges;
        for (size_t i = 1; i < places_.size(); ++i) {
            edges.push_back(distance(places_[i - 1], places_[i]));
        }
        spacing_ = median(edges);
        std::vector<double> changes;
        for (size_t i = 0; i < places_.size(); ++i) {
            changes.push_back(std::abs(signed_turn(i + stride_, 0) - signed_turn(i, 0)));
        }
        turn_noise_ = std::clamp(median(changes) / 2, 0.002, 0.02);
    }

    // The places that may be the trailing edge, the likeliest first.
    [[nodiscard]] std::vector<Break> trailing_edges() const {
        const auto merit = [&](const Break& corner) {
            const bool at_start =
                skeleton_.as_given && (corner.first <= 1 || corner.first + corner.width + 2 >= count());
            return corner.turn + 0.1 * std::log(corner.contrast) + 0.2 * at(corner.first).x + (at_start ? 1 : 0) +
                   (skeleton_.nose ? 10 * distance(at(corner.first), *skeleton_.nose) : 0.0);
        };
        std::vector<Break> edges;
        for (size_t i = 0; skeleton_.closed && i < count(); ++i) {
            for (size_t width = 0; width < count() / 8 + 2; ++width) {
                const Break corner = measured(i, width);
                const bool is_given = is_where_given(corner);
                const bool is_plain = corner.turn > edge_turn && (is_given || corner.contrast > 4);
                const bool is_blunt =
                    corner.turn > (is_given ? least_turn : blunt_turn) && corner.contrast > (is_given ? 3.3 : 4.5);
                if ((is_blurred() ? is_blunt : is_plain || (is_given && is_blunt)) && is_flat_between(corner)) {
                    edges.push_back(corner);
                }
            }
        }
        edges = clearest(edges);
        std::ranges::stable_sort(edges, std::greater(), merit);
        // A scan's nose may look like an edge, and more so than a very blunt one; the fit will tell.
        edges.resize(
            std::min<size_t>(edges.size(), is_blurred() && !edges.empty() && edges.front().contrast < 12 ? 2 : 1));
        return edges;
    }

    [[nodiscard]] std::vector<Break> others(const std::vector<Break>& edges) const {
        const Point nose = edges.empty() ? Point{} : at(farthest_from(places_, at(edges.front().first)));
        std::vector<Break> found;
        for (size_t i = 0; i < count(); ++i) {
            // A blurred cluster at a corner is a mean of both flanks.
            for (size_t width = stride_ - 1; width <= stride_; ++width) {
                if (!skeleton_.closed && (i < 2 * stride_ || i + width + 2 * stride_ >= count())) {
                    continue;
                }
                const Break corner = measured(i, width);
                // Few points make a round nose look sharp, and no fit can tell.
                const bool at_nose = !edges.empty() && !is_blurred() && distance(at(i), nose) < 0.1;
                const double flank = std::max(distance(at(i), at(i + count() - stride_)),
                                              distance(at(i + width), at(i + width + stride_)));
                const bool spans_gap = distance(at(i), at(i + width)) > 1.75 * flank;
                if (proposes_corner(corner.turn, corner.turn / corner.contrast) &&
                    corner.contrast > (at_nose ? 25 : 9) && !spans_gap &&
                    std::ranges::none_of(edges, [&](const Break& edge) { return overlap(corner, edge); })) {
                    found.push_back(corner);
                }
            }
        }
        return clearest(found);
    }

    [[nodiscard]] Break on_skeleton(Break corner) const {
        const bool is_given = is_where_given(corner);
        if (is_blurred() && corner.turn > blunt_turn) {
            corner = around_tip(corner);
        }
        const size_t total = skeleton_.clusters.size();
        const size_t last = clusters_[(corner.first + corner.width) % count()];
        // A last point that repeats the first belongs to the side that it ends.
        corner.first = corner.first == 0 && ends_at_start_ ? total - 1 : clusters_[corner.first];
        corner.width = (last + total - corner.first) % total;
        // A scan rounds any tip, and so cannot show by its turns alone that one is sharp.
        corner.doubtful = corner.turn > edge_turn ? is_blurred() : corner.contrast < 30 && !is_given;
        return corner;
    }

private:
    [[nodiscard]] size_t count() const { return places_.size(); }
    [[nodiscard]] bool is_blurred() const { return stride_ > 1; }
    [[nodiscard]] Point at(size_t i) const { return places_[i % count()]; }

    // A list of single points starts and ends where its maker saw the outline break.
    [[nodiscard]] bool is_where_given(const Break& corner) const {
        return skeleton_.as_given && !is_blurred() && corner.width <= 1 &&
               (corner.first + corner.width) % count() == 0;
    }

    // However near, the ends of an edge's two sides are two points.
    [[nodiscard]] bool repeats_start() const {
        const Point first_step = at(1) - at(0);
        const bool runs_on = std::abs(turn(places_.back() - at(count() - 2), first_step)) < edge_turn;
        return distance(places_.back(), at(0)) <= (runs_on ? 0.15 * norm(first_step) : 0.0);
    }

    // From the chord that ends at `first` to the one that starts `width` on.
    [[nodiscard]] double signed_turn(size_t first, size_t width) const {
        const size_t from = first + 6 * count();
        return turn(at(from) - at(from - stride_), at(from + width + stride_) - at(from + width));
    }

    [[nodiscard]] Break measured(size_t first, size_t width) const {
        const double angle = std::abs(signed_turn(first, width));
        if (angle < least_turn) {
            return {first, width, angle, 1};
        }
        const double flanks = std::max(std::abs(signed_turn(first + 3 * count() - stride_, 0)),
                                       std::abs(signed_turn(first + width + stride_, 0)));
        return {first, width, angle, angle / (flanks + (angle > edge_turn ? 0.02 : turn_noise_))};
    }

    // Clusters at the very edge mix both sides and the base, so the sides are cut back from it.
    [[nodiscard]] Break around_tip(Break corner) const {
        const size_t from = corner.first + count();
        const size_t to = from + corner.width;
        const Point aft = unit(unit(at(from) - at(from - 2 * stride_)) + unit(at(to) - at(to + 2 * stride_)));
        size_t tip = from;
        for (size_t i = from - count() / 16; i <= to + count() / 16; ++i) {
            tip = dot(at(i) - at(tip), aft) > 0 && (corner.turn > edge_turn || (from <= i && i <= to)) ? i : tip;
        }
        const auto is_near = [&](size_t i) { return dot(at(tip) - at(i), aft) < 0.8 * spacing_; };
        const bool is_wide = distance(at(from), at(to)) > 4 * spacing_ && from <= tip && tip <= to;
        size_t first = is_wide ? from : tip;
        size_t last = is_wide ? to : tip;
        for (; is_near(first) && tip - first < count() / 4; --first) {
        }
        for (; is_near(last) && last - tip < count() / 4; ++last) {
        }
        corner.first = first % count();
        corner.width = last - first;
        return corner;
    }

    [[nodiscard]] bool is_flat_between(const Break& corner) const {
        const Point from = at(corner.first);
        const Point to = at(corner.first + corner.width);
        const double width = distance(from, to);
        const double allowed =
            is_blurred() ? 0.03 * width + 1.5 * spacing_ : 0.1 * width + std::min(0.3 * width, 0.002);
        for (size_t i = 1; i < corner.width; ++i) {
            if (distance_to_segment(at(corner.first + i), from, to) > allowed) {
                return false;
            }
        }
        // A base that runs on from a side is part of that side.
        const Point in = from - at(corner.first + count() - stride_);
        const Point out = at(corner.first + corner.width + stride_) - to;
        const bool is_edge = corner.turn > edge_turn;
        const double apart = is_edge ? std::abs(cross(unit(unit(in) - unit(out)), to - from)) : width;
        const bool has_direction = is_blurred() ? apart > 4 * spacing_ : corner.width > (is_edge ? 0 : 1);
        const double least_turn = corner.width > 1 && (is_edge || !is_blurred()) ? 0.7 : 0.35;
        const bool is_side =
            has_direction && std::min(std::abs(turn(in, to - from)), std::abs(turn(to - from, out))) < least_turn;
        return !is_side && (corner.width <= 1 || width < widest_base);
    }

    [[nodiscard]] bool overlap(const Break& a, const Break& b) const {
        const size_t ahead = (b.first + count() - a.first) % count();
        return ahead < a.width + stride_ + 1 || count() - ahead < b.width + stride_ + 1;
    }

    // Of those that overlap, the sharpest, and rather a narrow one; but a whole base rather than one of its
    // corners.
    [[nodiscard]] std::vector<Break> clearest(std::vector<Break> candidates) const {
        const double plain_edge = is_blurred() ? 15 : 6;
        std::ranges::stable_sort(candidates, std::greater(), [&](const Break& corner) {
            return std::min(corner.contrast,
                            corner.turn > (is_blurred() ? blunt_turn : edge_turn) ? plain_edge : 1e3) /
                       (2 + static_cast<double>(corner.width)) +
                   (is_blurred() && corner.turn > edge_turn ? 1e3 : 0.0);
        });
        std::vector<Break> chosen;
        for (const Break& corner : candidates) {
            if (std::ranges::none_of(chosen, [&](const Break& other) { return overlap(corner, other); })) {
                chosen.push_back(corner);
            }
        }
        return chosen;
    }

    const Skeleton& skeleton_;
    size_t stride_;
    std::vector<size_t> clusters_;
    Points places_;
    double spacing_ = 0;
    double turn_noise_ = 0;
    bool ends_at_start_ = false;
};

void add_known(std::vector<Break>& corners, const Skeleton& skeleton, Point place) {
    const size_t count = skeleton.clusters.size();
    const auto nearest = std::ranges::min_element(
        skeleton.clusters, {}, [&](const Cluster& cluster) { return distance(cluster.position, place); });
    const auto cluster = static_cast<size_t>(nearest - skeleton.clusters.begin());
    const size_t reach = skeleton.of_means ? 2 : 0;
    for (Break& corner : corners) {
        if ((cluster + reach + count - corner.first) % count <= corner.width + 2 * reach) {
            corner.doubtful = false;
            return;
        }
    }
    if (skeleton.closed || (cluster > reach && cluster + reach + 1 < count)) {
        corners.push_back({cluster});
    }
}

// Where the sides of a thin edge share their clusters, the way may take them all on one side. Both start at the
// edge.
void share_clusters(std::vector<Cluster>& side, const std::vector<Cluster>& other) {
    const auto reach = [&](const Cluster& cluster) { return distance(cluster.position, side.front().position); };
    const auto end = other.begin() + static_cast<std::ptrdiff_t>(other.size() / 4);
    const auto beside = std::ranges::min_element(other.begin(), end, {}, reach);
    if (beside != end && beside - other.begin() > 2 &&
        reach(*beside) < distance(beside[-1].position, beside[1].position)) {
        side.insert(side.begin(), other.begin(), beside - 1);
    }
}

// Of the two ends of the longest diameter the one away from the nose; else the thinner, or that of greater x.
size_t trailing_end(PointSpan loop, std::optional<Point> nose) {
    const size_t a = farthest_from(loop, loop[farthest_from(loop, loop[0])]);
    const size_t b = farthest_from(loop, loop[a]);
    if (nose) {
        return distance(loop[a], *nose) > distance(loop[b], *nose) ? a : b;
    }
    const double centre = centroid(Frame{loop[a], loop[b] - loop[a]}.to_local(loop)).x;
    return (std::abs(centre - 0.5) > 0.01 ? centre > 0.5 : loop[a].x > loop[b].x) ? a : b;
}

} // namespace

std::vector<Break> corners_of(const Skeleton& skeleton, PointSpan known) {
    const BreakProposals search(skeleton);
    const std::vector<Break> edges = search.trailing_edges();
    std::vector<Break> corners;
    std::ranges::transform(edges, std::back_inserter(corners),
                           [&](const Break& edge) { return search.on_skeleton(edge); });
    for (const Break& found : search.others(edges)) {
        Break corner = search.on_skeleton(found);
        if (!skeleton.of_means && corner.turn > edge_turn && corner.width > 0) {
            corners.push_back({(corner.first + corner.width) % skeleton.clusters.size()});
            corner.width = 0;
        }
        corners.push_back(corner);
    }
    for (const Point place : known) {
        add_known(corners, skeleton, place);
    }
    if (edges.empty() && !corners.empty()) {
        std::iter_swap(corners.begin(), std::ranges::max_element(corners, {}, [&](const Break& corner) {
                           const Point place = skeleton.clusters[corner.first].position;
                           return skeleton.as_given ? -distance(place, skeleton.clusters.front().position)
                                                    : place.x;
                       }));
    }
    return corners;
}

Break break_at_gap(const Skeleton& skeleton, Point place) {
    const Points way = skeleton.positions();
    std::pair nearest(std::numeric_limits<double>::max(), size_t{0});
    for (size_t i = 0; i + (skeleton.closed ? 0 : 1) < way.size(); ++i) {
        nearest = std::min(nearest, {distance_to_segment(place, way[i], way[(i + 1) % way.size()]), i});
    }
    return {nearest.second, 1};
}

std::vector<std::vector<Cluster>> stretches_of(const Skeleton& skeleton, std::vector<Break> corners) {
    const size_t count = skeleton.clusters.size();
    if (skeleton.closed && corners.empty()) {
        std::vector<Cluster> loop = skeleton.clusters;
        const size_t start =
            skeleton.as_given && !skeleton.of_means ? 0 : trailing_end(skeleton.positions(), skeleton.nose);
        std::ranges::rotate(loop, loop.begin() + static_cast<std::ptrdiff_t>(start));
        return {loop};
    }
    if (!skeleton.closed) {
        corners.insert(corners.begin(), {count - 1, 1});
    }
    const size_t start = (corners.front().first + corners.front().width) % count;
    const auto along = [&](const Break& corner) { return (corner.first + count - start - 1) % count + 1; };
    std::ranges::sort(corners, {}, along);
    std::vector<std::vector<Cluster>> stretches;
    size_t from = 0;
    for (const Break& corner : corners) {
        if (along(corner) > from) {
            stretches.emplace_back();
            for (size_t i = from; i <= along(corner); ++i) {
                stretches.back().push_back(skeleton.clusters[(start + i) % count]);
            }
            from = along(corner) + corner.width;
        }
    }
    if (skeleton.of_means && corners.back().turn > edge_turn && !stretches.empty()) {
        share_clusters(stretches.front(), {stretches.back().rbegin(), stretches.back().rend()});
        const std::vector<Cluster> first = stretches.front();
        std::ranges::reverse(stretches.back());
        share_clusters(stretches.back(), first);
        std::ranges::reverse(stretches.back());
    }
    return stretches;
}

} // namespace batten::measurement
