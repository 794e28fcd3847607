#include "core/geometry/loop.h"

#include "core/geometry/corners.h"
#include "core/geometry/polyline.h"

namespace batten {

Loop::Loop(PointSpan points) : p_(points) {
    tips_[0] = farthest_from(points, points[farthest_from(points, points[0])]);
    tips_[1] = farthest_from(points, points[tips_[0]]);
    size_ = distance(points[tips_[0]], points[tips_[1]]);
}

size_t Loop::beyond(size_t i, bool forwards, double reach) const {
    size_t j = next(i, forwards);
    for (size_t steps = 0; steps < p_.size() && distance(p_[j], p_[i]) < reach; ++steps) {
        j = next(j, forwards);
    }
    return j;
}

Point Loop::away(size_t i, bool forwards, double reach) const {
    return unit(p_[beyond(i, forwards, reach)] - p_[i]);
}

bool Loop::is_round_at(size_t i, double reach) const {
    const auto turn_at = [&](size_t j) { return turn(-away(j, false, reach), away(j, true, reach)); };
    return turns_smoothly(turn_at(beyond(i, false, reach)), turn_at(i), turn_at(beyond(i, true, reach)));
}

double Loop::wedge(size_t tip) const {
    return std::abs(turn(away(tip, true, 0.12 * size_), away(tip, false, 0.12 * size_)));
}

LoopEdge Loop::edge_at(size_t tip) const {
    const Point chord = unit(p_[tips_[0]] - p_[tips_[1]]);
    const double reach = past_noise * size_;
    LoopEdge best{tip, tip, pi - std::abs(turn(away(tip, true, reach), away(tip, false, reach)))};
    for (const bool forwards : {true, false}) {
        size_t end = next(tip, forwards);
        // A base that was rounded off or probed is not quite straight.
        for (size_t steps = 0; steps < p_.size() && dot(away(end, forwards, 0), unit(p_[end] - p_[tip])) > 0.97;
             ++steps) {
            end = next(end, forwards);
        }
        const Point across = unit(p_[end] - p_[tip]);
        const double first = turn(-away(tip, !forwards, reach), across);
        const double second = turn(across, away(end, forwards, reach));
        // Noise among close points makes corners too, but in a zigzag or a curl.
        const double both = std::abs(first + second);
        if (first * second > 0 && std::min(std::abs(first), std::abs(second)) > radians(40) &&
            both < radians(225) && std::abs(dot(across, chord)) < 0.77 && both > best.turn - 1e-9) {
            best = {forwards ? tip : end, forwards ? end : tip, both};
        }
    }
    return best;
}

bool Loop::is_ruled(const LoopEdge& edge) const {
    const Point from = p_[edge.ends_at];
    const Point to = p_[edge.starts_at];
    bool has_inner = false;
    for (size_t i = edge.ends_at; i != edge.starts_at; i = next(i, true)) {
        if (distance_to_segment(p_[i], from, to) > 0.01 * distance(from, to)) {
            return false;
        }
        has_inner = has_inner || std::abs(foot_on_segment(p_[i], from, to) - 0.5) < 0.4;
    }
    return has_inner;
}

std::vector<size_t> Loop::opened_at(const LoopEdge& edge) const {
    std::vector<size_t> order{edge.starts_at};
    while (order.size() == 1 || order.back() != edge.ends_at) {
        order.push_back(next(order.back(), true));
    }
    return order;
}

} // namespace batten
