#include "core/measurement/sign_demands.h"

namespace batten::measurement {
namespace {

// How far the curvature, and its slope by the parameter, may have the wrong sign for one unit of χ².
constexpr double sign_slack = 1e-3;
constexpr double slope_slack = 1e-2;

// asinh of the curvature, and its gradient.
DemandRow bend_row(const SpanBasis& basis, const SpanCurve& now, size_t span, double t) {
    const auto [position, velocity, acceleration] = now.on_span(span, t);
    const double speed = norm(velocity);
    const double cube = speed * speed * speed;
    const double k = cross(velocity, acceleration) / cube;
    const double scale = 1 / std::sqrt(1 + k * k);
    const Point by_velocity = -left_of(acceleration) / cube - 3 * k / square(speed) * velocity;
    SpanRow row = row_along(basis.weights(span, t, 1), scale * by_velocity);
    const SpanRow second = row_along(basis.weights(span, t, 2), scale / cube * left_of(velocity));
    std::ranges::transform(row, second, row.begin(), std::plus());
    return {span, row, std::asinh(k)};
}

} // namespace

std::vector<DemandRow> demand_rows(const SpanBasis& basis, const SpanCurve& now,
                                   std::span<const SignDemand> demands) {
    constexpr double step = 1e-6;

    std::vector<DemandRow> rows;
    size_t span = 0;
    for (const SignDemand& demand : demands) {
        span = now.at(demand.t, span).span;
        DemandRow row = bend_row(basis, now, span, demand.t);
        const DemandRow behind = demand.of_slope ? bend_row(basis, now, span, demand.t - step) : DemandRow{};
        const double factor = demand.sign / (demand.of_slope ? step * slope_slack : sign_slack);
        std::ranges::transform(row.row, behind.row, row.row.begin(),
                               [&](double a, double b) { return factor * (a - b); });
        row.value = factor * (row.value - behind.value);
        rows.push_back(row);
    }
    return rows;
}

double breach(const std::vector<DemandRow>& rows) {
    double sum = 0;
    for (const DemandRow& row : rows) {
        sum += square(std::min(row.value, 0.0));
    }
    return sum;
}

// The broken demands are found by trying. Late tries release none,
// which ends cycles.
Points step_within(const SpanEquations& free, const std::vector<DemandRow>& rows, double weight, double damping) {
    constexpr int most_tries = 12;
    std::vector<bool> active(rows.size());
    std::transform(rows.begin(), rows.end(), active.begin(), [](const DemandRow& row) { return row.value < 0; });
    for (int tries = 1;; ++tries) {
        SpanEquations equations = free;
        for (size_t i = 0; i < rows.size(); ++i) {
            if (active[i]) {
                equations.add(rows[i].span, rows[i].row, rows[i].value, weight);
            }
        }
        Points step = equations.solve(damping);
        const std::vector<bool> tried = active;
        for (size_t i = 0; i < rows.size(); ++i) {
            active[i] = rows[i].value + change_of(rows[i].row, rows[i].span, step) < 0 || (active[i] && tries > 7);
        }
        if (active == tried || tries == most_tries) {
            return step;
        }
    }
}

} // namespace batten::measurement
