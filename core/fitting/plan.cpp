#include "core/fitting/plan.h"

#include "core/fairing/optimal/symmetry.h"
#include "core/geometry/polyline.h"

#include <numeric>

namespace batten::fitting {
namespace {

// In chords: a wider tolerance lets control points go, but does not make distance cheaper.
constexpr double widest_fit_scale = 0.001;
// A piece with more points is seen through buckets, of which a wavy one needs more.
constexpr size_t most_seen_points = 600;
constexpr size_t fewest_buckets = 200;
constexpr size_t buckets_per_run = 30;
// The mean of a bucket is far surer than one point.
constexpr double bucket_weight = 30;
// Rails: their spacing in the parameter, their limit in tolerances, and their weight beside points as close.
constexpr double rail_spacing = 1.0 / 70;
constexpr double rail_room = 1.5;
constexpr double rail_weight = 0.3;
// In chords.
constexpr double crossing_reach = 0.15;

bool is_straight(PointSpan points) {
    const double rounding = 1e-9 * distance(points.front(), points.back());
    return std::ranges::all_of(
        points, [&](Point p) { return distance_to_segment(p, points.front(), points.back()) <= rounding; });
}

} // namespace

Plan::Plan(const Profile& measured, PointSpan working, const FairingSettings& settings, Points faired,
           size_t degree, Knots knots)
    : promises_(make_promises(measured, working, settings)), faired_(std::move(faired)), degree_(degree),
      knots_(knots), frame_(promises_.axes.frame), local_(promises_.profile.points), band_(promises_.band),
      must_see_(faired_.size()) {
    if (const auto mirror =
            optimal::Mirror::for_request({measured, working, settings, band_, {}}, promises_.profile)) {
        mirrored_ = true;
        frame_ = symmetry_axis(local_);
        mirror->enforce(faired_, band_);
        mirror->pair_up(local_, band_);
    }
    const double chord = norm(frame_.axis);
    local_ = frame_.to_local(local_);
    scale_ = std::min(typical_limit(promises_.band, chord) / chord, widest_fit_scale);
    crossing_limit_ = scale_;
    least_curvature_ = settings.min_curvature.value_or(0) * chord;
    if (settings.hold_lift) {
        // The last few points of a scan are noise, and say nothing of its lift.
        const Profile flying = local_.size() > most_seen_points ? measured.with_points(faired_) : promises_.profile;
        flow_stations_ = flow_stations(flying);
        if (!flow_stations_.empty()) {
            const Profile shape = flown_shape(flying, flow_stations_);
            slopes_ = lift_slopes(shape);
            flown_ = frame_.to_local(shape.points);
        }
    }
    must_see_[promises_.axes.nose] = true;
    for (size_t i = 1; i < promises_.demands.size(); ++i) {
        const PointDemand& before = promises_.demands[i - 1];
        if (before.sign != promises_.demands[i].sign || before.monotone != promises_.demands[i].monotone) {
            must_see_[i - 1] = must_see_[i] = true;
        }
    }
    make_targets();
}

Points Plan::faired_along(IndexRange range) const {
    Points points;
    for (size_t i = range.first; i <= range.last; ++i) {
        points.push_back(frame_.to_local(faired_[wrapped_index(i)]));
    }
    return points;
}

std::vector<IndexRange> Plan::ranges_between_corners() const {
    const size_t last = faired_.size() - 1;
    std::vector<size_t> corners = promises_.profile.corners;
    for (const size_t corner : promises_.profile.corners) {
        corners.push_back(mirrored_ ? last - corner : corner);
    }
    std::ranges::sort(corners);
    std::vector<IndexRange> ranges = split_at(last + 1, corners);
    if (promises_.profile.periodic && ranges.size() > 1) {
        ranges.back().last += ranges.front().last;
        ranges.erase(ranges.begin());
    }
    return ranges;
}

void Plan::make_targets() {
    stretches_.clear();
    targets_.clear();
    const size_t last = faired_.size() - 1;
    for (const IndexRange range : ranges_between_corners()) {
        const auto original = std::ranges::find_if(
            stretches_, [&](const Stretch& other) { return mirrored_ && other.points.first + range.last == last; });
        if (original != stretches_.end()) {
            stretches_.push_back({range, original->target, true});
        } else if (is_straight(faired_along(range))) {
            stretches_.push_back({range, std::nullopt});
        } else {
            stretches_.push_back({range, targets_.size()});
            targets_.push_back(target_for(range, mirrored_ && (range.first + range.last) % last == 0));
        }
    }
}

Waypoint Plan::waypoint_at(size_t point, double home) const {
    const Leeway& leeway = band_[point];
    Waypoint waypoint{local_[point], home, Waypoint::Role::promised,
                      leeway.anchored ? 0.0 : caution_ * leeway.limit / norm(frame_.axis),
                      leeway.vertical && !leeway.anchored};
    if (!promises_.demands.empty()) {
        const PointDemand& own = promises_.demands[point];
        const PointDemand& partner = promises_.demands[mirrored_ ? local_.size() - 1 - point : point];
        waypoint.demand = {own.sign ? own.sign : partner.sign, own.monotone || partner.monotone};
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

size_t Plan::copies(size_t target) const {
    return static_cast<size_t>(std::ranges::count(stretches_, std::optional(target), &Stretch::target));
}

size_t Plan::total_count(std::span<const size_t> counts) const {
    size_t total = 1;
    for (const Stretch& stretch : stretches_) {
        total += stretch.target ? counts[*stretch.target] - 1 : 1;
    }
    return total;
}

LeanSpline Plan::assemble(std::span<const BSpline> splines) const {
    LeanSpline whole{{}, !targets_.empty() && targets_.front().build.periodic};
    for (const auto& [range, target, is_image] : stretches_) {
        LeanSpline part{{target ? splines[*target] : BSpline{1, {0, 0, 1, 1}, Points(2), {}}}};
        if (is_image) {
            part = part.reversed().mapped([](Point p) { return Point{p.x, -p.y}; });
        }
        BSpline& piece = whole.pieces.emplace_back(std::move(part.pieces.front()));
        piece.control = frame_.to_world(piece.control);
        if (!whole.periodic) {
            piece.control.front() = faired_[range.first];
            piece.control.back() = faired_[wrapped_index(range.last)];
        }
    }
    return whole;
}

bool Plan::learn_from(const SplineAssessment& assessment) {
    bool learnt = false;
    const auto excess = [&](size_t i) { return std::abs(assessment.deviations[i]) - promises_.band[i].limit; };
    const std::vector<size_t>& outside = assessment.outside;
    const size_t stride = outside.size() / fewest_buckets + 1;
    for (size_t first = 0; first < outside.size(); first += stride) {
        const size_t worst = std::ranges::max(
            std::span(outside).subspan(first, std::min(stride, outside.size() - first)), {}, excess);
        learnt = learnt || (!must_see_[worst] && local_.size() > most_seen_points);
        must_see_[worst] = must_see_[mirrored_ ? local_.size() - 1 - worst : worst] = true;
    }
    caution_ *= learnt ? 0.99 : 1.0;
    if (assessment.crossing) {
        crossings_.push_back(local_[assessment.crossing->first]);
        crossing_limit_ /= 4;
        learnt = true;
    }
    if (learnt) {
        make_targets();
    }
    return learnt;
}

} // namespace batten::fitting
