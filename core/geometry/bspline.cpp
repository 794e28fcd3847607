#include "core/geometry/bspline.h"

#include "core/geometry/polyline.h"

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

// Gauss–Newton, which cannot run to a farthest point as Newton's method can.
double SplineCurve::foot(Point p, double guess) const {
    const double resolution = 1e-9 * (position_.end() - position_.start());
    double t = std::clamp(guess, position_.start(), position_.end());
    for (int iteration = 0; iteration < 8; ++iteration) {
        const Point velocity = velocity_.at(t);
        const double step = dot(p - position_.at(t), velocity) / dot(velocity, velocity);
        if (!(std::abs(step) > resolution)) {
            break;
        }
        t = std::clamp(t + step, position_.start(), position_.end());
    }
    return t;
}

} // namespace batten
