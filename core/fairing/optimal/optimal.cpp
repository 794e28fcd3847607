#include "core/fairing/optimal/rounds.h"
#include "core/fairing/optimal/stage.h"
#include "core/fairing/optimal/symmetry.h"
#include "core/geometry/polyline.h"

namespace batten {
namespace optimal {
namespace {

// In chords: how far a point without a tolerance may go.
constexpr double widest_limit = 0.25;
// In chords: moves are weighed against the tolerance only up to this. A wider one lets inflections go, but buys
// no more smoothing for its own sake, and keeps each round's step within reach of its linearisation.
constexpr double widest_scale = 0.001;

Profile starting_profile(const FairingRequest& request) {
    Profile start =
        request.measured.with_points(measured_with_anchors(request.band, request.measured.points, request.working));
    validate(start);
    return start;
}

// One request on its way from the profile's coordinates to a move problem, and back to checked points.
class Attempt {
public:
    explicit Attempt(const FairingRequest& request)
        : request_(request), start_(starting_profile(request)), mirror_(Mirror::for_request(request, start_)),
          frame_(chord_frame(request.measured)), subject_(make_subject()), scan_(is_scan(subject_)),
          stage_(make_stage()), rounds_(stage_.problem, request.control) {
        given_inflections_ = inflections_of(start_.points);
        allowed_inflections_ = std::max(given_inflections_, demanded_inflections(start_));
        may_cross_ = find_crossing(start_.points).has_value();
    }

    /// Runs the rounds that meet the demands, if there are any.
    std::optional<Obstacle> meet_demands() {
        if (rounds_.demands().empty()) {
            return std::nullopt;
        }
        std::optional<IndexRange> unmet = rounds_.meet_demands(false);
        const bool proved = unmet && rounds_.demands().are_linear() && rounds_.done().back().settled;
        if (!unmet && !keeps_promises(points_of(rounds_.done().back()))) {
            unmet = rounds_.meet_demands(true);
            if (!unmet && !keeps_promises(points_of(rounds_.done().back()))) {
                unmet = IndexRange{0, stage_.indices.size() - 1};
            }
        }
        if (!unmet) {
            return std::nullopt;
        }
        const IndexRange where{stage_.indices[unmet->first], stage_.indices[unmet->last]};
        return Obstacle{
            Diagnostic(proved ? Code::shape_impossible : Code::shape_not_found, where.first + 1, where.last + 1),
            where,
            {}};
    }

    FairingResult solve() {
        FairingResult result;
        result.obstacle = meet_demands();
        const bool least_change = request_.settings.objective == Objective::least_change;
        if (!result.obstacle && (!least_change || rounds_.demands().empty())) {
            // The faithful objective wants only the pattern of these points.
            rounds_.make_fair(request_.settings.objective == Objective::faithful ? 0 : 2);
            if (least_change) {
                rounds_.relax();
            }
        }
        record(result.obstacle ? rounds_.done().size() : rounds_to_keep(), result);
        if (!result.obstacle && result.report.steps > 0 && buys_nothing(result.points)) {
            result = {start_.points, {}, {}, {Diagnostic(Code::already_fair)}, Trace(start_.points)};
        } else if (scan_) {
            result.notes.emplace_back(Code::faired_as_scan, stage_.indices.size());
        }
        if (!result.obstacle && inflections_of(result.points) > given_inflections_) {
            result.notes.emplace_back(Code::demands_add_inflections);
        }
        return result;
    }

private:
    [[nodiscard]] Subject make_subject() const {
        const double chord = norm(frame_.axis);
        const FairingSettings& settings = request_.settings;
        Subject subject{start_,
                        request_.band,
                        unit(frame_.vector_to_local({0, 1})),
                        std::min(typical_limit(request_.band, chord) / chord, widest_scale),
                        point_demands(settings, start_.points.size()),
                        settings.min_curvature.value_or(0) * chord,
                        mirror_.has_value(),
                        settings.hold_end_tangents};
        if (mirror_) {
            mirror_->pair_up(subject.profile.points, subject.band);
            subject.demands = on_both_sides(subject.demands);
        }
        subject.profile.points = frame_.to_local(subject.profile.points);
        for (Leeway& leeway : subject.band) {
            leeway.limit = std::min(leeway.limit / chord, widest_limit);
        }
        return subject;
    }

    [[nodiscard]] Stage make_stage() const {
        Stage stage = scan_ ? scan_stage(subject_) : point_stage(subject_);
        stage.problem.hold_lift = request_.settings.hold_lift && start_.is_airfoil() && !start_.periodic;
        return stage;
    }

    [[nodiscard]] size_t inflections_of(PointSpan points) const {
        return find_inflections(inner_curvatures(points), dead_band / norm(frame_.axis)).size();
    }

    [[nodiscard]] size_t demanded_inflections(const Profile& given) const {
        std::vector<double> k = convex_curvatures(given);
        const double chord = norm(frame_.axis);
        for (size_t i = 0; i < k.size(); ++i) {
            const auto sign = subject_.demands[i].sign;
            k[i] = sign == Shape::convex ? 1 : sign == Shape::concave ? -1 : sign ? 0 : k[i] * chord;
        }
        return find_inflections(std::span(k).subspan(1, k.size() - 2)).size();
    }

    // Adding the moves to the given points, rather than mapping points back, keeps unmoved ones exact.
    [[nodiscard]] Points points_of(const Round& round) const {
        Points points = stage_.points_for(round.moves);
        for (size_t i = 0; i < points.size(); ++i) {
            const Point move = frame_.vector_to_world(points[i] - frame_.to_local(start_.points[i]));
            const Leeway& leeway = request_.band[i];
            points[i] =
                leeway.anchored ? start_.points[i] : clamp_to(leeway, start_.points[i], start_.points[i] + move);
        }
        if (mirror_) {
            mirror_->enforce(points, request_.band);
        }
        return points;
    }

    [[nodiscard]] bool keeps_promises(PointSpan points) const {
        for (size_t i = 0; i < points.size(); ++i) {
            const double moved = distance(points[i], start_.points[i]);
            if (!within(moved, request_.band[i].anchored ? 0.0 : request_.band[i].limit) ||
                (i > 0 && points[i] == points[i - 1])) {
                return false;
            }
        }
        return inflections_of(points) <= allowed_inflections_ && !tangles(points) &&
               (may_cross_ || !find_crossing(points)) && scan_meets_signs(points) &&
               (!rounds_.demands().empty() || keeps_shape(points));
    }

    // Points that are far closer than their moves can pass one another, which no count of inflections shows.
    [[nodiscard]] bool tangles(PointSpan points) const {
        const auto goes_on = [](PointSpan p, size_t i) {
            return dot(unit(p[i] - p[i - 1]), unit(p[i + 1] - p[i]));
        };
        for (size_t i = 1; !scan_ && i + 1 < points.size(); ++i) {
            if (goes_on(points, i) < 0 && goes_on(start_.points, i) > 0.9) {
                return true;
            }
        }
        return false;
    }

    // What only a demand may overrule: the nose gets no sharper, and no inflection hides beside a corner.
    [[nodiscard]] bool keeps_shape(PointSpan points) const {
        const std::vector<size_t> nose = nose_points(start_);
        return peak_curvature(points, nose) <= (1 + most_nose_sharpening) * peak_curvature(start_.points, nose) &&
               (start_.corners.empty() ||
                measure_fairness(start_.with_points({points.begin(), points.end()})).inflections <=
                    measure_fairness(start_).inflections);
    }

    // A scan's demands are solved on its nodes; between them the spline may stray by less than the dead band.
    [[nodiscard]] bool scan_meets_signs(PointSpan points) const {
        const double scale = convex_side(start_) * norm(frame_.axis);
        for (size_t i = 1; scan_ && i + 1 < points.size(); ++i) {
            const auto sign = subject_.demands[i].sign;
            if (sign && !std::binary_search(start_.corners.begin(), start_.corners.end(), i)) {
                const double k = scale * circle_curvature(points[i - 1], points[i], points[i + 1]);
                if ((sign != Shape::concave && k < -dead_band) || (sign != Shape::convex && k > dead_band)) {
                    return false;
                }
            }
        }
        return true;
    }

    [[nodiscard]] bool buys_nothing(const Points& points) const {
        if (!rounds_.demands().empty() || request_.settings.make_symmetric || !keeps_promises(start_.points)) {
            return false;
        }
        const Fairness given = measure_fairness(start_);
        const Fairness reached = measure_fairness(start_.with_points(points));
        // Easing the step between an exact arc and a line can only ring, which is no gain.
        const bool as_smooth =
            given.extrema < reached.extrema ||
            (given.extrema == reached.extrema && given.roughness <= 1.02 * reached.roughness + 1e-6);
        return given.inflections <= reached.inflections && as_smooth &&
               (!find_crossing(start_.points) || find_crossing(points));
    }

    // The last round stands unless it breaks a promise, in which case the one before it is tried.
    [[nodiscard]] size_t rounds_to_keep() const {
        const std::vector<Round>& rounds = rounds_.done();
        size_t count = rounds.size();
        while (count > 0 && (rounds_.demands().unmet_at(stage_.problem.points_at(rounds[count - 1].moves)) ||
                             !keeps_promises(points_of(rounds[count - 1])))) {
            --count;
        }
        return count;
    }

    void record(size_t count, FairingResult& result) const {
        result.points = start_.points;
        result.trace = Trace(result.points);
        // More rounds of a very long scan would not fit the trace, and would be merged anyway.
        const size_t stride = count * result.points.size() / Trace::most_moves + 1;
        for (size_t round = (count + stride - 1) % stride + 1; round <= count; round += stride) {
            request_.control.throw_if_stopped();
            const Round& done = rounds_.done()[round - 1];
            Points next = points_of(done);
            result.trace.add(round, Diagnostic(done.purpose), result.points, next);
            result.points = std::move(next);
        }
        result.report.steps = result.report.sweeps = count;
        if (count == 0) {

            if (mirror_) {
                mirror_->enforce(result.points, request_.band);
            }
            result.notes.emplace_back(Code::nothing_fairer);
        } else if (!rounds_.done()[count - 1].settled && !result.obstacle) {
            result.notes.emplace_back(Code::solver_unsettled);
        }
    }

    const FairingRequest& request_;
    Profile start_;
    std::optional<Mirror> mirror_;
    Frame frame_;
    Subject subject_;
    bool scan_;
    Stage stage_;
    Rounds rounds_;
    size_t given_inflections_ = 0;
    size_t allowed_inflections_ = 0;
    bool may_cross_ = false;
};

} // namespace
} // namespace optimal

FairingResult fair_optimally(const FairingRequest& request) {
    return optimal::Attempt(request).solve();
}

bool demands_reachable(const FairingRequest& request) {
    return !optimal::Attempt(request).meet_demands();
}

} // namespace batten
