#include "core/numerics/spline_fit.h"

#include "core/numerics/band_matrix.h"

namespace batten {
namespace {

Points solve_for_points(BandMatrix& matrix, PointSpan right_side) {
    matrix.factor();
    Points solution(right_side.size());
    for (const auto coordinate : {&Point::x, &Point::y}) {
        std::vector<double> values;
        for (const Point& p : right_side) {
            values.push_back(p.*coordinate);
        }
        values = matrix.solve(std::move(values));
        for (size_t i = 0; i < values.size(); ++i) {
            solution[i].*coordinate = values[i];
        }
    }
    return solution;
}

BSpline least_squares_spline(PointSpan points, std::span<const double> parameters, std::span<const double> weights,
                             std::span<const double> breaks, size_t degree, double stiffness) {
    BSpline spline{degree, std::vector<double>(degree, breaks.front()), {}, {}};
    spline.knots.insert(spline.knots.end(), breaks.begin(), breaks.end());
    spline.knots.insert(spline.knots.end(), degree, breaks.back());
    const size_t count = spline.knots.size() - degree - 1;
    BandMatrix normal(count, degree + 1);
    Points right_side(count);
    for (size_t i = 0; i < points.size(); ++i) {
        const Basis basis = spline.basis(parameters[i]);
        const double weight = weights.empty() ? 1.0 : weights[i];
        normal.add_outer_product(basis.first, std::span(basis.values).first(degree + 1), weight);
        for (size_t j = 0; j <= degree; ++j) {
            right_side[basis.first + j] += weight * basis.values[j] * (points[i] - points[0]);
        }
    }
    for (size_t i = 1; stiffness > 0 && i + 1 < count; ++i) {
        const double before = spline.knots[i + degree] - spline.knots[i];
        const double after = spline.knots[i + degree + 1] - spline.knots[i + 1];
        normal.add_outer_product(i - 1, std::array{after, -before - after, before},
                                 stiffness / square(before + after));
    }
    spline.control = solve_for_points(normal, right_side);
    for (Point& p : spline.control) {
        p += points[0];
    }
    return spline;
}

} // namespace

BSpline fit_spline(PointSpan points, std::span<const double> parameters, std::span<const double> weights,
                   std::span<const double> breaks, size_t degree) {
    return least_squares_spline(points, parameters, weights, breaks, degree, 1e-7);
}

BSpline interpolate_spline(PointSpan points, std::span<const double> parameters, size_t degree) {
    std::vector<double> breaks{parameters.front()};
    for (size_t i = degree / 2 + 1; i + degree / 2 + 1 < points.size(); ++i) {
        breaks.push_back(parameters[i]);
    }
    breaks.push_back(parameters.back());
    return least_squares_spline(points, parameters, {}, breaks, std::min(degree, points.size() - 1), 0);
}

Points cubic_second_derivatives(PointSpan points, std::span<const double> parameters,
                                std::optional<Point> start_velocity, std::optional<Point> end_velocity) {
    const size_t last = points.size() - 1;
    BandMatrix matrix(points.size(), 2);
    Points right_side(points.size());
    for (size_t i = 0; i < last; ++i) {
        const double width = parameters[i + 1] - parameters[i];
        const Point slope = (points[i + 1] - points[i]) / width;
        matrix.at(i, 0) += width / 3;
        matrix.at(i + 1, 0) += width / 3;
        matrix.at(i, 1) = width / 6;
        right_side[i] += slope;
        right_side[i + 1] += -slope;
    }
    right_side[0] = start_velocity ? right_side[0] - *start_velocity : Point{};
    right_side[last] = end_velocity ? right_side[last] + *end_velocity : Point{};
    if (!start_velocity) {
        matrix.at(0, 1) = 0;
    }
    if (!end_velocity) {
        matrix.at(last - 1, 1) = 0;
    }
    return solve_for_points(matrix, right_side);
}

} // namespace batten
