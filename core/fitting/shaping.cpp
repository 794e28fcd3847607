#include "core/fitting/shaping.h"

#include "core/fitting/costs.h"

#include <numeric>

namespace batten::fitting {
namespace {

// In control points. Lift and moment are priced by the cost's units beyond the first.
constexpr double inflection_price = 10;
constexpr double extremum_price = 5;
constexpr double zigzag_price = 8;
constexpr double lift_price = 0.7;
// For a nose that is twice as sharp as allowed, or more.
constexpr double sharpening_price = 10;

// The walls stiffen from this firmness to 1 in so many rounds, from the course or from an earlier curve.
constexpr int cold_rounds = 8;
constexpr int warm_rounds = 6;
constexpr double cold_firmness = 1e-3;
constexpr double warm_firmness = 1e-2;
constexpr int rounds_before_giving_up = 3;
constexpr double hopeless_strain = 1.6;
// While a promise is narrowly missed, its walls stiffen further.
constexpr int closing_rounds = 3;
constexpr double closable_strain = 1.3;
constexpr double hardening = 5;

// Shares of the cost, for a step as long as a leg of the polygon.
constexpr double first_damping = 1;
constexpr double last_damping = 10;
constexpr double closing_damping = 100;
constexpr double least_cost = 0.1;
// In legs.
constexpr double longest_step = 0.4;
constexpr int solver_iterations = 5;
constexpr size_t quick_samples = 300;
// Times all other blame.
constexpr double anchor_blame = 10;

// The shorter leg at each control point, by which its moves are measured.
std::vector<double> reaches_of(PointSpan control) {
    std::vector<double> reaches(control.size(), std::numeric_limits<double>::infinity());
    for (size_t i = 1; i < control.size(); ++i) {
        reaches[i] = std::max(distance(control[i - 1], control[i]), 1e-9);
        reaches[i - 1] = std::min(reaches[i - 1], reaches[i]);
    }

    return reaches;
}

void set_damping(SoftProblem& problem, std::span<const double> reaches, double damping) {
    problem.damping.clear();
    for (const double reach : reaches) {
        problem.damping.insert(problem.damping.end(), 2, damping / square(reach));
    }
}

// Anchors that crowd a span are missed by too little to cost anything, yet only more knots there can meet them.
void blame_missed_anchors(const SplineAssessment& found, bool periodic, Shaped& shaped) {
    const SpanCurve curve(shaped.spline, periodic);
    const double total = std::accumulate(shaped.blame.begin(), shaped.blame.end(), 0.0);
    double missed = 0;
    for (const size_t i : found.off_anchor) {
        missed += square(found.deviations[i]);
    }
    for (const size_t i : found.off_anchor) {
        shaped.blame[curve.at(found.places[i].t).span] +=
            anchor_blame * total * square(found.deviations[i]) / missed;
    }
}

// The share by which the nose is sharper than allowed, up to 1. A peak can hide between the probes of the costs.
double nose_excess(const Target& target, const SplineAssessment& found) {
    constexpr double allowed = 1.1;
    constexpr double reach = 0.05;
    const Promises& promises = target.promises;
    double peak = 0;
    for (const SplineSample& sample : found.samples) {
        if (promises.profile.is_airfoil() &&
            distance(sample.position, promises.profile.points[promises.axes.nose]) < reach) {
            peak = std::max(peak, std::abs(sample.curvature));
        }
    }
    return std::clamp(peak / (allowed * target.sharpest_nose) - 1, 0.0, 1.0);
}

// Gauss–Newton steps under walls that stiffen. The damping is in proportion to the cost, so that a step which has
// run into a wall is followed by a short one that only corrects it.
class Shaper {
public:
    Shaper(const Target& target, const Layout& layout, const Shaped* start)
        : target_(target), layout_(layout), costs_(target, layout) {
        if (start != nullptr) {
            control_ = layout.nearest_to(start->spline).control;
            feet_ = start->feet;
        } else {
            control_ = layout.follow([&](double t) { return target.course.at(t).position; });
            for (const Waypoint& waypoint : target.waypoints) {
                feet_.push_back(waypoint.home);
            }
        }
    }

    void linearise(double firmness) {
        problem_ = &costs_.linearise(control_, feet_, firmness);
        cost_ = 0;
        for (const SoftRow& row : problem_->rows) {
            cost_ += row.cost();
        }
    }

    [[nodiscard]] double strain() const { return costs_.strain(); }

    void step(double damping) {
        const std::vector<double> reaches = reaches_of(control_);
        set_damping(*problem_, reaches, damping * (cost_ + least_cost));
        std::vector<double> step = solve_soft(*problem_, solver_iterations).step;
        double longest = 0;
        for (size_t i = 0; i < reaches.size(); ++i) {
            longest = std::max(longest, norm({step[2 * i], step[2 * i + 1]}) / reaches[i]);
        }
        if (std::ranges::all_of(step, [](double value) { return std::isfinite(value); })) {
            std::ranges::transform(step, step.begin(),
                                   [&](double value) { return value / std::max(1.0, longest / longest_step); });
            control_ = stepped(std::move(control_), step);
        }
    }

    // Takes the curve as last linearised.
    [[nodiscard]] Shaped finish() {
        Shaped shaped{.strain = strain(), .blame = costs_.by_span()};
        for (const WideRow& row : problem_->wide_rows) {
            shaped.faults += lift_price * std::clamp(std::abs(row.value) * std::sqrt(row.pull) - 1, 0.0, 4.0);
        }
        if (shaped.strain < 2) {
            meet_anchors();
        }
        shaped.spline = {layout_.build().degree, layout_.knots(), control_, {}};
        shaped.feet = feet_;
        return shaped;
    }

private:
    // Newton's method with the shortest steps.
    void meet_anchors() {
        for (int iteration = 0; iteration < 6; ++iteration) {
            SoftProblem& problem = costs_.linearise_anchors(control_, feet_);
            const auto within = [&](double limit) {
                return std::ranges::all_of(problem.rows,
                                           [&](const SoftRow& row) { return std::abs(row.value) < limit; });
            };
            if (within(1e-13) || !within(target_.scale)) {
                break;
            }
            problem.damping.assign(problem.ties.size(), 1e-9);
            control_ = stepped(std::move(control_), solve_soft(problem, 1).step);
        }
    }

    const Target& target_;
    const Layout& layout_;
    Costs costs_;
    Points control_;
    std::vector<double> feet_;
    SoftProblem* problem_ = nullptr;
    double cost_ = 0;
};

} // namespace

void appraise(const Target& target, Shaped& shaped) {
    const size_t samples = target.promises.demands.empty() ? quick_samples : assessment_samples;
    const SplineAssessment found = assess({{shaped.spline}, target.build.periodic}, target.promises, samples);
    shaped.broken.reset();
    if (const auto broken = found.broken()) {
        const auto [first, last] = std::minmax(target.sources[broken->first], target.sources[broken->last]);
        shaped.broken = {first, last};
    }
    if (!found.off_anchor.empty()) {
        blame_missed_anchors(found, target.build.periodic, shaped);
    }
    const auto beyond = [&](size_t count, Runs runs) {
        // A ring's course is cut open, which can hide one.
        const size_t allowed = target.build.periodic ? runs.count - runs.count % 2 : runs.count - 1;
        return static_cast<double>(count - std::min(count, allowed));
    };
    shaped.faults += inflection_price * beyond(found.inflections, target.course.signs()) +
                     extremum_price * beyond(found.extrema, target.course.trends()) +
                     (found.polygon_inflections > found.inflections + 2 ? zigzag_price : 0.0) +
                     sharpening_price * nose_excess(target, found);
}

Shaped shape(const Target& target, const Layout& layout, const Shaped* start, bool may_give_up,
             const JobControl& control) {
    Shaper shaper(target, layout, start);
    const int rounds = start != nullptr ? warm_rounds : cold_rounds;
    const double softest = start != nullptr ? warm_firmness : cold_firmness;
    for (int round = 0; round < rounds; ++round) {
        control.throw_if_stopped();
        const double progress = static_cast<double>(round) / (rounds - 1);
        shaper.linearise(std::pow(softest, 1 - progress));
        if (may_give_up && round >= rounds_before_giving_up && shaper.strain() > hopeless_strain) {
            Shaped shaped = shaper.finish();
            shaped.broken = IndexRange{target.sources.front(), target.sources.back()};
            return shaped;
        }
        shaper.step(first_damping * std::pow(last_damping / first_damping, progress));
    }
    double firmness = 1;
    for (int round = 0;; ++round) {
        control.throw_if_stopped();
        shaper.linearise(firmness);
        const bool is_last = round == closing_rounds || shaper.strain() > closable_strain;
        if (is_last || shaper.strain() < 1) {
            Shaped shaped = shaper.finish();
            appraise(target, shaped);
            if (is_last || !shaped.broken) {
                return shaped;
            }
            shaper.linearise(firmness);
        }
        shaper.step(closing_damping);
        firmness *= hardening;
    }
}

} // namespace batten::fitting
