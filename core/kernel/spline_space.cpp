#include "core/kernel/spline_space.h"

namespace batten::kernel {
namespace {

std::vector<double> knots_for(SplineForm form, std::span<const double> breaks) {
    const size_t spans = breaks.size() - 1;
    const double period = breaks.back() - breaks.front();
    std::vector<double> knots;
    for (size_t i = form.degree; i > 0; --i) {
        knots.push_back(form.periodic ? breaks[spans - i] - period : breaks.front());
    }
    knots.insert(knots.end(), breaks.begin(), breaks.end());
    for (size_t i = 1; i <= form.degree; ++i) {
        knots.push_back(form.periodic ? breaks[i] + period : breaks.back());
    }
    return knots;
}

} // namespace

SplineSpace::SplineSpace(SplineForm form, std::span<const double> breaks)
    : form_(form), knots_(knots_for(form, breaks)), basis_(form.degree, knots_) {
    const size_t count = control_count();
    const size_t distinct = form.control_count(breaks.size() - 1);
    // A ring is numbered from its seam along both sides in turn, which keeps the system banded.
    const auto rank = [&](size_t control) {
        const size_t from_seam = (control + distinct - (form.periodic ? form.degree / 2 : 0)) % distinct;
        return form.periodic ? std::min(2 * from_seam, 2 * (distinct - from_seam) - 1) : from_seam;
    };
    for (size_t i = 0; i < count; ++i) {
        const size_t own = rank(i);
        const size_t partner = form.mirrored ? rank(count - 1 - i) : own;
        const double free = !form.holds_ends() || (i > 0 && i + 1 < count) ? 1 : 0;
        const double side = !form.mirrored || own < partner ? 1 : own == partner ? 0 : -1;
        ties_.push_back({2 * std::min(own, partner), free});
        ties_.push_back({2 * std::min(own, partner) + 1, free * side});
    }
}

double SplineSpace::greville(size_t control) const {
    double sum = 0;
    for (size_t j = 1; j <= form_.degree; ++j) {
        sum += knots_[control + j];
    }
    return sum / static_cast<double>(form_.degree);
}

SoftRow SplineSpace::position_row(const Foot& place, Point direction, Point from) const {
    const std::vector<double>& breaks = basis_.breaks();
    const double period = breaks.back() - breaks.front();
    const double middle = (breaks[place.span] + breaks[place.span + 1]) / 2;
    const double laps = form_.periodic ? std::round((place.t - middle) / period) : 0.0;
    SoftRow row{.first = 2 * basis_.first_control(place.span), .value = dot(place.jet.position - from, direction)};
    add_slopes(row, basis_.weights(place.span, place.t - laps * period), direction);
    return row;
}

Points SplineSpace::follow(const std::function<Point(double)>& shape) const {
    const std::vector<double>& breaks = basis_.breaks();
    Points control(control_count());
    if (form_.holds_ends()) {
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

BSpline SplineSpace::nearest_to(const BSpline& other) const {
    const SpanCurve given(other, form_.periodic);
    Foot place;
    const auto shape = [&](double t) {
        place = given.at(t, place.span);
        return place.jet.position;
    };
    Points control = follow(shape);
    if (form_.holds_ends()) {
        control.front() = other.control.front();
        control.back() = other.control.back();
    }
    return {form_.degree, knots_, std::move(control), {}};
}

Points stepped(Points control, std::span<const double> step) {
    for (size_t i = 0; i < control.size(); ++i) {
        control[i] += {step[2 * i], step[2 * i + 1]};
    }
    return control;
}

} // namespace batten::kernel
