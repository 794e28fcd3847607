#pragma once

#include "core/fitting/pieces/piece_problem.h"
#include "core/kernel/knot_search.h"

namespace batten::fitting {

/// A piece's curve on given knots.
struct FittedPiece {
    BSpline spline;
    /// The parameter of each sample's foot.
    std::vector<double> feet;
    /// Its price leaves out the control points themselves.
    kernel::Merit merit;
    /// The control points after each step of the solver.
    std::vector<Points> steps;
};

/// The best curve on these breaks that keeps the piece's promises, or one that comes near to. It starts from
/// `start`, which may have other knots, or else from the guide. With `may_give_up`, a hopeless one is left early.
FittedPiece fit_piece(const PieceProblem& problem, std::span<const double> breaks, const FittedPiece* start,
                      bool may_give_up, const JobControl& control);

} // namespace batten::fitting
