#include "core/contour/convex_bezier.h"

#include <Eigen/Core>

namespace batten {
namespace {

using Vector = Eigen::VectorXd;

Vector to_vector(const Coordinates& point) {
    return Eigen::Map<const Vector>(point.data(), static_cast<Eigen::Index>(point.size()));
}

Coordinates to_coordinates(const Vector& point) {
    return {point.begin(), point.end()};
}

// How far along each unit tangent, into the span, the two come closest; not positive if that is outside it.
std::pair<double, double> meeting_distances(const Vector& chord, const Vector& start, const Vector& end) {
    const Vector square_to_end = start - start.dot(end) * end;
    const Vector square_to_start = end - start.dot(end) * start;
    if (square_to_end.norm() < 1e-12) {
        return {0, 0};
    }
    return {chord.dot(square_to_end) / square_to_end.squaredNorm(),
            chord.dot(square_to_start) / square_to_start.squaredNorm()};
}

} // namespace

std::vector<std::vector<Coordinates>> convex_bezier_spans(std::span<const Coordinates> points,
                                                          bool half_chord_handles) {
    const auto tangent = [&](size_t i) {
        return Vector((to_vector(points[i + 1]) - to_vector(points[i - 1])).normalized());
    };
    std::vector<std::vector<Coordinates>> spans;
    for (size_t i = 0; i + 1 < points.size(); ++i) {
        const Vector from = to_vector(points[i]);
        const Vector to = to_vector(points[i + 1]);
        const bool has_start = i > 0;
        const bool has_end = i + 2 < points.size();
        const double half_chord = (to - from).norm() / 2;
        double start_handle = half_chord;
        double end_handle = half_chord;
        if (has_start && has_end && !half_chord_handles) {
            const auto [ahead, behind] = meeting_distances(to - from, tangent(i), tangent(i + 1));
            if (std::min(ahead, behind) > 1e-6 * half_chord) {
                start_handle = std::min(half_chord, ahead);
                end_handle = std::min(half_chord, behind);
            }
        }
        std::vector<Coordinates>& control = spans.emplace_back(1, points[i]);
        if (has_start) {
            control.push_back(to_coordinates(from + start_handle * tangent(i)));
        }
        if (has_end) {
            control.push_back(to_coordinates(to - end_handle * tangent(i + 1)));
        }
        control.push_back(points[i + 1]);
    }
    return spans;
}

Coordinates bezier_point(std::vector<Coordinates> control, double t) {
    for (; control.size() > 1; control.pop_back()) {
        for (size_t i = 0; i + 1 < control.size(); ++i) {
            control[i] = to_coordinates((1 - t) * to_vector(control[i]) + t * to_vector(control[i + 1]));
        }
    }
    return control.front();
}

} // namespace batten
