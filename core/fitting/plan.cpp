#include "core/fitting/plan.h"

#include "core/contour/nose_peak.h"
#include "core/fairing/optimal/symmetry.h"
#include "core/geometry/polyline.h"
#include <utility>

namespace batten::fitting {
namespace {

// In chords: a wider tolerance lets control points go, but does not make distance cheaper.
constexpr double widest_fit_scale = 0.001;
// A narrower one makes its walls stiffer, but must not drown the fairness.
constexpr double finest_fit_scale = 2e-5;

constexpr double free_end_share = 0.8;

bool is_straight(PointSpan points) {
    const double rounding = 1e-9 * distance(points.front(), points.back());
    return std::ranges::all_of(
        points, [&](Point p) { return distance_to_segment(p, points.front(), points.back()) <= rounding; });
}

} // namespace

FairingResult fair_for_fit(const Profile& measured, PointSpan working, FairingSettings settings,
                           const JobControl& control) {
    settings.hold_lift = false;
    return fair(measured, working, settings, control);
}

Plan::Plan(const Profile& measured, PointSpan working, const FairingSettings& settings, Points faired,
           size_t degree, Knots knots)
    : promises_(make_promises(measured, working, settings)), faired_(std::move(faired)), degree_(degree),
      knots_(knots), frame_(promises_.axes.frame), local_(promises_.profile.points), band_(promises_.band),
      must_see_(faired_.size()) {
    // A free end stays where the fairing put it, which must be inside the fit's walls.
    for (const size_t end : {size_t{0}, faired_.size() - 1}) {
        Leeway inside = band_[end];
        inside.limit *= free_end_share;
        faired_[end] = inside.anchored ? faired_[end] : clamp_to(inside, local_[end], faired_[end]);
    }
    if (const auto mirror =
            optimal::Mirror::for_request({measured, working, settings, band_, {}}, promises_.profile)) {
        mirrored_ = true;
        frame_ = symmetry_axis(local_);
        mirror->enforce(faired_, band_);
        mirror->pair_up(local_, band_);
        promises_.demands = optimal::on_both_sides(promises_.demands);
    }
    const double chord = norm(frame_.axis);
    local_ = frame_.to_local(local_);
    scale_ = std::clamp(typical_limit(promises_.band, chord) / chord, finest_fit_scale, widest_fit_scale);
    crossing_limit_ = scale_;
    least_curvature_ = settings.min_curvature.value_or(0) * chord;
    nose_peak_ = knots == Knots::own ? nose_peak(promises_.profile) : std::nullopt;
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

bool Plan::let_nose_go() {
    const bool was_held = std::exchange(nose_peak_, std::nullopt).has_value();
    if (was_held) {
        make_targets();
    }
    return was_held;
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
