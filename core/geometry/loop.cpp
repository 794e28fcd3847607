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

double Loop::turn_at(size_t i, double reach) const {
    return turn(-away(i, false, reach), away(i, true, reach));
}

bool Loop::is_round_at(size_t i, double reach) const {
    return turns_smoothly(turn_at(beyond(i, false, reach), reach), turn_at(i, reach),
                          turn_at(beyond(i, true, reach), reach));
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

std::optional<LoopEdge> Loop::shoulders_at(size_t tip) const {
    constexpr double deepest = 0.06;
    constexpr size_t most_steps = 300;
    const Point chord = unit(p_[tip] - p_[farthest_from(p_, p_[tip])]);
    const double reach = past_noise * size_;
    const auto shoulder = [&](bool forwards) {
        std::optional<size_t> sharpest;
        double most = radians(25);
        size_t i = tip;
        for (size_t steps = 0;
             steps < std::min(p_.size(), most_steps) && dot(p_[tip] - p_[i], chord) < deepest * size_; ++steps) {
            const bool leaves_base = std::abs(dot(away(i, forwards, reach), chord)) > 0.7;
            const double bend = std::abs(turn_at(i, reach));
            // A coarse nose turns less and less, not at one point and then hardly.
            if (bend > most && leaves_base && bend > 6 * std::abs(turn_at(beyond(i, forwards, reach), reach))) {
                most = bend;
                sharpest = i;
            }
            i = beyond(i, forwards, reach);
        }
        return sharpest;
    };
    const auto before = shoulder(false);
    const auto after = shoulder(true);
    if (!before || !after) {
        return std::nullopt;
    }
    const double depth = std::max(dot(p_[tip] - p_[*before], chord), dot(p_[tip] - p_[*after], chord));
    return std::abs(cross(chord, p_[*after] - p_[*before])) > std::max(3 * depth, 10 * reach)
               ? std::optional(
                     LoopEdge{*before, *after, std::abs(turn_at(*before, reach) + turn_at(*after, reach))})
               : std::nullopt;
}

double Loop::edginess(size_t tip) const {
    const LoopEdge tight = edge_at(tip);
    const LoopEdge edge = tight.is_blunt() ? tight : shoulders_at(tip).value_or(tight);
    const double wedge =
        std::abs(turn(away(edge.starts_at, true, 0.12 * size_), away(edge.ends_at, false, 0.12 * size_)));
    // A coarse nose is a corner too, but turns less than a sharp edge.
    const double cornered = edge.is_blunt() ? 1
                            : is_round_at(tip, past_noise * size_)
                                ? 0
                                : std::clamp(degrees(edge.turn) / 60 - 1.5, 0.0, 1.0);
    return 2 * cornered - std::log2(std::max(wedge, radians(5)));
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
