#include "core/fairing/optimal/lift_hold.h"

#include "core/fairing/curve_lift.h"

namespace batten::optimal {
namespace {

// On the scale of the weights in rounds.cpp, and chosen on the same airfoils.
constexpr double lift_weight = 5e5;
constexpr double moment_weight = 1e6;

// The price of each radian by which a span at the trailing edge turns beyond a leeway. A higher one would keep
// inflections that only a turn can remove.
struct TurnPrice {
    double leeway;
    double price;
};
constexpr std::array<TurnPrice, 2> turn_prices{{{radians(0.5), 1e3}, {radians(1.2), 2.5e3}}};
// In chords. The direction of a shorter span is mostly rounding or a hook, and is held less firmly.
constexpr double shortest_firm_span = 0.002;

} // namespace

LiftHold::LiftHold(const MoveProblem& problem) {
    if (problem.hold_lift) {
        hold_forces(problem);
        hold_direction(problem, 0);
        hold_direction(problem, problem.size() - 2);
    }
}

// A section that stays symmetric gains no camber, and its thickness hardly bears on its lift.
void LiftHold::hold_forces(const MoveProblem& problem) {
    const auto slopes = problem.symmetric ? std::nullopt : curve_lift_slopes(problem.base);
    if (!slopes) {
        return;
    }
    for (const auto& [by_place, weight] : {std::pair(&slopes->cl, lift_weight), {&slopes->cm, moment_weight}}) {
        DenseSquare& force = forces_.emplace_back(DenseSquare{Moves(problem.size()), 0, weight});
        for (size_t i = 0; i < problem.size(); ++i) {
            force.slopes[i] = problem.scale * dot((*by_place)[i], problem.directions[i]);
        }
    }
}

void LiftHold::hold_direction(const MoveProblem& problem, size_t span) {
    const Point along = problem.base.points[span + 1] - problem.base.points[span];
    const Points& directions = problem.directions;
    const Form turned = problem.scale / dot(along, along) *
                        Form{span, 2, {-cross(along, directions[span]), cross(along, directions[span + 1])}, 0};
    const double share = std::min(1.0, square(norm(along) / shortest_firm_span));
    for (const auto& [leeway, price] : turn_prices) {
        rows_.emplace_back(turned - leeway, share * price);
        rows_.emplace_back(-1.0 * turned - leeway, share * price);
    }
}

void LiftHold::add_to(BandedQp& qp) const {
    qp.dense_squares = forces_;
    for (const auto& [form, price] : rows_) {
        qp.add_row(form, price);
    }
}

} // namespace batten::optimal
