#include "core/geometry/bspline.h"

#include "core/geometry/polyline.h"
#include "core/geometry/span_curve.h"

namespace batten {

double Jet::curvature() const {
    const double speed = norm(velocity);
    return speed > 0 ? cross(velocity, acceleration) / (speed * speed * speed) : 0.0;
}

// The Cox–de Boor recurrence, raising the degree in place.
Basis BSpline::basis(double t) const {
    size_t span = degree + interval_at(std::span(knots).subspan(degree, knots.size() - 2 * degree), t);
    while (span > degree && knots[span] == knots[span + 1]) {
        --span;
    }
    Basis basis;
    basis.first = span - degree;
    basis.values[0] = 1;
    for (size_t order = 1; order <= degree; ++order) {
        double carried = 0;
        for (size_t j = 0; j < order; ++j) {
            const double low = knots[span + 1 + j - order];
            const double high = knots[span + 1 + j];
            const double share = high > low ? basis.values[j] / (high - low) : 0.0;
            basis.values[j] = carried + (high - t) * share;
            carried = (t - low) * share;
        }
        basis.values[order] = carried;
    }
    return basis;
}

Point BSpline::at(double t) const {
    const Basis active = basis(t);
    Point sum;
    double total = 0;
    for (size_t j = 0; j <= degree; ++j) {
        const double weight = active.values[j] * (weights.empty() ? 1.0 : weights[active.first + j]);
        sum += weight * control[active.first + j];
        total += weight;
    }
    return weights.empty() ? sum : sum / total;
}

BSpline BSpline::derivative() const {
    BSpline result{degree - 1, {knots.begin() + 1, knots.end() - 1}, {}, {}};
    for (size_t i = 1; i < control.size(); ++i) {
        const double width = knots[i + degree] - knots[i];
        result.control.push_back(width > 0 ? static_cast<double>(degree) / width * (control[i] - control[i - 1])
                                           : Point{});
    }
    return result;
}

SplineCurve::SplineCurve(BSpline spline)
    : position_(std::move(spline)), velocity_(position_.derivative()), acceleration_(velocity_.derivative()) {}

double SplineCurve::foot(Point p, double guess) const {
    struct OneSpan {
        const SplineCurve& curve;
        std::array<double, 2> ends;

        [[nodiscard]] const std::array<double, 2>& breaks() const { return ends; }
        [[nodiscard]] static bool periodic() { return false; }
        [[nodiscard]] Foot at(double t, size_t /*near_span*/) const {
            t = std::clamp(t, ends[0], ends[1]);
            return {t, 0, curve.at(t)};
        }
    };
    return foot_on(OneSpan{*this, {position_.start(), position_.end()}}, p, guess, 0, 1e-9).t;
}

} // namespace batten
