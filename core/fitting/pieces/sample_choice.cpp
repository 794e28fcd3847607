#include "core/fitting/pieces/section_plan.h"

#include <numeric>

// The samples of a piece, and their weights. For the faithful objective a point's weight is 1 / (σ² + a²), so their
// sum is a χ². σ is the noise, and a the error that the flow would not feel. A fault of height h changes the
// pressure by about h over its length, and the lengths that matter shrink towards the nose, so a does too. For the
// other objectives all points weigh the same. The constants were chosen on real airfoils, for small moves and a
// small change of XFOIL's drag.

namespace batten::fitting {
namespace {

// a, in chords, where the guide's scale is a chord and a side has about thirty points; it goes as a power of that
// scale.
constexpr double unfelt_error = 1e-4;
// A narrow band asks for more.
constexpr double unfelt_share = 0.2;
// The power is lower for ragged points, whose nose is in as much doubt as their other waves.
constexpr double sound_power = 0.5;
constexpr double ragged_power = 0.2;
constexpr double usual_spacing = 1.0 / 60;
// The sum of the faithful weights, in tolerances, where the other objectives have 1.
constexpr double faithful_weight = 480;

// For each point beyond its bound, in tolerances. The bound gives a little, and so stands inside the tolerance.
constexpr double bound_stiffness = 3000;
// The faithful objective's other terms are stiffer too.
constexpr double faithful_bound_stiffness = 1e5;
constexpr double bound_share = 0.97;
// A limit under this share of the scale is no stiffer than that.
constexpr double finest_limit = 0.02;
constexpr double anchor_factor = 3;

constexpr size_t buckets_per_run = 30;
// The mean of a bucket is far surer than one point.
constexpr double bucket_weight = 30;
// Samples of the guide: their spacing in the parameter, their limit in tolerances, its stiffness, and their weight
// beside points as close.
constexpr double guide_spacing = 1.0 / 70;
constexpr double guide_room = 1.5;
constexpr double guide_stiffness = 0.01 * bound_stiffness;
constexpr double guide_weight = 0.3;
// In chords.
constexpr double crossing_reach = 0.15;

} // namespace

GuidedSample SectionPlan::bounded_sample(size_t point, double station) const {
    const Leeway& leeway = band_[point];
    const double limit = leeway.anchored ? 0.0 : band_share_ * leeway.limit / norm(frame_.axis);
    GuidedSample guided{{local_[point], 0, bound_share * limit}, station, limit};
    const double stiffness = noise_ ? faithful_bound_stiffness : bound_stiffness;
    guided.sample.stiffness = limit == 0 ? anchor_factor * stiffness / square(scale_)
                                         : stiffness / square(std::clamp(limit, finest_limit * scale_, scale_));
    if (leeway.vertical && !leeway.anchored) {
        guided.sample.limit_along = unit(frame_.vector_to_local(promises_.up));
    }
    if (!promises_.demands.empty()) {
        guided.demand = promises_.demands[point];
    }
    return guided;
}

// The sample stands for these points of a piece.
void SectionPlan::add_weight(GuidedSample& guided, IndexRange points, IndexRange piece,
                             const GuideCurve& guide) const {
    const auto count = static_cast<double>(points.count());
    if (noise_) {
        const double spacing = (guide.parameter_of(std::min(points.last + 1, piece.last) - piece.first) -
                                guide.parameter_of(std::max(points.first, piece.first + 1) - 1 - piece.first)) *
                               count / (count + 1);
        const double unfelt =
            std::min(unfelt_error, unfelt_share * scale_) *
            std::pow(guide.at(guided.station).scale, std::lerp(sound_power, ragged_power, raggedness_));
        guided.sample.weight =
            1 / (square(*noise_) / count + square(unfelt) * usual_spacing / std::max(spacing, 1e-9));
    } else {
        guided.sample.weight = (piece.count() > most_seen_points ? bucket_weight : 1.0) *
                               ratio(points.count(), piece.count()) / square(scale_);
    }
    guided.points = points;
}

PieceProblem SectionPlan::problem_for(IndexRange range, bool mirrored) const {
    const Profile& whole = promises_.profile;
    const bool is_whole = range.first == 0 && range.last + 1 == guide_.size();
    const bool shared = options_.shares_knots;
    const bool periodic = whole.periodic && is_whole && !shared;
    PieceProblem problem{
        GuideCurve(guide_along(range), periodic, shared ? std::optional(promises_.axes.nose) : std::nullopt),
        {options_.degree, periodic, mirrored}};
    problem.scale = scale_;
    problem.is_blended = shared;
    problem.least_curvature = least_curvature_;
    problem.sharpest_nose = nose_peak_.value_or(problem.sharpest_nose);

    const bool is_dense = range.count() > most_seen_points;
    std::vector<size_t> seen(range.count());
    std::iota(seen.begin(), seen.end(), range.first);
    seen = is_dense ? thin_out(range, problem) : seen;
    Promises& promises = problem.promises;
    promises = {.axes = {0, {}, promises_.axes.chord / norm(frame_.axis), promises_.axes.convex_side},
                .up = unit(frame_.vector_to_local(promises_.up)),
                .may_cross = promises_.may_cross};
    promises.profile.periodic = periodic;
    for (const size_t i : seen) {
        const size_t point = wrapped_index(i);
        GuidedSample guided = bounded_sample(point, problem.guide.parameter_of(i - range.first));
        if (!is_dense) {
            add_weight(guided, {i, i}, range, problem.guide);
        }
        if (point == promises_.axes.nose && whole.is_airfoil()) {
            promises.axes.nose = problem.sources.size();
            promises.profile.kind = ProfileKind::airfoil;
            guided.sample.pinned_at = shared && !mirrored ? std::optional(0.5) : std::nullopt;
        }
        problem.samples.push_back(guided);
        problem.sources.push_back(point);
        promises.profile.points.push_back(guided.sample.position);
        promises.band.push_back({*guided.tolerance, guided.sample.limit_along.has_value(), guided.tolerance == 0});
        if (!promises_.demands.empty()) {
            promises.demands.push_back(guided.demand);
        }
    }
    if (noise_) {
        double total = 0;
        for (const GuidedSample& guided : problem.samples) {
            total += guided.sample.weight;
        }
        problem.noise = *noise_;
        problem.chi_square_cost = faithful_weight / (square(scale_) * total);
        for (GuidedSample& guided : problem.samples) {
            guided.sample.weight *= *problem.chi_square_cost;
        }
    }
    add_guide_samples(problem);
    std::ranges::stable_sort(problem.samples, {}, &GuidedSample::station);
    for (const auto& [slopes, low, high] : held_) {
        Points& sums = problem.held.emplace_back(HeldQuantity{Points(problem.samples.size()), low, high}).slopes;
        for (size_t sample = 0; sample < sums.size(); ++sample) {
            const IndexRange points = problem.samples[sample].points.value_or(IndexRange{1, 0});
            for (size_t i = points.first; i <= points.last; ++i) {
                sums[sample] += dot(frame_.axis, frame_.axis) * frame_.vector_to_local(slopes[wrapped_index(i)]);
            }
        }
    }
    return problem;
}

// Each bucket is seen as its mean, and as its points that have least room on either side of the guide.
std::vector<size_t> SectionPlan::thin_out(IndexRange range, PieceProblem& problem) const {
    const GuideCurve& guide = problem.guide;
    const auto station = [&](size_t i) { return guide.parameter_of(i - range.first); };
    const double width = ratio(1, std::max(fewest_buckets, buckets_per_run * guide.pattern().slopes->count));
    std::vector<size_t> seen{range.first, range.last};
    for (size_t first = range.first, end = first; first <= range.last; first = end) {
        const Point normal =
            left_of(unit(guide.at(station(first) + width).position - guide.at(station(first)).position));
        std::array<std::pair<double, size_t>, 2> tightest;
        tightest.fill({std::numeric_limits<double>::infinity(), first});
        double sum = 0;
        for (; end <= range.last && station(end) < station(first) + width; ++end) {
            const size_t point = wrapped_index(end);
            const double offset = dot(local_[point] - frame_.to_local(guide_[point]), normal);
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
        const Point mean =
            frame_.to_local(guide_[wrapped_index(centre)]) + sum / static_cast<double>(end - first) * normal;
        add_weight(problem.samples.emplace_back(GuidedSample{{mean}, station(centre)}), {first, end - 1}, range,
                   guide);
    }
    std::ranges::sort(seen);
    seen.erase(std::unique(seen.begin(), seen.end()), seen.end());
    return seen;
}

void SectionPlan::add_guide_samples(PieceProblem& problem) const {
    const GuideCurve& guide = problem.guide;
    const auto add = [&](Point position, double station, double weight, double limit) {
        problem.samples.push_back(
            {{position, weight / square(scale_), limit, guide_stiffness / square(std::min(limit, scale_))},
             station});
    };
    std::vector<GuidedSample> given = problem.samples;
    std::ranges::stable_sort(given, {}, &GuidedSample::station);
    for (size_t i = 0; i + 1 < given.size(); ++i) {
        const auto steps = static_cast<size_t>((given[i + 1].station - given[i].station) / guide_spacing);
        for (size_t step = 1; step < steps; ++step) {
            const double station = std::lerp(given[i].station, given[i + 1].station, ratio(step, steps));
            const GuideCurve::Node node = guide.at(station);
            add(node.position, station, guide_weight * guide_spacing / (1 + square(node.doubt / scale_)),
                std::max({given[i].sample.limit, given[i + 1].sample.limit, scale_}) * guide_room + node.doubt);
        }
    }
    for (size_t i = 0; i < guide.nodes().size(); ++i) {
        const Point position = guide.nodes()[i].position;
        if (std::ranges::any_of(crossings_, [&](Point p) { return distance(p, position) < crossing_reach; })) {
            add(position, guide.parameters()[i], 0, crossing_limit_);
        }
    }
}

} // namespace batten::fitting
