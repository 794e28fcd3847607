#include "core/fitting/cst.h"

#include "core/diagnostic.h"
#include "core/geometry/polyline.h"
#include "core/numerics/scalar_search.h"

#include <Eigen/QR>

namespace batten {
namespace {

// A step of 1 between neighbouring weights costs as much as this many times the least misfit. Chosen so that the
// weights of usual sections stay under 1 at any count, for about a third more error.
constexpr double swing_price = 2;

// The class function times each Bernstein polynomial.
std::vector<double> cst_terms(double x, size_t count) {
    std::vector<double> terms(count);
    terms[0] = std::sqrt(x) * (1 - x);
    for (size_t degree = 1; degree < count; ++degree) {
        for (size_t i = degree; i > 0; --i) {
            terms[i] = (1 - x) * terms[i] + x * terms[i - 1];
        }
        terms[0] *= 1 - x;
    }
    return terms;
}

Point cst_point(std::span<const double> weights, double end, double x) {
    const std::vector<double> terms = cst_terms(x, weights.size());
    double y = end * x;
    for (size_t i = 0; i < terms.size(); ++i) {
        y += weights[i] * terms[i];
    }
    return {x, y};
}

// A difference in y counts by the cosine of the slope, which makes it a distance across the curve.
// No such shape has a mean line that slopes at the nose, and many weights would chase one by swinging wildly; so
// steps between weights are penalised, in proportion to the misfit that is left anyway.
std::vector<double> side_weights(PointSpan side, double end, size_t count) {
    const auto rows = static_cast<Eigen::Index>(side.size());
    const auto steps = static_cast<Eigen::Index>(count) - 1;
    Eigen::MatrixXd terms = Eigen::MatrixXd::Zero(rows + steps, steps + 1);
    Eigen::VectorXd heights = Eigen::VectorXd::Zero(rows + steps);
    for (size_t i = 0; i < side.size(); ++i) {
        const auto row = static_cast<Eigen::Index>(i);
        const double x = std::clamp(side[i].x, 0.0, 1.0);
        const double cosine = std::abs(unit(side[std::min(i + 1, side.size() - 1)] - side[i > 0 ? i - 1 : 0]).x);
        terms.row(row) = cosine * Eigen::RowVectorXd::Map(cst_terms(x, count).data(), terms.cols());
        heights[row] = cosine * (side[i].y - end * x);
    }
    Eigen::VectorXd weights = terms.colPivHouseholderQr().solve(heights);
    const double penalty = swing_price * (terms * weights - heights).norm();
    for (Eigen::Index i = 0; i < steps; ++i) {
        terms(rows + i, i) = penalty;
        terms(rows + i, i + 1) = -penalty;
    }
    weights = terms.colPivHouseholderQr().solve(heights);
    return {weights.begin(), weights.end()};
}

// The nearest place is no further along x than the point is from the curve straight above it.
double side_error(PointSpan side, std::span<const double> weights, double end) {
    double error = 0;
    for (const Point p : side) {
        const auto closeness = [&](double root) { return -distance(p, cst_point(weights, end, root * root)); };
        const auto root_at = [](double x) { return std::sqrt(std::clamp(x, 0.0, 1.0)); };
        if (const double reach = -closeness(root_at(p.x)); reach > error) {
            error =
                std::max(error, -closeness(find_peak(root_at(p.x - reach), root_at(p.x + reach), closeness, 24)));
        }
    }
    return error;
}

} // namespace

Point CstWeights::upper_at(double x) const {
    return cst_point(upper, trailing_edge_thickness / 2, x);
}

Point CstWeights::lower_at(double x) const {
    return cst_point(lower, -trailing_edge_thickness / 2, x);
}

CstWeights fit_cst(const Profile& airfoil, std::optional<size_t> weights_per_side) {
    validate(airfoil);
    if (!airfoil.is_airfoil() || split_at(airfoil.points.size(), airfoil.corners).size() > 1) {
        throw Error(Code::cst_needs_sides);
    }
    if (weights_per_side && !IndexRange{1, most_cst_weights}.contains(*weights_per_side)) {
        throw Error(Code::bad_cst_count, size_t{1}, most_cst_weights);
    }
    const ProfileAxes axes = axes_of(airfoil);
    const Points points = axes.frame.to_local(airfoil.points);
    PointSpan upper = PointSpan(points).first(axes.nose + 1);
    PointSpan lower = PointSpan(points).subspan(axes.nose);
    if (axes.convex_side < 0) {
        std::swap(upper, lower);
    }
    const double end = axes.convex_side * (points.front().y - points.back().y) / 2;
    const size_t count = weights_per_side.value_or(usual_cst_weights);
    CstWeights cst{side_weights(upper, end, count), side_weights(lower, -end, count), 2 * end};
    cst.error = std::max(side_error(upper, cst.upper, end), side_error(lower, cst.lower, -end));
    cst.angle_in_degrees = 0.0 - degrees(std::remainder(angle_of(axes.frame.axis), pi));
    return cst;
}

} // namespace batten
