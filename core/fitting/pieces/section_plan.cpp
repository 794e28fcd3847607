#include "core/fitting/pieces/section_plan.h"

#include "core/contour/nose_peak.h"
#include "core/fairing/optimal/symmetry.h"
#include "core/fitting/noise.h"
#include "core/geometry/polyline.h"

namespace batten::fitting {
namespace {

// In chords: a wider tolerance lets control points go, but does not make distance cheaper.
constexpr double widest_fit_scale = 0.001;
// A narrower one makes its bounds stiffer, but must not drown the fairness.
constexpr double finest_fit_scale = 2e-5;

// Of cl and cm. Small moves change them little, and to undo that little would take moves all along.
constexpr double force_unit = 0.003;
constexpr double faithful_force_unit = 0.0045;
constexpr double faithful_force_leeway = 0.0005;

// Extrema of curvature for each point: a design has up to this many, and twice as many are noise.
constexpr double sound_waviness = 0.08;

constexpr double free_end_share = 0.8;
constexpr double least_meant_kink = radians(0.2);

bool is_straight(PointSpan points) {
    const double rounding = 1e-9 * distance(points.front(), points.back());
    return std::ranges::all_of(
        points, [&](Point p) { return distance_to_segment(p, points.front(), points.back()) <= rounding; });
}

// Between its points a nose may peak above them, by more the more they turn. This is a tenth of the cost of
// `nose_peak`, and enough where the points' own curvatures are held too. Very many points show only their noise.
std::optional<double> estimated_nose_peak(const Profile& profile) {
    constexpr size_t most_nose_points = 60;
    const Points& p = profile.points;
    const std::vector<size_t> near = nose_points(profile);
    double peak = 0;
    for (const size_t i : near) {
        const double angle = turn(p[i] - p[i - 1], p[i + 1] - p[i]);
        peak = std::max(peak, peak_curvature(p, {&i, 1}) * (1 + square(angle) / 2));
    }
    return near.empty() || near.size() > most_nose_points ? std::nullopt : std::optional(peak * chord_of(profile));
}

// A point's own curvature hangs on the curve as far as its neighbours, so a demand on the feet reaches there too.
std::vector<PointDemand> with_neighbours(const std::vector<PointDemand>& demands) {
    std::vector<PointDemand> wider = demands;
    for (size_t i = 0; i < demands.size(); ++i) {
        const std::optional<Shape> before = i > 0 ? demands[i - 1].sign : std::nullopt;
        const std::optional<Shape> after = i + 1 < demands.size() ? demands[i + 1].sign : std::nullopt;
        if (!demands[i].sign && (!before || !after || before == after)) {
            wider[i].sign = before ? before : after;
        }
    }
    return wider;
}

} // namespace

SectionPlan::SectionPlan(const FairingRequest& request, Points guide, PlanOptions options)
    : promises_(make_promises(request.measured, request.working, request.settings)), guide_(std::move(guide)),
      options_(options), frame_(promises_.axes.frame), local_(promises_.profile.points), band_(request.band),
      must_see_(guide_.size()) {
    const FairingSettings& settings = request.settings;
    const bool is_faithful = settings.objective == Objective::faithful;
    promises_.band = band_;
    promises_.demands = is_faithful ? with_neighbours(promises_.demands) : promises_.demands;
    // A free end stays where the guide has it, which must be inside the fit's bounds.
    for (const size_t end : {size_t{0}, guide_.size() - 1}) {
        Leeway inside = band_[end];
        inside.limit *= free_end_share;
        guide_[end] = inside.anchored ? guide_[end] : clamp_to(inside, local_[end], guide_[end]);
    }
    if (const auto mirror = optimal::Mirror::for_request(request, promises_.profile)) {
        mirrored_ = true;
        frame_ = symmetry_axis(local_);
        mirror->enforce(guide_, band_);
        mirror->pair_up(local_, band_);
        promises_.demands = optimal::on_both_sides(promises_.demands);
    }
    const double chord = norm(frame_.axis);
    local_ = frame_.to_local(local_);
    scale_ = std::clamp(typical_limit(promises_.band, chord) / chord, finest_fit_scale, widest_fit_scale);
    crossing_limit_ = scale_;
    least_curvature_ = settings.min_curvature.value_or(0) * chord;
    if (options.holds_nose && !options.shares_knots) {
        nose_peak_ = is_faithful ? estimated_nose_peak(promises_.profile) : nose_peak(promises_.profile);
    }
    // The last few points of a scan are noise, and say nothing of its lift.
    const bool is_dense = local_.size() > most_seen_points;
    if (settings.hold_lift && !mirrored_) {
        held_ =
            held_forces(is_dense ? promises_.profile.with_points(guide_) : promises_.profile,
                        is_faithful ? faithful_force_unit : force_unit, is_faithful ? faithful_force_leeway : 0.0);
    }
    if (is_faithful) {
        const double noise = noise_about(promises_.profile.points, guide_);
        noise_ = noise / chord;
        const double waviness = ratio(measure_fairness(promises_.profile).extrema, local_.size());
        raggedness_ = std::clamp((waviness - sound_waviness) / sound_waviness, 0.0, 1.0);
        if (options.holds_nose && !is_dense) {
            std::ranges::move(held_nose(promises_.profile, noise), std::back_inserter(held_));
        }
        if (settings.hold_lift && !is_dense) {
            std::ranges::move(held_edge_angle(promises_.profile, guide_, noise), std::back_inserter(held_));
        }
    }
    must_see_[promises_.axes.nose] = true;
    for (size_t i = 1; i < promises_.demands.size(); ++i) {
        const PointDemand& before = promises_.demands[i - 1];
        if (before.sign != promises_.demands[i].sign || before.monotone != promises_.demands[i].monotone) {
            must_see_[i - 1] = must_see_[i] = true;
        }
    }
    make_problems();
}

Points SectionPlan::guide_along(IndexRange range) const {
    Points points;
    for (size_t i = range.first; i <= range.last; ++i) {
        points.push_back(frame_.to_local(guide_[wrapped_index(i)]));
    }
    return points;
}

std::vector<IndexRange> SectionPlan::ranges_between_corners() const {
    const size_t last = guide_.size() - 1;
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

void SectionPlan::make_problems() {
    parts_.clear();
    problems_.clear();
    const size_t last = guide_.size() - 1;
    for (const IndexRange range : ranges_between_corners()) {
        const auto original = std::ranges::find_if(
            parts_, [&](const Part& other) { return mirrored_ && other.points.first + range.last == last; });
        if (original != parts_.end()) {
            parts_.push_back({range, original->problem, true});
        } else if (is_straight(guide_along(range))) {
            parts_.push_back({range, std::nullopt});
        } else {
            parts_.push_back({range, problems_.size()});
            problems_.push_back(problem_for(range, mirrored_ && (range.first + range.last) % last == 0));
        }
    }
    hold_tangents_at_edges();
}

// Where a straight edge runs into a curve about as the curve's own points do, the two are meant to be tangent.
void SectionPlan::hold_tangents_at_edges() {
    const size_t count = parts_.size();
    const bool is_loop = guide_.front() == guide_.back();
    for (size_t i = 0; i < count && count > 1; ++i) {
        for (size_t end = 0; end < 2 && parts_[i].problem && !parts_[i].is_image; ++end) {
            const Part& edge = parts_[(i + (end == 0 ? count - 1 : 1)) % count];
            Points curve = guide_along(parts_[i].points);
            Points line = guide_along(edge.points);
            if (edge.problem || curve.size() < 3 || (!is_loop && i == (end == 0 ? 0 : count - 1))) {
                continue;
            }
            if (end == 1) {
                std::ranges::reverse(curve);
                std::ranges::reverse(line);
            }
            const Point along = unit(line.back() - line.front());
            const Point tangent = -left_of(point_normals(PointSpan(curve).first(3)).front());
            const double doubt = std::abs(turn(curve[1] - curve[0], curve[2] - curve[1])) / 4;
            if (std::abs(turn(along, tangent)) < least_meant_kink + doubt) {
                problems_[*parts_[i].problem].end_tangents.at(end) = along;
            }
        }
    }
}

size_t SectionPlan::copies(size_t problem) const {
    return static_cast<size_t>(std::ranges::count(parts_, std::optional(problem), &Part::problem));
}

size_t SectionPlan::total_count(std::span<const size_t> counts) const {
    size_t total = 1;
    for (const Part& part : parts_) {
        total += part.problem ? counts[*part.problem] - 1 : 1;
    }
    return total;
}

LeanSpline SectionPlan::assemble(std::span<const BSpline> splines) const {
    LeanSpline whole{{}, !problems_.empty() && problems_.front().form.periodic};
    for (const auto& [range, problem, is_image] : parts_) {
        LeanSpline part{{problem ? splines[*problem] : BSpline{1, {0, 0, 1, 1}, Points(2), {}}}};
        if (is_image) {
            part = part.reversed().mapped([](Point p) { return Point{p.x, -p.y}; });
        }
        BSpline& piece = whole.pieces.emplace_back(std::move(part.pieces.front()));
        piece.control = frame_.to_world(piece.control);
        if (!whole.periodic) {
            piece.control.front() = guide_[range.first];
            piece.control.back() = guide_[wrapped_index(range.last)];
        }
    }
    return whole;
}

bool SectionPlan::add_missed_constraints(const SplineAssessment& assessment) {
    bool added = false;
    const auto excess = [&](size_t i) { return std::abs(assessment.deviations[i]) - promises_.band[i].limit; };
    const std::vector<size_t>& outside = assessment.outside;
    const size_t stride = outside.size() / fewest_buckets + 1;
    for (size_t first = 0; first < outside.size(); first += stride) {
        const size_t worst = std::ranges::max(
            std::span(outside).subspan(first, std::min(stride, outside.size() - first)), {}, excess);
        added = added || (!must_see_[worst] && local_.size() > most_seen_points);
        must_see_[worst] = must_see_[mirrored_ ? local_.size() - 1 - worst : worst] = true;
    }
    band_share_ *= added ? 0.99 : 1.0;
    if (assessment.crossing) {
        crossings_.push_back(local_[assessment.crossing->first]);
        crossing_limit_ /= 4;
        added = true;
    }
    if (added) {
        make_problems();
    }
    return added;
}

} // namespace batten::fitting
