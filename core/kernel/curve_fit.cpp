#include "core/kernel/curve_fit.h"

// The one loop of every fit. It minimises, over the control points,
//
//     Σ samples (weight · d² + ρ · stiffness · excess²)  +  Σ terms
//
// where d is a sample's distance along the normal at its foot, and ρ the penalty weight. Each step finds the feet
// anew, linearises every residual, and solves the resulting piecewise quadratic problem, which is banded. A bound
// is approached by raising ρ from step to step. The damping is in proportion to the cost (Yamashita and Fukushima,
// 2001), so a step that has run into a bound is followed by a short one that only corrects it. The constants are
// safeguards: halving or doubling one changes the time taken, and hardly the curve.

namespace batten::kernel {
namespace {

constexpr double least_damped_cost = 0.1;
// In legs of the control polygon.
constexpr double longest_step = 0.4;
constexpr int solver_iterations = 5;
constexpr double damping_after_rise = 10;

// The shorter leg at each control point, by which its moves are measured.
std::vector<double> shorter_legs(PointSpan control) {
    std::vector<double> legs(control.size(), std::numeric_limits<double>::infinity());
    for (size_t i = 1; i < control.size(); ++i) {
        legs[i] = std::max(distance(control[i - 1], control[i]), 1e-9);
        legs[i - 1] = std::min(legs[i - 1], legs[i]);
    }
    return legs;
}

SoftRow distance_row(const SplineSpace& space, const Sample& sample, const Foot& foot, double penalty_weight) {
    const Point normal = left_of(unit(foot.jet.velocity));
    SoftRow row = space.position_row(foot, normal, sample.position);
    row.pull = sample.weight;
    if (sample.limit == 0) {
        row.pull += penalty_weight * sample.stiffness;
    } else if (sample.stiffness > 0) {
        row.stiffness = penalty_weight * sample.stiffness;
        row.high = sample.limit * (sample.limit_along ? std::abs(dot(normal, *sample.limit_along)) : 1.0);
        row.low = -row.high;
    }
    return row;
}

} // namespace

CurveFit::CurveFit(const SplineSpace& space, std::span<const Sample> samples, std::vector<Term> terms,
                   Points control, std::span<const double> parameters, double foot_accuracy)
    : space_(space), samples_(samples), terms_(std::move(terms)), foot_accuracy_(foot_accuracy),
      control_(std::move(control)), feet_(samples.size()), problem_{space.ties(), {}, {}, {}} {
    for (size_t i = 0; i < feet_.size(); ++i) {
        feet_[i].t = parameters[i];
    }
    // Terms add about this many rows for each control point.
    problem_.rows.reserve(samples.size() + (terms_.empty() ? 0 : 20 * control_.size()));
}

std::vector<double> CurveFit::parameters() const {
    std::vector<double> found(feet_.size());
    std::ranges::transform(feet_, found.begin(), &Foot::t);
    return found;
}

void CurveFit::linearise(double penalty_weight) {
    if (linearised_at_ == penalty_weight) {
        return;
    }
    const SpanCurve curve = space_.curve(control_);
    problem_.rows.clear();
    problem_.wide_rows.clear();
    size_t span = 0;
    for (size_t i = 0; i < samples_.size(); ++i) {
        const Sample& sample = samples_[i];
        feet_[i] = sample.pinned_at ? curve.at(*sample.pinned_at, span)
                                    : curve.foot(sample.position, feet_[i].t, span, foot_accuracy_);
        span = feet_[i].span;
        problem_.rows.push_back(distance_row(space_, sample, feet_[i], penalty_weight));
    }
    for (size_t i = 0; i < samples_.size(); ++i) {
        if (const Sample& sample = samples_[i]; sample.pinned_at) {
            problem_.rows.push_back(space_.position_row(feet_[i], unit(feet_[i].jet.velocity), sample.position));
            problem_.rows.back().pull = penalty_weight * sample.stiffness;
        }
    }
    for (const Term& term : terms_) {
        term({space_, control_, curve, feet_, penalty_weight}, problem_);
    }
    cost_ = 0;
    for (const SoftRow& row : problem_.rows) {
        cost_ += row.cost();
    }
    linearised_at_ = penalty_weight;
}

void CurveFit::step(double damping) {
    const std::vector<double> legs = shorter_legs(control_);
    problem_.damping.clear();
    for (const double leg : legs) {
        problem_.damping.insert(problem_.damping.end(), 2, damping * (cost_ + least_damped_cost) / square(leg));
    }
    std::vector<double> step = solve_soft(problem_, solver_iterations).step;
    double longest = longest_step;
    for (size_t i = 0; i < legs.size(); ++i) {
        longest = std::max(longest, norm({step[2 * i], step[2 * i + 1]}) / legs[i]);
    }
    if (std::ranges::all_of(step, [](double value) { return std::isfinite(value); })) {
        std::ranges::transform(step, step.begin(), [&](double value) { return value * longest_step / longest; });
        control_ = stepped(std::move(control_), step);
        linearised_at_.reset();
    }
}

bool CurveFit::minimise(const Schedule& schedule, const JobControl& job, const std::function<bool(int)>& goes_on) {
    const auto at_step = [&](int number, double first, double last) {
        const bool is_last = number > 0 && number + 1 >= schedule.steps;
        return is_last ? last : first * std::pow(last / first, number / std::max(schedule.steps - 1.0, 1.0));
    };
    double caution = 1;
    for (int number = 0; number < schedule.steps; ++number) {
        job.throw_if_stopped();
        linearise(at_step(number, schedule.first_penalty, schedule.last_penalty));
        if (goes_on && !goes_on(number)) {
            return false;
        }
        const double damping = caution * at_step(number, schedule.first_damping, schedule.last_damping);
        if (!schedule.least_gain || linearised_at_ != schedule.last_penalty) {
            step(damping);
            continue;
        }
        auto before = std::tuple(control_, feet_, cost_);
        step(damping);
        linearise(schedule.last_penalty);
        if (const double gain = std::get<double>(before) - cost_; !(gain > -*schedule.least_gain)) {
            std::tie(control_, feet_, cost_) = std::move(before);
            linearised_at_.reset();
            caution *= damping_after_rise;
        } else if (gain < *schedule.least_gain) {
            break;
        }
    }
    linearise(schedule.last_penalty);
    return true;
}

Points through_anchors(const SplineSpace& space, std::span<const Sample> samples, std::vector<Term> terms,
                       Points control, std::span<const double> parameters, double reach) {
    std::vector<Sample> anchors;
    std::vector<double> guesses;
    for (size_t i = 0; i < samples.size(); ++i) {
        if (const Sample& sample = samples[i]; sample.limit == 0 || sample.pinned_at) {
            anchors.push_back({sample.position, 0, sample.limit, 1, sample.limit_along, sample.pinned_at});
            guesses.push_back(parameters[i]);
        }
    }
    CurveFit fit(space, anchors, std::move(terms), std::move(control), guesses, 1e-10);
    fit.minimise({.steps = 6, .first_damping = 1e-11, .last_damping = 1e-11}, {}, [&](int) {
        return fit.cost() > square(1e-13) && fit.cost() < square(reach) * static_cast<double>(anchors.size() + 1);
    });
    return fit.control();
}

} // namespace batten::kernel
