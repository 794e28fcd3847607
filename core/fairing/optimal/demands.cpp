#include "core/fairing/optimal/demands.h"

#include "core/geometry/curvature.h"

namespace batten::optimal {
namespace {

constexpr double demand_price = 1e6;
// Curvature × chord: asked for beyond a bound so that the bound truly holds, and forgiven where there is no room.
constexpr double margin = 1e-8;
constexpr double forgiven = 1e-7;

} // namespace

Demands::Demands(const MoveProblem& problem) : problem_(problem) {
    const size_t n = problem.size();
    const std::vector<double> wide = wide_view(problem.base, 0.01).curvatures;
    const double side = convex_side(problem.base);
    // An airfoil's curvature peaks near its nose, not always at it, so the steps next to the peak are left free.
    const std::vector<double> k = convex_curvatures(problem.base);
    const size_t nose = nose_index(problem.base.points);
    size_t peak = problem.base.is_airfoil() ? nose : 0;
    for (size_t i = 1; problem.base.is_airfoil() && i + 1 < n; ++i) {
        peak = distance(problem.base.points[i], problem.base.points[nose]) < 0.02 && k[i] > k[peak] * (1 + 1e-9)
                   ? i
                   : peak;
    }
    std::vector<size_t> monotone_points;
    for (size_t i = 1; i + 1 < n; ++i) {
        const PointDemand& demand = problem.demands[i];
        if (demand.sign && !problem.is_corner(i)) {
            signs_.emplace_back(i, *demand.sign);
        }
        if (demand.monotone && !problem.is_corner(i) && i != peak) {
            monotone_points.push_back(i);
        }
    }
    for (const IndexRange run : runs_of(monotone_points)) {
        double trend = 0;
        for (size_t i = run.first; i <= run.last; ++i) {
            trend += (ratio(2 * (i - run.first) + 1, run.count()) - 1) * std::asinh(side * wide[i]);
        }
        if (run.count() > 1) {
            monotone_.push_back({run, sign_of(trend), false});
        }
    }
}

// Calls visit(point, value, has_room) for each condition value ≤ 0.
template <typename Value, typename Visit>
void Demands::for_each_condition(PointSpan points, std::span<const Value> sign_curvatures,
                                 std::span<const Value> curvatures, const Visit& visit) const {
    for (const auto& [i, shape] : signs_) {
        double least = shape == Shape::straight ? 0.0 : problem_.min_curvature;
        if (problem_.vertical) {
            // The same bound on y″ is a smaller one on the curvature of a sloping stretch.
            for (const Point side :
                 {points[i] - points[i - 1], points[i + 1] - points[i], points[i + 1] - points[i - 1]}) {
                least *= std::abs(cross(unit(side), problem_.directions[i]));
            }
        }
        if (shape != Shape::concave) {
            visit(i, -1.0 * sign_curvatures[i] + least, shape != Shape::straight);
        }
        if (shape != Shape::convex) {
            visit(i, sign_curvatures[i] + least, shape != Shape::straight);
        }
    }
    for (const Monotone& run : monotone_) {
        for (size_t i = run.points.first; i < run.points.last; ++i) {
            visit(i, run.direction * (curvatures[i] - curvatures[i + 1]), false);
        }
    }
}

void Demands::add_to(BandedQp& qp, const Moves& moves) const {
    if (empty()) {
        return;
    }
    const std::vector<Form> exact = linearised_curvatures(problem_, moves, true);
    const bool sign_is_linear = problem_.vertical || problem_.min_curvature == 0;
    const std::vector<Form> signs = sign_is_linear ? linearised_curvatures(problem_, moves, false) : exact;
    for_each_condition<Form>(problem_.points_at(moves), signs, exact, [&](size_t, const Form& form, bool has_room) {
        qp.add_row(form + (has_room ? margin : 0.0), demand_price);
    });
}

std::optional<IndexRange> Demands::unmet_at(PointSpan points) const {
    if (empty()) {
        return std::nullopt;
    }
    std::vector<double> k(points.size());
    const double side = convex_side(problem_.base);
    for (size_t i = 1; i + 1 < points.size(); ++i) {
        k[i] = side * circle_curvature(points[i - 1], points[i], points[i + 1]);
    }
    std::vector<double> excess(points.size());
    for_each_condition<double>(points, k, k, [&](size_t i, double value, bool) {
        const double shortest = std::min(distance(points[i - 1], points[i]), distance(points[i], points[i + 1]));
        const double rounding = 1e-14 / square(shortest);
        excess[i] = std::max(excess[i], value - forgiven * (1 + std::abs(k[i])) - rounding);
    });
    const auto worst = static_cast<size_t>(std::max_element(excess.begin(), excess.end()) - excess.begin());
    if (excess[worst] <= 0) {
        return std::nullopt;
    }
    IndexRange stretch{worst, worst};
    while (excess[stretch.first - 1] > 0) {
        --stretch.first;
    }
    while (excess[stretch.last + 1] > 0) {
        ++stretch.last;
    }
    return IndexRange{stretch.first - 1, stretch.last + 1};
}

bool Demands::try_other_direction(IndexRange where) {
    for (Monotone& run : monotone_) {
        if (!run.reversed && run.points.first <= where.last && where.first <= run.points.last) {
            run = {run.points, -run.direction, true};
            return true;
        }
    }
    return false;
}

} // namespace batten::optimal
