#include "core/analysis/smoothness_criteria.h"

#include <array>

namespace batten {

GraphPoint parabola_point(Point before, Point at, Point after) {
    const double slope_before = (at.y - before.y) / (at.x - before.x);
    const double slope_after = (after.y - at.y) / (after.x - at.x);
    const double half_second = (slope_after - slope_before) / (after.x - before.x);
    return {at, slope_before + half_second * (at.x - before.x), 2 * half_second};
}

ScaledSpan scaled_span(const GraphPoint& a, const GraphPoint& b) {
    const Point step = b.position - a.position;
    return {a.second * square(step.x), b.second * square(step.x), step.y - b.slope * step.x,
            (a.slope - b.slope) * step.x};
}

std::string_view name_of(Criterion criterion) {
    constexpr std::array<std::string_view, 8> names{"U1", "U2", "U3", "U4", "T1", "T2", "T3", "T4"};
    return names.at(static_cast<size_t>(criterion));
}

std::optional<Criterion> failed_criterion(const ScaledSpan& span) {
    if (span.start_second > 0) {
        return Criterion::u1;
    }
    if (span.end_second > 0) {
        return Criterion::u2;
    }
    if (span.moment <= 0) {
        return Criterion::u3;
    }
    if (span.start_second + 16 * span.slope_drop <= 0) {
        return Criterion::u4;
    }
    const double d = std::sqrt(-span.start_second);
    const double e = std::sqrt(-span.end_second);
    const auto moment_load = [&](double sign) {
        return (d * d + sign * 2 * d * e + 10 * e * e) / 180 / span.moment;
    };
    const auto slope_load = [&](double sign) {
        return (2 * d * d + sign * d * e + 2 * e * e) / 30 / span.slope_drop;
    };
    if (moment_load(1) < 1 && slope_load(1) < 1) {
        return std::nullopt;
    }
    if (moment_load(-1) < 1 && slope_load(-1) < 1) {
        return std::nullopt;
    }
    // The minus sign never asks more than the plus sign, and asks the same when d·e is 0.
    if (moment_load(-1) >= 1) {
        return d * e > 0 ? Criterion::t3 : Criterion::t1;
    }
    return d * e > 0 ? Criterion::t4 : Criterion::t2;
}

} // namespace batten
