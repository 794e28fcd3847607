#pragma once

#include "core/fairing/optimal/move_problem.h"
#include "core/numerics/banded_qp.h"

namespace batten::optimal {

/// The user's hard demands as conditions on the curvature.
class Demands {
public:
    explicit Demands(const MoveProblem& problem);

    [[nodiscard]] bool empty() const { return signs_.empty() && monotone_.empty(); }

    /// Whether the conditions are exactly linear in the moves, so that failing them proves they cannot be met.
    [[nodiscard]] bool are_linear() const { return problem_.vertical && monotone_.empty(); }

    /// Adds the conditions, linearised at `moves`. They are priced far above all else rather than hard,
    /// so that an impossible demand still gives a solution, which shows where it fails.
    void add_to(BandedQp& qp, const Moves& moves) const;

    /// The stretch around the worst failure, if a demand fails at `points`.
    [[nodiscard]] std::optional<IndexRange> unmet_at(PointSpan points) const;

    /// Reverses the direction of the monotone demand at `where`, once. False if there is none left to try.
    bool try_other_direction(IndexRange where);

private:
    struct Monotone {
        IndexRange points;
        double direction;
        bool reversed;
    };

    template <typename Value, typename Visit>
    void for_each_condition(PointSpan points, std::span<const Value> sign_curvatures,
                            std::span<const Value> curvatures, const Visit& visit) const;

    const MoveProblem& problem_;
    std::vector<std::pair<size_t, Shape>> signs_;
    std::vector<Monotone> monotone_;
};

} // namespace batten::optimal
