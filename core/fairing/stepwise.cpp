#include "core/analysis/smoothness_criteria.h"
#include "core/fairing/graph_sides.h"

namespace batten {
namespace {

constexpr size_t most_corrections = 500'000;

// Neighbouring points of one shape. Behind its forward point, if it has one, the full criteria apply.
struct ShapeRun {
    IndexRange points;
    Shape shape = Shape::convex;
    std::optional<size_t> forward;
};

class SideSmoother {
public:
    SideSmoother(const FairingRequest& request, GraphSide side, FairingResult& result)
        : request_(request), side_(std::move(side)), result_(result), start_(side_.points),
          world_start_(result.points), offsets_(start_.size()), chord_(chord_of(request.measured)),
          margin_(request.settings.min_curvature.value_or(0.002 / chord_)) {
        for (size_t i = 1; i + 1 < start_.size(); ++i) {
            const auto shape = side_.shapes[i];
            if (shape && side_.shapes[i - 1] == shape && !runs_.empty()) {
                runs_.back().points.last = i;
            } else if (shape) {
                runs_.push_back({{i, i}, *shape, {}});
            }
        }
        for (ShapeRun& run : runs_) {
            run.forward = forward_point(run);
        }
    }

    /// Sweeps until nothing changes or a point blocks the way.
    void smooth() {
        for (size_t before = most_corrections + 1; before != result_.report.steps && !result_.obstacle;) {
            before = result_.report.steps;
            ++result_.report.sweeps;
            for (auto run = runs_.rbegin(); run != runs_.rend(); ++run) {
                sweep(*run);
            }
        }
    }

private:
    [[nodiscard]] GraphPoint graph_point(size_t i, Shape shape) const {
        const GraphPoint point = parabola_point(side_.points[i - 1], side_.points[i], side_.points[i + 1]);
        return shape == Shape::concave ? point.flipped() : point;
    }

    // The default is the first point that bends firmly, yet not so sharply that U4, T2 and T4 fail for the far end:
    // those allow |S″(0)| up to about 15 D, and half of that leaves room for the corrections.
    [[nodiscard]] std::optional<size_t> forward_point(const ShapeRun& run) const {
        for (size_t i = run.points.first; i <= run.points.last; ++i) {
            if (side_.indices[i] == request_.settings.from_point) {
                return i;
            }
        }
        for (size_t i = run.points.first; run.shape != Shape::straight && i < run.points.last; ++i) {
            const GraphPoint a = graph_point(i, run.shape);
            const ScaledSpan span = scaled_span(a, graph_point(run.points.last, run.shape));
            if (a.second < -10 * margin_ && -span.start_second < 8 * span.slope_drop) {
                return i;
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] std::optional<Criterion> failure_at(const ShapeRun& run, size_t b) const {
        const GraphPoint end = graph_point(b, run.shape);
        if (end.second > -margin_) {
            return b == run.forward ? Criterion::u1 : Criterion::u2;
        }
        if (!run.forward || b <= *run.forward) {
            return std::nullopt;
        }
        // U1 is about the forward point, which has its own turn later in the sweep.
        const auto failed = failed_criterion(scaled_span(graph_point(*run.forward, run.shape), end));
        return failed == Criterion::u1 ? std::nullopt : failed;
    }

    // A step changes y″ by 2·step/(h₁h₂), which must stay small where the points are close.
    [[nodiscard]] double step_at(size_t b) const {
        const double natural = std::min(5e-6 * chord_, 0.05 * (start_[b].x - start_[b - 1].x) *
                                                           (start_[b + 1].x - start_[b].x) / chord_);
        const double decade = std::pow(10.0, std::floor(std::log10(natural)));
        return request_.settings.step.value_or(std::floor(natural / decade) * decade);
    }

    [[nodiscard]] Point world_position(size_t i, double offset) const {
        return world_start_[side_.indices[i]] + offset * side_.up;
    }

    [[nodiscard]] bool is_anchored(size_t i) const { return request_.band[side_.indices[i]].anchored; }

    [[nodiscard]] bool can_move(size_t i, double by) const {
        const size_t index = side_.indices[i];
        return !is_anchored(i) && distance(world_position(i, offsets_[i] + by), request_.measured.points[index]) <=
                                      request_.band[index].limit;
    }

    void move(size_t i, double by, Diagnostic reason) {
        offsets_[i] += by;
        side_.points[i].y = start_[i].y + offsets_[i];
        const size_t index = side_.indices[i];
        result_.points[index] = world_position(i, offsets_[i]);
        result_.trace.add({result_.report.sweeps, std::move(reason), {{index, result_.points[index]}}, 1});
        if (++result_.report.steps % 1024 == 0) {
            request_.control.report(ratio(result_.report.steps, most_corrections));
        }
        if (result_.report.steps >= most_corrections) {
            block(i, Diagnostic(Code::stepwise_endless, most_corrections, index + 1));
        }
    }

    void block(size_t i, Diagnostic why) {
        result_.obstacle = Obstacle{std::move(why), {side_.indices[i], side_.indices[i]}, {}};
    }

    [[nodiscard]] std::string length(double value) const {
        return length_text(std::abs(value), request_.measured.unit);
    }

    void correct(size_t b, Shape shape, Criterion criterion) {
        const double outwards = (shape == Shape::concave ? -1 : 1) * step_at(b);
        // An anchor cannot be raised, but only the edge of the band starts the second phase.
        if (!lowering_ && !is_anchored(b) && !can_move(b, outwards)) {
            lowering_ = true;
            // The paper makes this correction and takes it back, so it counts as one.
            result_.trace.add({result_.report.sweeps, Diagnostic(Code::step_refused, side_.indices[b] + 1), {}, 1});
            ++result_.report.steps;
        }
        const bool lower = lowering_ || is_anchored(b);
        const size_t moved = lower ? b - 1 : b;
        const double by = lower ? -outwards : outwards;
        const size_t number = side_.indices[moved] + 1;
        const std::string name(name_of(criterion));
        if (can_move(moved, by)) {
            move(moved, by,
                 Diagnostic(by * sign_of(side_.up.y) > 0 ? Code::step_raised : Code::step_lowered, number,
                            length(by), name, side_.indices[b] + 1));
        } else {
            block(moved, Diagnostic(is_anchored(moved) ? Code::stepwise_anchor_blocks : Code::stepwise_band_blocks,
                                    number, name, side_.indices[b] + 1));
        }
    }

    void straighten(IndexRange run) {
        const Point from = side_.points[run.first - 1];
        const Point to = side_.points[run.last + 1];
        for (size_t i = run.last; i >= run.first && !result_.obstacle; --i) {
            const double by = std::lerp(from.y, to.y, (start_[i].x - from.x) / (to.x - from.x)) - side_.points[i].y;
            if (std::abs(by) < 1e-12 * chord_) {
                continue;
            }
            if (can_move(i, by)) {
                move(i, by, Diagnostic(Code::step_straightened, side_.indices[i] + 1, length(by)));
            } else {
                block(i, Diagnostic(Code::stepwise_cannot_straighten, side_.indices[i] + 1));
            }
        }
    }

    void sweep(const ShapeRun& run) {
        if (run.shape == Shape::straight) {
            straighten(run.points);
            return;
        }
        // The user's forward point is where the method stops; a default one must not leave points unchecked.
        const bool chosen = run.forward && side_.indices[*run.forward] == request_.settings.from_point;
        const size_t front = chosen ? *run.forward : run.points.first;
        for (size_t b = run.points.last; b >= front; --b) {
            for (auto failed = failure_at(run, b); failed && !result_.obstacle; failed = failure_at(run, b)) {
                correct(b, run.shape, *failed);
            }
        }
    }

    const FairingRequest& request_;
    GraphSide side_;
    FairingResult& result_;
    Points start_;
    Points world_start_;
    std::vector<double> offsets_;
    double chord_;
    double margin_;
    std::vector<ShapeRun> runs_;
    bool lowering_ = false;
};

} // namespace

FairingResult fair_stepwise(const FairingRequest& request) {
    const auto from_point = request.settings.from_point;
    if (from_point && !IndexRange{1, request.working.size() - 2}.contains(*from_point)) {
        throw Error(Code::forward_point_at_end);
    }
    if (request.settings.make_symmetric) {
        throw Error(Code::needs_optimal_method);
    }
    FairingResult result;
    result.points = clamp_to(request.band, request.measured.points, request.working);
    result.trace = Trace(result.points);
    for (GraphSide& side : graph_sides(request, result.points)) {
        SideSmoother(request, std::move(side), result).smooth();
    }
    return result;
}

} // namespace batten
