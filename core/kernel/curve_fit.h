#pragma once

#include "core/job_control.h"
#include "core/kernel/spline_space.h"

namespace batten::kernel {

/// A point that the curve should pass near. At a distance d it costs
/// weight · d² + penalty weight · stiffness · (what |d| has beyond `limit`)².
struct Sample {
    Point position;
    double weight = 0;
    /// Half the width of its band; 0 makes it an anchor.
    double limit = std::numeric_limits<double>::infinity();
    double stiffness = 0;
    /// The direction in which the limit counts, if that is not the curve's normal.
    std::optional<Point> limit_along;
    /// The parameter at which its foot stays, if it is not free to slide.
    std::optional<double> pinned_at;
};

/// The curve at which the terms are linearised.
struct Iterate {
    const SplineSpace& space;
    PointSpan control;
    const SpanCurve& curve;
    /// One for each sample.
    std::span<const Foot> feet;
    /// Scales the stiffness of every bound.
    double penalty_weight = 1;
};

/// Adds residuals, each with its Jacobian by the control points and its cost.
using Term = std::function<void(const Iterate&, SoftProblem&)>;

/// A run of steps. The penalty weight and the damping go geometrically from their first values to their last.
struct Schedule {
    int steps = 1;
    double first_penalty = 1;
    double last_penalty = 1;
    /// As shares of the cost, for a step as long as a leg of the control polygon.
    double first_damping = 1;
    double last_damping = 1;
    /// If given, then at the last penalty weight a step that raises the cost is taken back, and one that gains less
    /// than this ends the run.
    std::optional<double> least_gain;
};

/// Damped Gauss–Newton steps on the control points, for the cost of the samples and of some terms. The minimum is
/// local, and the bounds are soft. The space and the samples must outlive it.
class CurveFit {
public:
    /// `parameters` has a guess of each sample's foot. The feet are found to `foot_accuracy` times their spans.
    CurveFit(const SplineSpace& space, std::span<const Sample> samples, std::vector<Term> terms, Points control,
             std::span<const double> parameters, double foot_accuracy = 1e-3);

    /// Runs the schedule, unless `goes_on` returns false before a step, and says whether it was let finish.
    bool minimise(const Schedule& schedule, const JobControl& job, const std::function<bool(int)>& goes_on = {});

    /// Renews the feet and the rows, unless they are those of this weight already.
    void linearise(double penalty_weight);

    [[nodiscard]] const Points& control() const { return control_; }

    // Of the last linearisation:
    [[nodiscard]] const std::vector<Foot>& feet() const { return feet_; }
    [[nodiscard]] std::vector<double> parameters() const;
    /// Its first rows are the samples' distances, one for each: how far to their left the curve runs.
    [[nodiscard]] const SoftProblem& problem() const { return problem_; }
    [[nodiscard]] double cost() const { return cost_; }

private:
    void step(double damping);

    const SplineSpace& space_;
    std::span<const Sample> samples_;
    std::vector<Term> terms_;
    double foot_accuracy_;
    Points control_;
    std::vector<Foot> feet_;
    SoftProblem problem_;
    std::optional<double> linearised_at_;
    double cost_ = 0;
};

/// The least change of the control points that takes the curve through the anchors and pinned places among the
/// samples, to within rounding, by Newton's method. It is not made if one is farther than `reach`.
Points through_anchors(const SplineSpace& space, std::span<const Sample> samples, std::vector<Term> terms,
                       Points control, std::span<const double> parameters, double reach);

} // namespace batten::kernel
