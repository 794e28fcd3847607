#include "core/io/svg/svg_sampling.h"

#include "core/diagnostic.h"
#include "core/geometry/polyline.h"
#include "core/geometry/profile.h"

namespace batten {
namespace {

bool is_straight(const Bezier& curve) {
    const Point from = curve.control.front();
    const Point to = curve.control.back();
    return std::ranges::all_of(
        curve.control, [&](Point p) { return distance_to_segment(p, from, to) <= 1e-9 * distance(from, to); });
}

// The direction in which a curve leaves the first of these points; a handle may be drawn in.
Point leaving(auto first, auto last) {
    const auto next = std::find_if(first, last, [&](Point p) { return p != *first; });
    return next == last ? Point{} : *next - *first;
}

// Points even in a measure of length and of sag, as a DXF spline's are; both relative to the whole path's length.
void add_inner_points(const Bezier& curve, double whole_length, Chain& chain) {
    constexpr size_t fine = 48;
    constexpr double points_a_measure = 100;
    Points dense;
    for (size_t i = 0; i <= fine; ++i) {
        dense.push_back(curve.at(ratio(i, fine)).position);
    }
    std::vector<double> measure{0};
    for (size_t i = 1; i <= fine; ++i) {
        const size_t middle = std::min(i, fine - 1);
        const double angle = turn(dense[middle] - dense[middle - 1], dense[middle + 1] - dense[middle]);
        const double step = distance(dense[i - 1], dense[i]) / whole_length;
        measure.push_back(measure.back() + std::sqrt(step * std::hypot(step, angle)));
    }
    const auto count =
        measure.back() > 0 ? static_cast<size_t>(std::min(1000.0, points_a_measure * measure.back() + 0.5)) : 0;
    for (size_t k = 1; k < count; ++k) {
        const double value = measure.back() * ratio(k, count);
        const size_t i = interval_at(measure, value);
        const Point p = curve
                            .at(std::lerp(ratio(i, fine), ratio(i + 1, fine),
                                          (value - measure[i]) / (measure[i + 1] - measure[i])))
                            .position;
        chain.points.push_back({p.x, p.y, 0});
    }
}

} // namespace

Chain sampled_subpath(const Subpath& path) {
    double length = 0;
    for (const Bezier& curve : path) {
        length += arc_lengths(curve.control).back();
    }
    const Point start = path.front().control.front();
    Chain chain{{{start.x, start.y, 0}}};
    for (size_t i = 0; i < path.size(); ++i) {
        const Points& control = path[i].control;
        const bool curved = !is_straight(path[i]);
        if (curved) {
            if (i == 0) {
                chain.curve_ends.push_back(0);
            }
            add_inner_points(path[i], length, chain);
        }
        const bool last = i + 1 == path.size();
        const Points& next = last ? control : path[i + 1].control;
        // Where the tangents agree, a coarse sample must not pass for a corner.
        const bool breaks = last || std::abs(turn(-leaving(control.rbegin(), control.rend()),
                                                  leaving(next.begin(), next.end()))) > radians(10);
        if (breaks && (curved || (!last && !is_straight(path[i + 1])))) {
            chain.curve_ends.push_back(chain.points.size());
        }
        chain.points.push_back({control.back().x, control.back().y, 0});
        if (chain.points.size() > most_points) {
            throw Error(Code::too_many_points, most_points);
        }
    }
    return chain;
}

} // namespace batten
