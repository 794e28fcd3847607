#include "core/geometry/bezier.h"

namespace batten {
namespace {

// De Casteljau's algorithm; its last three values hold the derivatives.
template <typename Value>
std::array<Value, 3> value_and_derivatives(std::array<Value, highest_degree + 1>& work, size_t count, double t) {
    const auto degree = static_cast<double>(count - 1);
    for (; count > 3; --count) {
        for (size_t i = 0; i + 1 < count; ++i) {
            work[i] = work[i] + t * (work[i + 1] - work[i]);
        }
    }
    Value second{};
    if (count == 3) {
        second = degree * (degree - 1) * ((work[2] - work[1]) - (work[1] - work[0]));
        work[0] = work[0] + t * (work[1] - work[0]);
        work[1] = work[1] + t * (work[2] - work[1]);
    }
    return {work[0] + t * (work[1] - work[0]), degree * (work[1] - work[0]), second};
}

} // namespace

Jet Bezier::at(double t) const {
    std::array<Point, highest_degree + 1> points;
    // Working from the first point keeps short curves far from the origin accurate.
    for (size_t i = 0; i < control.size(); ++i) {
        points[i] = (weights.empty() ? 1.0 : weights[i]) * (control[i] - control[0]);
    }
    const auto [p, dp, ddp] = value_and_derivatives(points, control.size(), t);
    if (weights.empty()) {
        return {control[0] + p, dp, ddp};
    }
    std::array<double, highest_degree + 1> denominators{};
    std::copy(weights.begin(), weights.end(), denominators.begin());
    const auto [w, dw, ddw] = value_and_derivatives(denominators, weights.size(), t);
    const Point position = p / w;
    const Point velocity = (dp - dw * position) / w;
    return {control[0] + position, velocity, (ddp - 2 * dw * velocity - ddw * position) / w};
}

Point Bezier::blossom(std::span<const double> parameters) const {
    Points work = control;
    for (const double t : parameters) {
        for (size_t i = 0; i + 1 < work.size(); ++i) {
            work[i] = t == 1 ? work[i + 1] : mix(work[i], work[i + 1], t);
        }
        work.pop_back();
    }
    return work.front();
}

Bezier Bezier::elevated() const {
    Bezier higher{{control.front()}, {}};
    for (size_t i = 1; i < control.size(); ++i) {
        higher.control.push_back(mix(control[i], control[i - 1], ratio(i, control.size())));
    }
    higher.control.push_back(control.back());
    return higher;
}

BSpline join_segments(std::span<const SplineSegment> segments) {
    BSpline spline{segments.front().curve.control.size() - 1, {}, {}, {}};
    const size_t degree = spline.degree;
    std::vector<double> breaks{0};
    std::vector<size_t> segment_after_knot;
    for (size_t s = 0; s <= segments.size(); ++s) {
        const bool is_end = s == 0 || s == segments.size();
        const size_t repeats = is_end ? degree + 1 : degree - segments[s].continuity;
        spline.knots.insert(spline.knots.end(), repeats, breaks.back());
        segment_after_knot.insert(segment_after_knot.end(), repeats, std::min(s, segments.size() - 1));
        if (s < segments.size()) {
            breaks.push_back(breaks.back() + segments[s].width);
        }
    }
    // A control point is the blossom of its knots on any segment under it; the widest extrapolates least.
    std::vector<double> parameters(degree);
    for (size_t i = 0; i + degree + 1 < spline.knots.size(); ++i) {
        size_t widest = segment_after_knot[i + 1];
        for (size_t s = widest; s < segments.size() && breaks[s + 1] <= spline.knots[i + degree]; ++s) {
            widest = segments[s].width > segments[widest].width ? s : widest;
        }
        for (size_t j = 0; j < degree; ++j) {
            parameters[j] = (spline.knots[i + 1 + j] - breaks[widest]) / (breaks[widest + 1] - breaks[widest]);
        }
        spline.control.push_back(segments[widest].curve.blossom(parameters));
    }
    return spline;
}

} // namespace batten
