#include "core/fitting/layout.h"

namespace batten::fitting {
namespace {

std::vector<double> knots_for(Build build, std::span<const double> breaks) {
    const size_t spans = breaks.size() - 1;
    const double period = breaks.back() - breaks.front();
    std::vector<double> knots;
    for (size_t i = build.degree; i > 0; --i) {
        knots.push_back(build.periodic ? breaks[spans - i] - period : breaks.front());
    }
    knots.insert(knots.end(), breaks.begin(), breaks.end());
    for (size_t i = 1; i <= build.degree; ++i) {
        knots.push_back(build.periodic ? breaks[i] + period : breaks.back());
    }
    return knots;
}

} // namespace

Layout::Layout(Build build, std::span<const double> breaks)
    : build_(build), knots_(knots_for(build, breaks)), basis_(build.degree, knots_) {
    const size_t count = control_count();
    const size_t distinct = build.control_count(breaks.size() - 1);
    // A ring is numbered from its seam along both sides in turn, which keeps the system banded.
    const auto rank = [&](size_t control) {
        const size_t from_seam = (control + distinct - (build.periodic ? build.degree / 2 : 0)) % distinct;
        return build.periodic ? std::min(2 * from_seam, 2 * (distinct - from_seam) - 1) : from_seam;
    };
    for (size_t i = 0; i < count; ++i) {
        const size_t own = rank(i);
        const size_t partner = build.mirrored ? rank(count - 1 - i) : own;
        const double free = build.periodic || (i > 0 && i + 1 < count) ? 1 : 0;
        const double side = !build.mirrored || own < partner ? 1 : own == partner ? 0 : -1;
        ties_.push_back({2 * std::min(own, partner), free});
        ties_.push_back({2 * std::min(own, partner) + 1, free * side});
    }
}

double Layout::greville(size_t control) const {
    double sum = 0;
    for (size_t j = 1; j <= build_.degree; ++j) {
        sum += knots_[control + j];
    }
    return sum / static_cast<double>(build_.degree);
}

SoftRow Layout::position_row(const Foot& place, Point direction, Point from) const {
    const std::vector<double>& breaks = basis_.breaks();
    const double period = breaks.back() - breaks.front();
    const double laps = build_.periodic ? std::round((place.t - breaks[place.span]) / period) : 0.0;
    const SpanWeights weights = basis_.weights(place.span, place.t - laps * period);
    SoftRow row{.first = 2 * basis_.first_control(place.span), .value = dot(place.jet.position - from, direction)};
    for (size_t j = 0; j < span_order; ++j) {
        row.slopes[2 * j] = weights[j] * direction.x;
        row.slopes[2 * j + 1] = weights[j] * direction.y;
    }
    return row;
}

Points Layout::follow(const std::function<Point(double)>& shape) const {
    const std::vector<double>& breaks = basis_.breaks();
    Points control(control_count());
    if (!build_.periodic) {
        control.front() = shape(breaks.front());
        control.back() = shape(breaks.back());
    }
    const SpanCurve start = curve(control);
    SoftProblem problem{ties_, std::vector<double>(ties_.size()), {}, {}};
    const size_t steps = std::max<size_t>(3, 24 / basis_.span_count());
    for (size_t span = 0; span < basis_.span_count(); ++span) {
        for (size_t step = 0; step < steps; ++step) {
            const double t = std::lerp(breaks[span], breaks[span + 1], ratio(2 * step + 1, 2 * steps));
            const Point wanted = shape(t);
            for (const Point direction : {Point{1, 0}, Point{0, 1}}) {
                problem.rows.push_back(position_row(start.at(t, span), direction, wanted));
                problem.rows.back().pull = 1;
            }
        }
    }
    return stepped(std::move(control), solve_soft(problem, 1).step);
}

BSpline Layout::nearest_to(const BSpline& other) const {
    const SpanCurve given(other, build_.periodic);
    Foot place;
    const auto shape = [&](double t) {
        place = given.at(t, place.span);
        return place.jet.position;
    };
    Points control = follow(shape);
    if (!build_.periodic) {
        control.front() = other.control.front();
        control.back() = other.control.back();
    }
    return {build_.degree, knots_, std::move(control), {}};
}

Points stepped(Points control, std::span<const double> step) {
    for (size_t i = 0; i < control.size(); ++i) {
        control[i] += {step[2 * i], step[2 * i + 1]};
    }
    return control;
}

} // namespace batten::fitting
