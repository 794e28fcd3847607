#include "core/geometry/span_curve.h"

namespace batten {

// The Cox–de Boor recurrence, on polynomials instead of values.
SpanBasis::SpanBasis(size_t degree, std::span<const double> knots) : degree_(degree), breaks_{knots[degree]} {
    for (size_t span = degree; span + degree + 1 < knots.size(); ++span) {
        if (!(knots[span] < knots[span + 1])) {
            continue;
        }
        std::array<SpanWeights, span_order> powers{};
        powers[0][0] = 1;
        for (size_t order = 1; order <= degree; ++order) {
            std::array<SpanWeights, span_order> raised{};
            for (size_t j = 0; j < order; ++j) {
                const double low = knots[span + 1 + j - order] - knots[span];
                const double high = knots[span + 1 + j] - knots[span];
                for (size_t power = 0; power < order; ++power) {
                    const double share = powers[power][j] / (high - low);
                    raised[power][j] += high * share;
                    raised[power + 1][j] -= share;
                    raised[power][j + 1] -= low * share;
                    raised[power + 1][j + 1] += share;
                }
            }
            powers = raised;
        }
        breaks_.push_back(knots[span + 1]);
        first_.push_back(span - degree);
        powers_.push_back(powers);
    }
}

SpanWeights SpanBasis::weights(size_t span, double t, size_t order) const {
    const double u = t - breaks_[span];
    SpanWeights sum{};
    for (size_t power = degree_ + 1; power-- > order;) {
        double factor = 1;
        for (size_t taken = 0; taken < order; ++taken) {
            factor *= static_cast<double>(power - taken);
        }
#pragma GCC unroll 6
        for (size_t j = 0; j < span_order; ++j) {
            sum[j] = sum[j] * u + factor * powers_[span][power][j];
        }
    }
    return sum;
}

std::array<Point, span_order> SpanBasis::polynomial(size_t span, PointSpan control) const {
    // Working from a control point keeps the derivatives accurate far from the origin.
    const Point origin = control[first_[span]];
    std::array<Point, span_order> terms{origin};
    for (size_t power = 0; power <= degree_; ++power) {
        for (size_t j = 1; j <= degree_; ++j) {
            terms[power] += powers_[span][power][j] * (control[first_[span] + j] - origin);
        }
    }
    return terms;
}

SpanCurve::SpanCurve(const SpanBasis& basis, PointSpan control, bool periodic)
    : breaks_(basis.breaks()), periodic_(periodic) {
    polynomials_.reserve(basis.span_count());
    for (size_t span = 0; span < basis.span_count(); ++span) {
        polynomials_.push_back(basis.polynomial(span, control));
    }
}

Jet SpanCurve::on_span(size_t span, double t) const {
    const double u = t - breaks_[span];
    const auto& c = polynomials_[span];
    return {c[0] + u * (c[1] + u * (c[2] + u * (c[3] + u * (c[4] + u * c[5])))),
            c[1] + u * (2 * c[2] + u * (3 * c[3] + u * (4 * c[4] + 5 * u * c[5]))),
            2 * c[2] + u * (6 * c[3] + u * (12 * c[4] + 20 * u * c[5]))};
}

Foot SpanCurve::at(double t, size_t near_span) const {
    const double length = breaks_.back() - breaks_.front();
    t = periodic_ ? t - length * std::floor((t - breaks_.front()) / length)
                  : std::clamp(t, breaks_.front(), breaks_.back());
    size_t span = std::min(near_span, span_count() - 1);
    while (span > 0 && t < breaks_[span]) {
        --span;
    }
    while (span + 1 < span_count() && t >= breaks_[span + 1]) {
        ++span;
    }
    return {t, span, on_span(span, t)};
}

Foot SpanCurve::foot(Point p, double guess, size_t near_span, double accuracy) const {
    return foot_on(*this, p, guess, near_span, accuracy);
}

std::vector<SpanCurve> curves_of(const LeanSpline& spline) {
    std::vector<SpanCurve> curves;
    curves.reserve(spline.pieces.size());
    for (const BSpline& piece : spline.pieces) {
        curves.emplace_back(piece, spline.periodic);
    }
    return curves;
}

} // namespace batten
