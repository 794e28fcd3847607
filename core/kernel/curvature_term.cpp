#include "core/kernel/curvature_term.h"

#include "core/geometry/curvature.h"

namespace batten::kernel {
namespace {

// How much stiffer a demand is than the pattern.
constexpr double demand_factor = 10;
// How much the expected curvature counts beside the curve's own, in choosing where the runs change.
constexpr double expected_share = 0.1;
// No step changes g by more than this, so a bound that is farther off needs no row.
constexpr double reach_of_step = 0.5;
// Roughness counts by its square up to this second derivative of g.
constexpr double gentle_bend = 1.2;
constexpr size_t fewest_probes = 64;
// A cubic's curvature has a kink at each knot, beside which a wave can hide, so its probes crowd there.
constexpr double knot_crowding = 0.8;

class CurvatureTerm {
public:
    CurvatureTerm(const SplineSpace& space, CurvatureGoal goal) : goal_(std::move(goal)) {
        const SpanBasis& basis = space.basis();
        const size_t steps = std::max(goal_.probes_per_span, fewest_probes / basis.span_count());
        for (size_t span = 0; span < basis.span_count(); ++span) {
            for (size_t step = 0; step <= steps; ++step) {
                const double even = ratio(step, steps);
                const double share =
                    std::lerp(even, even * even * (3 - 2 * even), space.form().degree == 3 ? knot_crowding : 0.0);
                const double t = std::lerp(basis.breaks()[span], basis.breaks()[span + 1], share);
                nodes_.push_back({span, t, basis.weights(span, t, 1), basis.weights(span, t, 2)});
            }
        }
        probes_.resize(nodes_.size());
        graph_.resize(nodes_.size());
    }

    void operator()(const Iterate& at, SoftProblem& problem) {
        for (size_t i = 0; i < nodes_.size(); ++i) {
            const Jet jet = at.curve.on_span(nodes_[i].span, nodes_[i].t);
            probes_[i] = {nodes_[i].t, jet.position};
            graph_[i] = graph_row(nodes_[i], jet);
        }
        if (goal_.describe) {
            goal_.describe(at, probes_);
        }
        add_signs(at.penalty_weight, problem);
        add_caps(at.penalty_weight, problem);
        if (goal_.pattern.slopes) {
            add_slopes(at.penalty_weight, problem);
        }
        if (goal_.roughness_weight > 0) {
            add_roughness(problem);
        }
    }

private:
    // The basis functions' first and second derivatives at a probe.
    struct Node {
        size_t span = 0;
        double t = 0;
        SpanWeights first;
        SpanWeights second;
    };

    static SoftRow graph_row(const Node& node, const Jet& jet) {
        const auto& [position, velocity, acceleration] = jet;
        const double per_speed_squared = 1 / std::max(dot(velocity, velocity), 1e-40);
        const double per_speed_cubed = per_speed_squared * std::sqrt(per_speed_squared);
        const double k = cross(velocity, acceleration) * per_speed_cubed;
        const double root = std::sqrt(1 + k * k);
        SoftRow row{.first = 2 * node.span, .value = std::copysign(std::log(std::abs(k) + root), k)};
        kernel::add_slopes(row, node.first,
                           (-per_speed_cubed * left_of(acceleration) - 3 * k * per_speed_squared * velocity) /
                               root);
        kernel::add_slopes(row, node.second, per_speed_cubed / root * left_of(velocity));
        return row;
    }

    // The pattern is a wish, and stiffens no further once the promises begin to.
    static double stiffening(double penalty_weight, bool demanded) {
        return demanded ? demand_factor * penalty_weight : std::min(penalty_weight, 1.0);
    }

    void add_signs(double penalty_weight, SoftProblem& problem) {
        costs_.clear();
        for (size_t i = 0; i < probes_.size(); ++i) {
            costs_.push_back(sign_costs(graph_[i].value + expected_share * probes_[i].expected, 1));
        }
        const std::vector<double> signs = cheapest_signs(costs_, goal_.pattern.signs);
        for (size_t i = 0; i < probes_.size(); ++i) {
            const std::optional<double> demanded = probes_[i].sign;
            if (!demanded && (signs[i] == 0 || signs[i] * graph_[i].value > reach_of_step)) {
                continue;
            }
            SoftRow& row = problem.rows.emplace_back(graph_[i]);
            const double stiffness = goal_.sign_stiffness / static_cast<double>(probes_.size()) *
                                     stiffening(penalty_weight, demanded.has_value());
            if (demanded == 0) {
                row.pull = stiffness;
            } else {
                row.bound_sign(demanded.value_or(signs[i]), stiffness, demanded ? goal_.least_demanded : 0.0);
            }
        }
    }

    void add_caps(double penalty_weight, SoftProblem& problem) const {
        for (size_t i = 0; i < probes_.size(); ++i) {
            if (const CurvatureProbe& probe = probes_[i]; std::abs(graph_[i].value) > probe.cap - reach_of_step) {
                SoftRow& row = problem.rows.emplace_back(graph_[i]);
                row.high = probe.cap;
                row.low = -probe.cap;
                row.stiffness =
                    probe.cap_stiffness / static_cast<double>(probes_.size()) * stiffening(penalty_weight, false);
            }
        }
    }

    void add_slopes(double penalty_weight, SoftProblem& problem) {
        costs_.clear();
        widths_.clear();
        const size_t first_row = problem.rows.size();
        for (size_t i = 1; i < probes_.size(); ++i) {
            if (nodes_[i - 1].span != nodes_[i].span) {
                continue;
            }
            const CurvatureProbe& from = probes_[i - 1];
            const CurvatureProbe& to = probes_[i];
            SoftRow& row = problem.rows.emplace_back(graph_[i]);
            std::ranges::transform(row.slopes, graph_[i - 1].slopes, row.slopes.begin(), std::minus());
            const double width = widths_.emplace_back(to.t - from.t);
            const bool demanded = from.monotone && to.monotone;
            row.value -= graph_[i - 1].value;
            row.centre = to.expected - from.expected;
            row.pull = goal_.slope_weight / width;
            // The dead band is one of curvature, and so a narrower one of g where that is large.
            row.stiffness = goal_.slope_stiffness * stiffening(penalty_weight, demanded) / width *
                            (1 + square(graph_[i].value));
            costs_.push_back(sign_costs(row.value + expected_share * row.centre, 1 / width));
            costs_.back().may_turn = !demanded;
        }
        const std::vector<double> signs = cheapest_signs(costs_, *goal_.pattern.slopes);
        for (size_t i = 0; i < signs.size(); ++i) {
            if (SoftRow& row = problem.rows[first_row + i]; signs[i] != 0) {
                row.bound_sign(signs[i], row.stiffness, goal_.least_slope * widths_[i]);
            }
        }
    }

    // A sum of sizes, as squares that are weighed anew at each step. Those of gentle bends stay squares.
    void add_roughness(SoftProblem& problem) const {
        const auto width = [&](size_t i) {
            return 2 * distance(probes_[i].position, probes_[i + 1].position) /
                       (probes_[i].unit_length + probes_[i + 1].unit_length) +
                   1e-12;
        };
        for (size_t i = 1; i + 1 < probes_.size(); ++i) {
            if (nodes_[i - 1].span != nodes_[i + 1].span) {
                continue;
            }
            const double before = 1 / width(i - 1);
            const double after = 1 / width(i);
            const auto bend = [&](double a, double b, double c) { return after * (c - b) - before * (b - a); };
            SoftRow row{.first = graph_[i].first,
                        .value = bend(graph_[i - 1].value, graph_[i].value, graph_[i + 1].value)};
            for (size_t j = 0; j < SoftRow::width; ++j) {
                row.slopes[j] = bend(graph_[i - 1].slopes[j], graph_[i].slopes[j], graph_[i + 1].slopes[j]);
            }
            row.pull = goal_.roughness_weight / std::sqrt(square(row.value) + square(gentle_bend / before));
            problem.rows.push_back(row);
        }
    }

    CurvatureGoal goal_;
    std::vector<Node> nodes_;
    std::vector<CurvatureProbe> probes_;
    /// g at each probe.
    std::vector<SoftRow> graph_;
    std::vector<SignCosts> costs_;
    std::vector<double> widths_;
};

} // namespace

Term curvature_term(const SplineSpace& space, CurvatureGoal goal) {
    return CurvatureTerm(space, std::move(goal));
}

CurvaturePattern pattern_of(std::span<const double> curvatures, double band) {
    const std::vector<IndexRange> inflections = find_inflections(curvatures, band);
    const double sharpest = std::ranges::max(curvatures, {}, [](double k) { return std::abs(k); });
    const std::vector<size_t> extrema = find_extrema(curvatures, band);
    return {
        {sign_of(inflections.empty() ? sharpest : curvatures[inflections.front().first]), inflections.size() + 1},
        Runs{sign_of((extrema.empty() ? curvatures.back() : curvatures[extrema.front()]) - curvatures.front()),
             extrema.size() + 1}};
}

} // namespace batten::kernel
