#include "core/kernel/terms.h"

namespace batten::kernel {
namespace {

// In radians. Under this, the facets by which a CAD kernel draws the two sides of an edge can cross.
constexpr double least_edge_angle = 0.015;

// A derivative of the curve at a node of quadrature.
struct DerivativeNode {
    size_t first_control = 0;
    double weight = 0;
    SpanWeights basis;

    [[nodiscard]] Point value(PointSpan control) const {
        Point sum;
        for (size_t j = 0; j < span_order && first_control + j < control.size(); ++j) {
            sum += basis[j] * control[first_control + j];
        }
        return sum;
    }
};

// Three nodes integrate the square of a quintic's third derivative exactly.
std::vector<DerivativeNode> third_derivative_nodes(const SpanBasis& basis) {
    const double outer = std::sqrt(0.15);
    std::vector<DerivativeNode> nodes;
    for (size_t span = 0; span < basis.span_count(); ++span) {
        const double from = basis.breaks()[span];
        const double width = basis.breaks()[span + 1] - from;
        for (const auto& [share, weight] : {std::pair(0.5 - outer, 5.0), {0.5, 8.0}, {0.5 + outer, 5.0}}) {
            nodes.push_back(
                {basis.first_control(span), weight / 18 * width, basis.weights(span, from + share * width, 3)});
        }
    }
    return nodes;
}

} // namespace

Term line_term(double t, Point point, Point normal, double weight) {
    return [=](const Iterate& at, SoftProblem& problem) {
        problem.rows.emplace_back(at.space.position_row(at.curve.at(t), normal, point)).pull = weight;
    };
}

Term end_tangent_term(size_t end, Point direction, double weight) {
    return [=](const Iterate& at, SoftProblem& problem) {
        const size_t first = end == 0 ? 0 : at.control.size() - 2;
        SoftRow row{.first = 2 * first, .value = cross(direction, at.control[first + 1] - at.control[first])};
        add_slope(row, 0, -left_of(direction));
        add_slope(row, 1, left_of(direction));
        row.pull = at.penalty_weight * weight;
        problem.rows.push_back(row);
    };
}

Term smoothness_term(const SplineSpace& space, double weight) {
    return [nodes = third_derivative_nodes(space.basis()), weight](const Iterate& at, SoftProblem& problem) {
        for (const DerivativeNode& node : nodes) {
            const Point value = node.value(at.control);
            for (const Point axis : {Point{1, 0}, Point{0, 1}}) {
                SoftRow row{
                    .first = 2 * node.first_control, .value = dot(value, axis), .pull = weight * node.weight};
                add_slopes(row, node.basis, axis);
                problem.rows.push_back(row);
            }
        }
    };
}

double third_derivative_energy(const SplineSpace& space, PointSpan control) {
    double sum = 0;
    for (const DerivativeNode& node : third_derivative_nodes(space.basis())) {
        sum += node.weight * square(norm(node.value(control)));
    }
    return sum;
}

Term linear_change_term(Points slopes, double low, double high) {
    return [slopes = std::move(slopes), low, high](const Iterate& at, SoftProblem& problem) {
        WideRow change{std::vector<double>(2 * at.control.size() + SoftRow::width), 0, 1};
        for (size_t i = 0; i < slopes.size(); ++i) {
            if (slopes[i] == Point{}) {
                continue;
            }
            const SoftRow& row = problem.rows[i];
            const double effect = cross(unit(at.feet[i].jet.velocity), slopes[i]);
            change.value += effect * row.value;
            for (size_t j = 0; j < SoftRow::width; ++j) {
                change.slopes[row.first + j] += effect * row.slopes[j];
            }
        }
        change.slopes.resize(2 * at.control.size());
        // A wide row has no bounds of its own. It holds on a little inside them, or it would come and go.
        if (change.value >= 0.9 * high || change.value <= 0.9 * low) {
            change.value -= change.value >= 0.9 * high ? high : low;
            problem.wide_rows.push_back(std::move(change));
        }
    };
}

Term polygon_term(std::vector<double> legs, double leg_weight, Runs turns, double zigzag_stiffness) {
    return [=, legs = std::move(legs)](const Iterate& at, SoftProblem& problem) {
        const auto count = static_cast<double>(at.control.size());
        std::vector<SoftRow> turn_rows;
        std::vector<SignCosts> costs;
        for (size_t i = 0; i + 2 < at.control.size(); ++i) {
            const Point a = at.control[i + 1] - at.control[i];
            const Point b = at.control[i + 2] - at.control[i + 1];
            const Point per_a = a / std::max(dot(a, a), 1e-30);
            const Point per_b = b / std::max(dot(b, b), 1e-30);
            SoftRow growth{.first = 2 * i,
                           .value = std::log((norm(b) + 1e-15) / (norm(a) + 1e-15) * legs[i] / legs[i + 1]),
                           .pull = leg_weight * count};
            add_slope(growth, 0, per_a);
            add_slope(growth, 1, -per_a - per_b);
            add_slope(growth, 2, per_b);
            problem.rows.push_back(growth);
            SoftRow& row = turn_rows.emplace_back(SoftRow{.first = 2 * i, .value = turn(a, b)});
            add_slope(row, 0, left_of(per_a));
            add_slope(row, 1, -left_of(per_a + per_b));
            add_slope(row, 2, left_of(per_b));
            costs.push_back(sign_costs(row.value, 1));
        }
        const std::vector<double> signs = cheapest_signs(costs, turns);
        for (size_t i = 0; i < signs.size(); ++i) {
            if (signs[i] != 0) {
                turn_rows[i].bound_sign(signs[i], zigzag_stiffness * count * std::min(at.penalty_weight, 1.0));
                problem.rows.push_back(turn_rows[i]);
            }
        }
    };
}

// Each side may close half of the gap to the other, at most. Rows that held both sides would not be banded.
Term clearance_term(double thickness, double side) {
    return [=](const Iterate& at, SoftProblem& problem) {
        const Foot start = at.curve.at(0);
        Foot other = at.curve.at(1);
        const double thin = 3 * thickness;
        if (distance(start.jet.position, other.jet.position) > thin ||
            dot(start.jet.velocity, other.jet.velocity) > 0) {
            return;
        }
        for (double t = 1e-4; t < 0.3; t += std::min(2 * t, 0.015)) {
            const Foot one = at.curve.at(t);
            other = at.curve.foot(one.jet.position, other.t, other.span, 1e-7);
            const Point inwards = side * left_of(unit(one.jet.velocity));
            const double gap = dot(other.jet.position - one.jet.position, inwards);
            if (gap > thin) {
                break;
            }
            const double least =
                std::min(least_edge_angle * distance(one.jet.position, start.jet.position), thickness / 5);
            for (const auto& [foot, direction] : {std::pair(one, inwards), {other, -inwards}}) {
                SoftRow& row = problem.rows.emplace_back(at.space.position_row(foot, direction, foot.jet.position));
                row.high = (gap - least) / 2;
                row.stiffness = at.penalty_weight / square(least);
            }
        }
    };
}

} // namespace batten::kernel
