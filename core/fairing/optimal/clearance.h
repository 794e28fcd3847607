#pragma once

#include "core/fairing/optimal/move_problem.h"

namespace batten::optimal {

/// Keeps the two sides of a thin stretch apart. A row between them would break the band structure,
/// so each round lets either side use half of the thickness that can be spared.
class Clearance {
public:
    explicit Clearance(const MoveProblem& problem);

    /// Narrows the bounds for a round that starts from `moves`.
    void narrow(const Moves& moves, Moves& lower, Moves& upper) const;

private:
    struct Facing {
        size_t point;
        size_t segment;
        double share;
        /// From the segment towards the point's own side.
        Point away;
        double least_gap;
    };

    const MoveProblem& problem_;
    std::vector<Facing> facings_;
};

} // namespace batten::optimal
