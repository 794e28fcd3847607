#include "core/fairing/trace.h"

namespace batten {
namespace {

// Both lists of moves are ascending by point; the later move of a point replaces the earlier.
void absorb(TraceStep& earlier, TraceStep&& later) {
    std::vector<Move> moves;
    std::set_union(later.moves.begin(), later.moves.end(), earlier.moves.begin(), earlier.moves.end(),
                   std::back_inserter(moves), [](const Move& a, const Move& b) { return a.point < b.point; });
    earlier = {later.sweep, std::move(later.reason), std::move(moves), earlier.merged + later.merged};
}

} // namespace

void Trace::add(TraceStep step) {
    if (!steps_.empty() && steps_.back().merged < stride_) {
        moves_ -= steps_.back().moves.size();
        absorb(steps_.back(), std::move(step));
    } else {
        steps_.push_back(std::move(step));
    }
    moves_ += steps_.back().moves.size();
    while (steps_.size() > 1 && (steps_.size() > most_steps || moves_ > most_moves)) {
        halve();
    }
}

void Trace::add(size_t sweep, Diagnostic reason, PointSpan before, PointSpan after) {
    TraceStep step{sweep, std::move(reason), {}, 1};
    for (size_t i = 0; i < after.size(); ++i) {
        if (after[i] != before[i]) {
            step.moves.push_back({i, after[i]});
        }
    }
    add(std::move(step));
}

void Trace::halve() {
    std::vector<TraceStep> halved;
    moves_ = 0;
    for (size_t i = 0; i < steps_.size(); i += 2) {
        halved.push_back(std::move(steps_[i]));
        if (i + 1 < steps_.size()) {
            absorb(halved.back(), std::move(steps_[i + 1]));
        }
        moves_ += halved.back().moves.size();
    }
    steps_ = std::move(halved);
    stride_ *= 2;
}

Points Trace::points_after(size_t count) const {
    Points points = start_;
    for (const TraceStep& step : std::span(steps_).first(std::min(count, steps_.size()))) {
        for (const Move& move : step.moves) {
            points[move.point] = move.to;
        }
    }
    return points;
}

} // namespace batten
