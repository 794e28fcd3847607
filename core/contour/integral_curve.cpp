#include "core/contour/integral_curve.h"

#include "core/contour/kinds.h"
#include "core/numerics/quadrature.h"
#include "core/numerics/scalar_search.h"

namespace batten {
namespace {

using Cubic = std::array<double, 4>;

// Adds two bumps that are orthonormal on [0, 1] and zero at both ends: √30·x(1−x) and √210·x(1−x)(2x−1).
Cubic plus_bumps(const Cubic& q, Point amounts) {
    const double even = std::sqrt(30.0) * amounts.x;
    const double odd = std::sqrt(210.0) * amounts.y;
    return {q[0], q[1] + even - odd, q[2] - even + 3 * odd, q[3] - 2 * odd};
}

// ∫ xᵖ·f·g over [0, 1].
double product_integral(const Cubic& f, const Cubic& g, size_t power = 0) {
    double sum = 0;
    for (size_t i = 0; i < f.size(); ++i) {
        for (size_t j = 0; j < g.size(); ++j) {
            sum += f[i] * g[j] / static_cast<double>(i + j + power + 1);
        }
    }
    return sum;
}

// In the bumps' amounts ∫q² = D is a circle; the solutions are the angles on it at which ∫x·q² = U3.
void add_solutions(double d, double e, const ScaledSpan& span, std::vector<IntegralCurve>& solutions) {
    const Cubic line{d, e - d, 0, 0};
    const Cubic centre = plus_bumps(line, -Point{product_integral(line, plus_bumps({}, {1, 0})),
                                                 product_integral(line, plus_bumps({}, {0, 1}))});
    const double radius_squared = span.slope_drop - product_integral(centre, centre);
    if (radius_squared <= 0) {
        return;
    }
    const auto q_at = [&](double angle) { return plus_bumps(centre, std::sqrt(radius_squared) * heading(angle)); };
    const auto is_above = [&](double angle) {
        const Cubic q = q_at(angle);
        return product_integral(q, q, 1) > span.moment;
    };
    constexpr size_t steps = 360;
    const double step = 2 * pi / steps;
    for (size_t i = 0; i < steps; ++i) {
        // The offset keeps the roots of symmetric spans off the grid.
        const double from = (static_cast<double>(i) + 0.37) * step;
        if (is_above(from) == is_above(from + step)) {
            continue;
        }
        const IntegralCurve curve{
            q_at(is_above(from) ? bisect(from + step, from, is_above) : bisect(from, from + step, is_above))};
        // When d or e is 0, q and −q both turn up, and are the same curve.
        const auto is_same = [&](const IntegralCurve& other) {
            return std::all_of(gauss_8.begin(), gauss_8.end(), [&](QuadratureNode node) {
                return std::abs(curve.second_at(node.position) - other.second_at(node.position)) <
                       1e-9 * span.slope_drop;
            });
        };
        if (std::none_of(solutions.begin(), solutions.end(), is_same)) {
            solutions.push_back(curve);
        }
    }
}

struct ChordGraph {
    Frame frame;
    /// −1 if the span had to be mirrored to bend the way the method wants.
    double up = 1;
    double start_slope = 0;
    ScaledSpan span;
};

ChordGraph over_chord(const Contour& guide, size_t span) {
    const CurvePoint from = guide.at(guide.station_of(span));
    const CurvePoint to = guide.before(guide.station_of(span + 1));
    const Frame frame{from.position, to.position - from.position};
    const double up = -sign_of(wrapped(to.angle - from.angle));
    const auto graph_point = [&](const CurvePoint& end, double x) {
        const double angle = turn(frame.axis, heading(end.angle));
        return GraphPoint{
            {x, 0}, up * std::tan(angle), up * end.curvature * norm(frame.axis) / std::pow(std::cos(angle), 3)};
    };
    return {frame, up, graph_point(from, 0).slope, scaled_span(graph_point(from, 0), graph_point(to, 1))};
}

Diagnostic why_none(const Contour& guide, size_t span) {
    const auto failed = failed_criterion(over_chord(guide, span).span);
    if (failed == Criterion::u1 || failed == Criterion::u2) {
        return Diagnostic(Code::integral_inflects, span + 1);
    }
    return failed ? Diagnostic(Code::integral_fails_criterion, span + 1, std::string(name_of(*failed)))
                  : Diagnostic(Code::integral_no_solution, span + 1);
}

} // namespace

double IntegralCurve::variation() const {
    constexpr size_t steps = 64;
    double total = 0;
    for (size_t i = 0; i < steps; ++i) {
        total += std::abs(second_at(ratio(i + 1, steps)) - second_at(ratio(i, steps)));
    }
    return total;
}

Bezier IntegralCurve::graph(double start_slope) const {
    constexpr size_t degree = 8;
    std::array<double, degree + 1> powers{0, start_slope};
    for (size_t i = 0; i < q.size(); ++i) {
        for (size_t j = 0; j < q.size(); ++j) {
            powers[i + j + 2] -= q[i] * q[j] / static_cast<double>((i + j + 1) * (i + j + 2));
        }
    }
    Bezier curve;
    for (size_t i = 0; i <= degree; ++i) {
        double y = 0;
        double share = 1;
        for (size_t power = 1; power <= i; ++power) {
            share *= ratio(i + 1 - power, degree + 1 - power);
            y += share * powers[power];
        }
        curve.control.push_back({ratio(i, degree), y});
    }
    return curve;
}

std::vector<IntegralCurve> integral_curves(const ScaledSpan& span) {
    std::vector<IntegralCurve> solutions;
    if (span.start_second <= 0 && span.end_second <= 0) {
        for (const double sign : {1.0, -1.0}) {
            add_solutions(std::sqrt(-span.start_second), sign * std::sqrt(-span.end_second), span, solutions);
        }
    }
    std::stable_sort(solutions.begin(), solutions.end(),
                     [](const auto& a, const auto& b) { return a.variation() < b.variation(); });
    return solutions;
}

std::vector<Bezier> integral_solutions(const Contour& guide, size_t span) {
    const ChordGraph graph = over_chord(guide, span);
    std::vector<Bezier> curves;
    for (const IntegralCurve& solution : integral_curves(graph.span)) {
        Bezier& curve = curves.emplace_back(solution.graph(graph.start_slope));
        for (Point& p : curve.control) {
            p = graph.frame.to_world(Point{p.x, graph.up * p.y});
        }
    }
    return curves;
}

Contour integral_contour(const Contour& guide, size_t solution, const JobControl& control) {
    Contour contour(guide.profile());
    Diagnostics missing;
    for (size_t i = 0; i < guide.span_count(); ++i) {
        control.throw_if_stopped();
        const std::vector<Bezier> curves = integral_solutions(guide, i);
        if (curves.empty()) {
            missing.push_back(why_none(guide, i));
            contour.add_span(guide.pieces_of(i));
        } else {
            contour.add_span(std::array<Piece, 1>{curves[std::min(solution, curves.size() - 1)]});
        }
    }
    if (missing.size() == guide.span_count()) {
        throw Error(missing.front());
    }
    contour.notes = guide.notes;
    contour.notes.insert(contour.notes.end(), missing.begin(), missing.end());
    if (!missing.empty()) {
        contour.notes.emplace_back(Code::integral_filled_in, missing.size());
    }
    return contour;
}

} // namespace batten
