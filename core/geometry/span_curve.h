#pragma once

#include "core/geometry/lean_spline.h"

namespace batten {

/// The control points that a span of the highest degree, five, depends on.
inline constexpr size_t span_order = 6;

/// A value for each control point of a span.
using SpanWeights = std::array<double, span_order>;

/// The basis functions of a knot vector as polynomials, span by span, which evaluate much faster than the
/// recurrence. Empty spans are left out.
class SpanBasis {
public:
    SpanBasis(size_t degree, std::span<const double> knots);

    [[nodiscard]] size_t span_count() const { return first_.size(); }
    [[nodiscard]] const std::vector<double>& breaks() const { return breaks_; }
    [[nodiscard]] size_t first_control(size_t span) const { return first_[span]; }

    /// The basis functions' derivatives of the given order.
    [[nodiscard]] SpanWeights weights(size_t span, double t, size_t order = 0) const;

    /// The span's polynomial in the distance from its start.
    [[nodiscard]] std::array<Point, span_order> polynomial(size_t span, PointSpan control) const;

private:
    size_t degree_;
    std::vector<double> breaks_;
    std::vector<size_t> first_;
    /// By span, then by power.
    std::vector<std::array<SpanWeights, span_order>> powers_;
};

/// A place on a curve.
struct Foot {
    double t = 0;
    size_t span = 0;
    Jet jet;
};

/// The one projector: the nearest place to `p` downhill from `guess`, by Newton's method with bounded steps. It
/// stops when a step would be under `accuracy` times the span. On a periodic curve `t` is not wrapped. The curve
/// needs `at(t, near_span)`, `breaks()` and `periodic()`, as `SpanCurve` has them.
template <typename Curve>
Foot foot_on(const Curve& curve, Point p, double guess, size_t near_span, double accuracy) {
    constexpr int most_steps = 24;
    const auto& breaks = curve.breaks();
    Foot place = curve.at(guess, near_span);
    double t = curve.periodic() ? guess : place.t;
    for (int iteration = 0; iteration < most_steps; ++iteration) {
        const auto& [position, velocity, acceleration] = place.jet;
        const double width = breaks[place.span + 1] - breaks[place.span];
        const double speed_squared = dot(velocity, velocity);
        const double bend = std::max(speed_squared - dot(p - position, acceleration), speed_squared / 2);
        double step = std::clamp(dot(p - position, velocity) / bend, -width / 4, width / 4);
        step = curve.periodic() ? step : std::clamp(step, breaks.front() - t, breaks.back() - t);
        if (!(std::abs(step) > accuracy * width)) {
            break;
        }
        t += step;
        place = curve.at(t, place.span);
    }
    place.t = t;
    return place;
}

/// A non-rational curve of degree five or less, as polynomials.
class SpanCurve {
public:
    SpanCurve(const SpanBasis& basis, PointSpan control, bool periodic);
    explicit SpanCurve(const BSpline& spline, bool periodic = false)
        : SpanCurve(SpanBasis(spline.degree, spline.knots), spline.control, periodic) {}

    [[nodiscard]] const std::vector<double>& breaks() const { return breaks_; }
    [[nodiscard]] size_t span_count() const { return polynomials_.size(); }
    [[nodiscard]] bool periodic() const { return periodic_; }

    [[nodiscard]] Jet on_span(size_t span, double t) const;

    /// Beyond its ends a periodic curve goes round, and another stops. The search starts at `near_span`.
    [[nodiscard]] Foot at(double t, size_t near_span = 0) const;

    /// As `foot_on`.
    [[nodiscard]] Foot foot(Point p, double guess, size_t near_span = 0, double accuracy = 1e-10) const;

private:
    std::vector<double> breaks_;
    std::vector<std::array<Point, span_order>> polynomials_;
    bool periodic_;
};

/// One for each piece.
std::vector<SpanCurve> curves_of(const LeanSpline& spline);

} // namespace batten
