#include "core/fitting/pieces/piece_fit.h"

#include "core/kernel/terms.h"

#include <numeric>

// A fit within a tolerance. With g = asinh(curvature × chord), the kernel minimises
//
//     the samples' weighted squares, and what they have beyond their bands; see sample_choice.cpp
//   + the mean squares of g and of its slope, where they go against the guide's pattern or a demand
//   + the roughness of g (faithful), or the mean square of its slope less the guide's (the other objectives)
//   + what g has beyond the measured nose's, or far beyond the guide's: a curl where a leg has shrunk
//   + the unevenness and the zigzag of the control polygon
//   + the squared changes of what is held; see held_quantities.h.
//
// The weights stand beside 1 for the mean square distance in tolerances. They and the prices come from an evolution
// strategy on real airfoils at the default tolerance, which sought few waves, small moves and few control points.

namespace batten::fitting {
namespace {

struct Tuning {
    double sign_stiffness = 0;
    double slope_stiffness = 0;
    double slope_weight = 0;
    /// The least slope of g, where it has enough variation to afford it.
    double least_slope = 0;
    double leg_weight = 0;
    double zigzag_stiffness = 0;
    /// From the guide, and from an earlier curve.
    kernel::Schedule cold_start;
    kernel::Schedule warm_start;
};

constexpr Tuning lean_tuning{.sign_stiffness = 1e6,
                             .slope_stiffness = 150,
                             .slope_weight = 0.006,
                             .least_slope = 0.1,
                             .leg_weight = 0.02,
                             .zigzag_stiffness = 400,
                             .cold_start = {8, 1e-3, 1, 1, 10},
                             .warm_start = {6, 1e-2, 1, 1, 10}};
// Its samples weigh far more, and it has farther to go from the guide.
constexpr Tuning faithful_tuning{.sign_stiffness = 8e7,
                                 .slope_stiffness = 16000,
                                 .leg_weight = 0.012,
                                 .zigzag_stiffness = 6000,
                                 .cold_start = {9, 6e-3, 1, 0.09, 0.2},
                                 .warm_start = {5, 2e-3, 1, 0.09, 0.2}};
// In χ².
constexpr double roughness_weight = 1.0;
constexpr double least_slope_share = 0.02;
constexpr double curl_stiffness = 3000;
constexpr double curl_room = 1.5;
constexpr double nose_stiffness = 1e5;
constexpr double nose_room = 0.03;
// In chords: where the nose may have its peak, and the length at it that is one unit along the graph of g.
constexpr double peak_room = 0.025;
constexpr double nose_length = 0.02;
// In tolerances: an anchor that is missed by less can be met at the end without harm.
constexpr double anchor_room = 0.2;

// In control points. What is held is priced by its units beyond the first, and the nose for being twice as sharp.
constexpr double inflection_price = 10;
constexpr double extremum_price = 5;
constexpr double zigzag_price = 8;
constexpr double held_price = 0.7;
constexpr double sharpening_price = 10;
// Of the faithful objective, for each factor e by which χ² exceeds what is enough. Far under that, fewer control
// points are tried.
constexpr double misfit_price = 18;
constexpr double enough_chi_square = 100;
constexpr double slack_share = 0.1;

constexpr int steps_before_giving_up = 3;
constexpr double hopeless_violation = 1.6;
// While a promise is narrowly missed, the penalty weight goes on through these values, in short steps.
constexpr std::array closing_penalties{1.0, 5.0, 25.0, 125.0};
constexpr double closing_damping = 100;
constexpr double closable_violation = 1.3;

constexpr size_t quick_samples = 300;
// Times all other cost.
constexpr double missed_anchor_cost = 10;

const Tuning& tuning_of(const PieceProblem& problem) {
    return problem.chi_square_cost ? faithful_tuning : lean_tuning;
}

// A demand reaches from the last probe before its first point to the first one after its last.
void mark_demands(const PieceProblem& problem, std::span<const Foot> feet,
                  std::span<kernel::CurvatureProbe> probes) {
    const double side = problem.promises.axes.convex_side;
    std::optional<size_t> previous;
    for (size_t i = 0; i < feet.size(); ++i) {
        if (!problem.samples[i].tolerance) {
            continue;
        }
        const PointDemand& demand = problem.samples[i].demand;
        const PointDemand& before = problem.samples[previous.value_or(i)].demand;
        auto probe = std::ranges::lower_bound(probes, feet[previous.value_or(i)].t, {}, &kernel::CurvatureProbe::t);
        for (probe -= probe == probes.begin() ? 0 : 1; previous && probe != probes.end(); ++probe) {
            if (demand.sign && demand.sign == before.sign) {
                probe->sign = demand.sign == Shape::convex ? side : demand.sign == Shape::concave ? -side : 0.0;
            }
            probe->monotone = probe->monotone || (demand.monotone && before.monotone);
            if (probe->t >= feet[i].t) {
                break;
            }
        }
        previous = i;
    }
}

void describe_probes(const PieceProblem& problem, std::span<const Foot> feet,
                     std::span<kernel::CurvatureProbe> probes) {
    const Promises& promises = problem.promises;
    if (!promises.demands.empty()) {
        mark_demands(problem, feet, probes);
    }
    const double nose_cap = std::asinh(problem.sharpest_nose) + nose_room;
    size_t before = 0;
    for (kernel::CurvatureProbe& probe : probes) {
        while (before + 2 < feet.size() && feet[before + 1].t <= probe.t) {
            ++before;
        }
        const double width = feet[before + 1].t - feet[before].t;
        const double share = width > 0 ? std::clamp((probe.t - feet[before].t) / width, 0.0, 1.0) : 0.0;
        probe.expected =
            problem.guide.at(std::lerp(problem.samples[before].station, problem.samples[before + 1].station, share))
                .graph;
        probe.cap = std::abs(probe.expected) + curl_room;
        probe.cap_stiffness = curl_stiffness;
        const double from_nose = promises.profile.is_airfoil()
                                     ? distance(probe.position, promises.profile.points[promises.axes.nose])
                                     : 10 * nose_length;
        probe.unit_length = std::sqrt(square(from_nose) + square(nose_length));
        if (from_nose < peak_room) {
            probe.monotone = false;
            if (nose_cap < probe.cap) {
                probe.cap = nose_cap;
                probe.cap_stiffness = nose_stiffness;
            }
        }
    }
}

std::vector<kernel::Term> tangent_terms(const PieceProblem& problem, double weight) {
    std::vector<kernel::Term> terms;
    for (size_t end = 0; end < 2; ++end) {
        if (const std::optional<Point>& direction = problem.end_tangents.at(end)) {
            terms.push_back(kernel::end_tangent_term(end, *direction, weight));
        }
    }
    return terms;
}

// The lengths that the polygon's legs have on the guide.
std::vector<double> legs_on_guide(const PieceProblem& problem, const kernel::SplineSpace& space) {
    const auto on_guide = [&](size_t control) {
        const double t = space.greville(control);
        return problem.guide.at(problem.form.periodic ? t - std::floor(t) : t).position;
    };
    std::vector<double> legs;
    for (size_t i = 0; i + 1 < space.control_count(); ++i) {
        legs.push_back(std::max(distance(on_guide(i), on_guide(i + 1)), 1e-12));
    }
    return legs;
}

std::vector<kernel::Term> terms_of(const PieceProblem& problem, const kernel::SplineSpace& space) {
    const kernel::CurvaturePattern& pattern = problem.guide.pattern();
    const Tuning& tuning = tuning_of(problem);
    std::vector<kernel::Term> terms = tangent_terms(problem, tuning.sign_stiffness / problem.scale);
    terms.push_back(kernel::curvature_term(
        space, {.pattern = pattern,
                .sign_stiffness = tuning.sign_stiffness,
                .slope_stiffness = tuning.slope_stiffness,
                .slope_weight = tuning.slope_weight,
                .roughness_weight = roughness_weight * problem.chi_square_cost.value_or(0),
                .least_slope = std::min(least_slope_share * problem.guide.graph_variation(),
                                        (problem.is_blended ? lean_tuning : tuning).least_slope),
                .least_demanded = std::asinh(problem.least_curvature),
                .probes_per_span = problem.promises.demands.empty() ? 6U : 12U,
                .describe = [&](const kernel::Iterate& at, std::span<kernel::CurvatureProbe> probes) {
                    describe_probes(problem, at.feet, probes);
                }}));
    if (!problem.form.periodic && !problem.promises.may_cross) {
        terms.push_back(kernel::clearance_term(problem.scale, problem.promises.axes.convex_side));
    }
    for (const auto& [slopes, low, high] : problem.held) {
        terms.push_back(kernel::linear_change_term(slopes, low, high));
    }
    terms.push_back(kernel::polygon_term(legs_on_guide(problem, space), tuning.leg_weight, pattern.signs,
                                         tuning.zigzag_stiffness));
    return terms;
}

// The greatest distance of a measured point, in its tolerances.
double violation_of(const PieceProblem& problem, const kernel::CurveFit& fit) {
    double worst = 0;
    for (size_t i = 0; i < problem.samples.size(); ++i) {
        const SoftRow& row = fit.problem().rows[i];
        if (const auto& [sample, station, tolerance, demand, points] = problem.samples[i]; tolerance) {
            const double room =
                *tolerance == 0 ? anchor_room * problem.scale : row.high * *tolerance / sample.limit;
            worst = std::isfinite(room) ? std::max(worst, std::abs(row.value) / room) : worst;
        }
    }
    return worst;
}

// The share by which the nose is sharper than allowed, up to 1. A peak can hide between the probes.
double nose_excess(const PieceProblem& problem, const SplineAssessment& found) {
    constexpr double allowed = 1.1;
    const Promises& promises = problem.promises;
    double peak = 0;
    for (const SplineSample& sample : found.samples) {
        if (promises.profile.is_airfoil() &&
            distance(sample.position, promises.profile.points[promises.axes.nose]) < 2 * peak_room) {
            peak = std::max(peak, std::abs(sample.curvature));
        }
    }
    return std::clamp(peak / (allowed * problem.sharpest_nose) - 1, 0.0, 1.0);
}

// What the kernel's own rows say of the curve.
kernel::Merit merit_of_rows(const PieceProblem& problem, const kernel::CurveFit& fit, size_t spans) {
    kernel::Merit merit{.feasible = false, .violation = violation_of(problem, fit), .price_floor = 0};
    merit.span_costs.resize(spans);
    // The polygon's rows reach over three control points, and belong to no span.
    for (const SoftRow& row : fit.problem().rows) {
        merit.span_costs[std::min(row.first / 2, spans - 1)] +=
            row.slopes[6] == 0 && row.slopes[7] == 0 ? 0.0 : row.cost();
    }
    for (const WideRow& row : fit.problem().wide_rows) {
        merit.price += held_price * std::clamp(std::abs(row.value) * std::sqrt(row.pull) - 1, 0.0, 4.0);
    }
    if (problem.chi_square_cost) {
        double misfit = 0;
        for (size_t i = 0; i < problem.samples.size(); ++i) {
            misfit += problem.samples[i].sample.weight * square(fit.problem().rows[i].value);
        }
        const double share = misfit / *problem.chi_square_cost / enough_chi_square;
        merit.price += misfit_price * std::log(std::max(share, 1.0));
        merit.has_slack = share < slack_share;
    }
    return merit;
}

// Adds what only a closer look at the finished curve shows.
void appraise(const PieceProblem& problem, FittedPiece& fitted) {
    const bool periodic = problem.form.periodic;
    const size_t samples = problem.promises.demands.empty() ? quick_samples : assessment_samples;
    const SplineAssessment found = assess({{fitted.spline}, periodic}, problem.promises, samples);
    kernel::Merit& merit = fitted.merit;
    merit.feasible = !found.broken();
    // Anchors that crowd a span are missed by too little to cost anything, yet only more knots there can meet them.
    const double total = std::accumulate(merit.span_costs.begin(), merit.span_costs.end(), 0.0);
    for (const size_t i : found.off_anchor) {
        merit.span_costs[SpanCurve(fitted.spline, periodic).at(found.places[i].t).span] +=
            missed_anchor_cost * total / static_cast<double>(found.off_anchor.size());
    }
    const auto beyond = [&](size_t count, kernel::Runs runs) {
        // A ring's guide is cut open, which can hide one.
        const size_t allowed = periodic ? runs.count - runs.count % 2 : runs.count - 1;
        return static_cast<double>(count - std::min(count, allowed));
    };
    merit.price += inflection_price * beyond(found.inflections, problem.guide.pattern().signs) +
                   extremum_price * beyond(found.extrema, *problem.guide.pattern().slopes) +
                   (found.polygon_inflections > found.inflections + 2 ? zigzag_price : 0.0) +
                   sharpening_price * nose_excess(problem, found);
}

} // namespace

FittedPiece fit_piece(const PieceProblem& problem, std::span<const double> breaks, const FittedPiece* start,
                      bool may_give_up, const JobControl& control) {
    const kernel::SplineSpace space(problem.form, breaks);
    std::vector<kernel::Sample> samples;
    std::vector<double> stations;
    for (const GuidedSample& guided : problem.samples) {
        samples.push_back(guided.sample);
        stations.push_back(guided.station);
    }
    kernel::CurveFit fit(space, samples, terms_of(problem, space),
                         start != nullptr ? space.nearest_to(start->spline).control
                                          : space.follow([&](double t) { return problem.guide.at(t).position; }),
                         start != nullptr ? start->feet : stations);
    FittedPiece fitted;
    const auto goes_on = [&](int step) {
        fitted.steps.push_back(fit.control());
        return !may_give_up || step < steps_before_giving_up || violation_of(problem, fit) < hopeless_violation;
    };
    fit.minimise(start != nullptr ? tuning_of(problem).warm_start : tuning_of(problem).cold_start, control,
                 goes_on);
    for (size_t round = 0; round < closing_penalties.size(); ++round) {
        if (round > 0) {
            fit.minimise({1, closing_penalties.at(round - 1), closing_penalties.at(round), closing_damping},
                         control, goes_on);
        }
        fitted.feet = fit.parameters();
        fitted.merit = merit_of_rows(problem, fit, space.basis().span_count());
        fitted.spline = space.spline(fit.control());
        if (fitted.merit.violation < 1) {
            fitted.spline.control = kernel::through_anchors(space, samples, tangent_terms(problem, 1),
                                                            fit.control(), fitted.feet, problem.scale);
            appraise(problem, fitted);
        }
        if (fitted.merit.feasible || fitted.merit.violation > closable_violation) {
            break;
        }
    }
    return fitted;
}

} // namespace batten::fitting
