#pragma once

#include "core/fairing/optimal/move_problem.h"
#include "core/numerics/banded_qp.h"

namespace batten::optimal {

/// Keeps an airfoil flying as it did. Lift and moment are nearly linear in the moves, so each is one dense square;
/// the directions in which the sides leave the trailing edge are rows. All have a finite price, so that they never
/// stand in the way of a bound or a demand.
class LiftHold {
public:
    /// Holds nothing unless the problem asks for it.
    explicit LiftHold(const MoveProblem& problem);

    void add_to(BandedQp& qp) const;

private:
    void hold_forces(const MoveProblem& problem);
    void hold_direction(const MoveProblem& problem, size_t span);

    std::vector<DenseSquare> forces_;
    /// Each asks for a form ≤ 0, at a price.
    std::vector<std::pair<Form, double>> rows_;
};

} // namespace batten::optimal
