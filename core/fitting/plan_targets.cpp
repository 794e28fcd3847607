#include "core/fitting/plan.h"

#include <numeric>

namespace batten::fitting {
namespace {

constexpr size_t buckets_per_run = 30;
// The mean of a bucket is far surer than one point.
constexpr double bucket_weight = 30;
// Rails: their spacing in the parameter, their limit in tolerances, and their weight beside points as close.
constexpr double rail_spacing = 1.0 / 70;
constexpr double rail_room = 1.5;
constexpr double rail_weight = 0.3;
// In chords.
constexpr double crossing_reach = 0.15;

} // namespace

Waypoint Plan::waypoint_at(size_t point, double home) const {
    const Leeway& leeway = band_[point];
    Waypoint waypoint{local_[point], home, Waypoint::Role::promised,
                      leeway.anchored ? 0.0 : caution_ * leeway.limit / norm(frame_.axis),
                      leeway.vertical && !leeway.anchored};
    if (!promises_.demands.empty()) {
        waypoint.demand = promises_.demands[point];
    }
    return waypoint;
}

Target Plan::target_for(IndexRange range, bool mirrored) const {
    const Profile& whole = promises_.profile;
    const bool is_whole = range.first == 0 && range.last + 1 == faired_.size();
    const bool shared = knots_ == Knots::shared;
    const bool periodic = whole.periodic && is_whole && !shared;
    Target target{Course(faired_along(range), periodic, shared ? std::optional(promises_.axes.nose) : std::nullopt),
                  {degree_, periodic, mirrored}};
    target.scale = scale_;
    target.least_curvature = least_curvature_;
    target.sharpest_nose = nose_peak_.value_or(target.sharpest_nose);

    const bool is_dense = range.count() > most_seen_points;
    std::vector<size_t> seen(range.count());
    std::iota(seen.begin(), seen.end(), range.first);
    seen = is_dense ? thin_out(range, target) : seen;
    Promises& promises = target.promises;
    promises = {.axes = {0, {}, promises_.axes.chord / norm(frame_.axis), promises_.axes.convex_side},
                .up = unit(frame_.vector_to_local(promises_.up)),
                .may_cross = promises_.may_cross};
    promises.profile.periodic = periodic;
    for (const size_t i : seen) {
        const size_t point = wrapped_index(i);
        Waypoint waypoint = waypoint_at(point, target.course.parameter_of(i - range.first));
        waypoint.weight = is_dense ? 0.0 : ratio(1, range.count());
        if (point == promises_.axes.nose && whole.is_airfoil()) {
            promises.axes.nose = target.sources.size();
            promises.profile.kind = ProfileKind::airfoil;
            waypoint.pinned = shared && !mirrored;
        }
        target.waypoints.push_back(waypoint);
        target.sources.push_back(point);
        promises.profile.points.push_back(waypoint.point);
        promises.band.push_back({waypoint.limit, waypoint.vertical, waypoint.limit == 0});
        if (!promises_.demands.empty()) {
            promises.demands.push_back(waypoint.demand);
        }
    }
    add_rails(target);
    add_lift(range, target);
    std::ranges::stable_sort(target.waypoints, {}, &Waypoint::home);
    return target;
}

// Each bucket is seen as its mean, and as its points that have least room on either side of the course.
std::vector<size_t> Plan::thin_out(IndexRange range, Target& target) const {
    const Course& course = target.course;
    const auto home = [&](size_t i) { return course.parameter_of(i - range.first); };
    const double width = ratio(1, std::max(fewest_buckets, buckets_per_run * course.trends().count));
    std::vector<size_t> seen{range.first, range.last};
    for (size_t first = range.first, end = first; first <= range.last; first = end) {
        const Point normal =
            left_of(unit(course.at(home(first) + width).position - course.at(home(first)).position));
        std::array<std::pair<double, size_t>, 2> tightest;
        tightest.fill({std::numeric_limits<double>::infinity(), first});
        double sum = 0;
        for (; end <= range.last && home(end) < home(first) + width; ++end) {
            const size_t point = wrapped_index(end);
            const double offset = dot(local_[point] - frame_.to_local(faired_[point]), normal);
            const double limit = band_[point].limit / norm(frame_.axis);
            tightest[0] = std::min(tightest[0], {limit - offset, end});
            tightest[1] = std::min(tightest[1], {limit + offset, end});
            sum += offset;
            if (band_[point].anchored || must_see_[point]) {
                seen.push_back(end);
            }
        }
        seen.insert(seen.end(), {tightest[0].second, tightest[1].second});
        const size_t centre = (first + end) / 2;
        target.waypoints.push_back({.point = frame_.to_local(faired_[wrapped_index(centre)]) +
                                             sum / static_cast<double>(end - first) * normal,
                                    .home = home(centre),
                                    .weight = bucket_weight * ratio(end - first, range.count())});
    }
    std::ranges::sort(seen);
    seen.erase(std::unique(seen.begin(), seen.end()), seen.end());
    return seen;
}

void Plan::add_rails(Target& target) const {
    const Course& course = target.course;
    std::vector<Waypoint> given = target.waypoints;
    std::ranges::stable_sort(given, {}, &Waypoint::home);
    for (size_t i = 0; i + 1 < given.size(); ++i) {
        const auto steps = static_cast<size_t>((given[i + 1].home - given[i].home) / rail_spacing);
        for (size_t step = 1; step < steps; ++step) {
            const double home = std::lerp(given[i].home, given[i + 1].home, ratio(step, steps));
            const Course::Node node = course.at(home);
            target.waypoints.push_back(
                {.point = node.position,
                 .home = home,
                 .limit = std::max({given[i].limit, given[i + 1].limit, scale_}) * rail_room + node.doubt,
                 .weight = rail_weight * rail_spacing / (1 + square(node.doubt / scale_))});
        }
    }
    for (size_t i = 0; i < course.nodes().size(); ++i) {
        const Point position = course.nodes()[i].position;
        if (std::ranges::any_of(crossings_, [&](Point p) { return distance(p, position) < crossing_reach; })) {
            target.waypoints.push_back(
                {.point = position, .home = course.parameters()[i], .limit = crossing_limit_});
        }
    }
}

// A node that is a waypoint already shares its foot.
void Plan::add_lift(IndexRange range, Target& target) const {
    target.holds_lift = slopes_.has_value();
    const double area = dot(frame_.axis, frame_.axis);
    const size_t given = target.waypoints.size();
    for (size_t node = 0; slopes_ && node < flown_.size(); ++node) {
        const auto [from, to, share] = flow_stations_[node];
        if (!range.contains(from) || !range.contains(to)) {
            continue;
        }
        const auto end = target.waypoints.begin() + static_cast<std::ptrdiff_t>(given);
        auto found = std::ranges::find(target.waypoints.begin(), end, flown_[node], &Waypoint::point);
        if (found == end || from == range.last) {
            const double home = std::lerp(target.course.parameter_of(from - range.first),
                                          target.course.parameter_of(to - range.first), share);
            found = target.waypoints.insert(target.waypoints.end(), {.point = flown_[node], .home = home});
        }
        found->cl = area * frame_.vector_to_local(slopes_->cl[node]);
        found->cm = area * frame_.vector_to_local(slopes_->cm[node]);
    }
}

} // namespace batten::fitting
