#pragma once

#include "core/diagnostic.h"
#include "core/geometry/point.h"

namespace batten {

struct Move {
    size_t point = 0;
    Point to;
};

/// One real step of a solver, or several neighbouring ones once the trace is full.
struct TraceStep {
    /// The sweep or round, from 1.
    size_t sweep = 1;
    /// Why the step, or the last of the merged ones, was taken.
    Diagnostic reason;
    std::vector<Move> moves;
    size_t merged = 1;
};

/// A solver's steps as changes to the points it started from. Its memory is bounded: when it is full,
/// neighbouring steps are merged in pairs, so every frame is still a state that the solver was in.
class Trace {
public:
    static constexpr size_t most_steps = 20'000;
    static constexpr size_t most_moves = 1'000'000;

    Trace() = default;
    explicit Trace(Points start) : start_(std::move(start)) {}

    void add(TraceStep step);
    /// Adds the step from `before` to `after`.
    void add(size_t sweep, Diagnostic reason, PointSpan before, PointSpan after);

    [[nodiscard]] const std::vector<TraceStep>& steps() const { return steps_; }

    /// The points after `count` steps.
    [[nodiscard]] Points points_after(size_t count) const;

private:
    void halve();

    Points start_;
    std::vector<TraceStep> steps_;
    size_t moves_ = 0;
    size_t stride_ = 1;
};

} // namespace batten
