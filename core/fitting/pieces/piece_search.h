#pragma once

#include "core/fitting/pieces/piece_fit.h"

namespace batten::fitting {

/// The curves of one or more pieces on the same knots.
using PieceCandidate = kernel::Candidate<std::vector<FittedPiece>>;

/// The kernel's search for knots, for pieces that share them. The problems must outlive it.
class PieceSearch {
public:
    /// Unless `spans_per_point` is 0, the knots are put at the first problem's points instead.
    PieceSearch(std::vector<const PieceProblem*> problems, size_t spans_per_point, const JobControl& control);

    [[nodiscard]] size_t fewest() const { return search_.fewest(); }
    [[nodiscard]] const PieceCandidate& leanest() const { return search_.best(); }

    /// The best of that count. It does not depend on which other counts have been asked for.
    const PieceCandidate& with_count(size_t count);

private:
    kernel::SplineForm form_;
    /// The first may give up on a hopeless count, and the second never does.
    kernel::KnotSearch<std::vector<FittedPiece>> search_;
    kernel::KnotSearch<std::vector<FittedPiece>> thorough_;
    std::map<size_t, PieceCandidate> asked_;
};

} // namespace batten::fitting
