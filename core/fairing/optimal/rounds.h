#pragma once

#include "core/diagnostic.h"
#include "core/fairing/optimal/clearance.h"
#include "core/fairing/optimal/demands.h"
#include "core/fairing/optimal/lift_hold.h"
#include "core/fairing/optimal/shape_prices.h"
#include "core/job_control.h"

namespace batten::optimal {

/// The outcome of one quadratic program, and what it was for.
struct Round {
    Code purpose{};
    Moves moves;
    /// False if the solver stopped short of the minimum. The moves are within their bounds all the same.
    bool settled = true;
};

/// Solves a move problem by a sequence of banded quadratic programs, each linearised at the last one's solution.
class Rounds {
public:
    Rounds(const MoveProblem& problem, JobControl control);

    [[nodiscard]] const std::vector<Round>& done() const { return done_; }
    [[nodiscard]] const Demands& demands() const { return demands_; }

    /// Finds the least change that meets the demands; says where it fails if it does.
    /// With `keep_signs`, the points without a demand keep the sign of their curvature as far as they can.
    std::optional<IndexRange> meet_demands(bool keep_signs);

    /// Smooths the curvature graph, removes the waves and inflections that the band allows, and polishes the rest.
    void make_fair();

    /// The same with so many rounds of polishing, of which the pattern alone needs none.
    void make_fair(int polishes);

    /// Gives back all the change that the present waves and signs do not need.
    void relax();

private:
    struct Goal {
        Code purpose{};
        /// The weight of smoothness, where 1 is full.
        double smoothing = 0;
        std::optional<Intent> intent;
        double gap = 0;
    };

    [[nodiscard]] BandedQp least_change_program(size_t row_width) const;
    [[nodiscard]] std::vector<double> graph() const;
    void add_smoothing(BandedQp& qp, std::span<const Form> g, double weight) const;
    void add_nose(BandedQp& qp, std::span<const Form> g) const;
    void cap_nose(BandedQp& qp, std::span<const Form> k) const;
    ShapePrices add_prices(BandedQp& qp, std::span<const Form> g, Intent intent) const;
    void add_easing(BandedQp& qp, std::span<const Form> k, const ShapePrices& prices, double weight) const;
    void run(const Goal& goal);
    void solve(BandedQp qp, Code purpose, double gap);

    const MoveProblem& problem_;
    ProfileAxes axes_;
    JobControl control_;
    Clearance clearance_;
    Demands demands_;
    LiftHold lift_hold_;
    std::vector<double> abscissa_;
    /// The runs of points that have a curvature: the inner points between corners.
    std::vector<IndexRange> stretches_;
    Moves moves_;
    /// The curvature that the last round aimed at, around which asinh is linearised.
    std::vector<double> aim_;
    std::vector<Round> done_;
};

} // namespace batten::optimal
