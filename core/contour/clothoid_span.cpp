#include "core/contour/clothoid_span.h"

#include "core/numerics/quadrature.h"

#include <Eigen/LU>

namespace batten {

// The three conditions: the tangent turns to the end angle, and the end lies on the chord, at its length.
Closure closure_of(const ClothoidSpan& span, const SpanLayout& layout) {
    const Joints& k = span.curvatures;
    const double length = span.length;
    std::array<Eigen::Vector3d, most_span_pieces + 1> by_curvature;
    by_curvature.fill(Eigen::Vector3d::Zero());
    Joints hat_area{};
    Point reach;
    Point by_length;
    double turned = 0;
    for (size_t piece = 0; piece < layout.pieces; ++piece) {
        const double width = layout.shares[piece + 1] - layout.shares[piece];
        Point sideways;
        Point by_near;
        Point by_far;
        const auto visit = [&](double t, double weight) {
            const double far = width * t * t / 2;
            const double near = width * t - far;
            const double here = turned + near * k[piece] + far * k[piece + 1];
            const Point tangent = weight * width * heading(span.start_angle + length * here);
            reach += tangent;
            sideways += left_of(tangent);
            by_length += here * left_of(tangent);
            by_near += near * left_of(tangent);
            by_far += far * left_of(tangent);
        };
        const double most_turn = length * width * (std::abs(k[piece]) + std::abs(k[piece + 1]));
        if (most_turn < 0.02) {
            for (const auto [t, weight] : gauss_4) {
                visit(t, weight);
            }
        } else {
            for_each_node(0, 1, 1 + static_cast<size_t>(std::min(20.0, most_turn)), visit);
        }
        for (size_t j = 0; j <= piece + 1; ++j) {
            const Point own = j == piece ? by_near : j > piece ? by_far : Point{};
            const Point change = length * (hat_area[j] * sideways + own);
            by_curvature[j] += Eigen::Vector3d(0, change.y, change.x);
        }
        hat_area[piece] += width / 2;
        hat_area[piece + 1] += width / 2;
        turned += width * (k[piece] + k[piece + 1]) / 2;
    }
    for (size_t j = 0; j <= layout.pieces; ++j) {
        by_curvature[j][0] = length * hat_area[j];
    }
    const Eigen::Vector3d residual(span.start_angle + length * turned - span.end_angle, reach.y,
                                   reach.x - span.chord / length);
    Eigen::Matrix3d jacobian;
    jacobian << by_curvature[layout.dependent[0]], by_curvature[layout.dependent[1]],
        Eigen::Vector3d(turned, by_length.y, by_length.x + span.chord / square(length));
    const Eigen::Matrix3d inverse = -jacobian.inverse();

    Closure closure;
    closure.miss = residual.norm();
    for (Eigen::Index r = 0; r < 3; ++r) {
        Closure::Row& row = closure.rows[static_cast<size_t>(r)];
        row = {inverse.row(r).dot(residual),
               inverse.row(r).dot(Eigen::Vector3d(1, reach.x, -reach.y)),
               -inverse(r, 0),
               {}};
        for (size_t j = 0; j <= layout.pieces; ++j) {
            row.by_curvature[j] = inverse.row(r).dot(by_curvature[j]);
        }
    }
    return closure;
}

std::optional<Closure> close_span(ClothoidSpan& span, const SpanLayout& layout) {
    for (int iteration = 0; iteration < 40; ++iteration) {
        const Closure closure = closure_of(span, layout);
        if (closure.miss < 1e-13) {
            return closure;
        }
        const double bend = span.length * std::max(std::abs(closure.rows[0].step), std::abs(closure.rows[1].step));
        const double share = std::min({1.0, 3 / bend, 0.3 * span.length / std::abs(closure.rows[2].step)});
        span.curvatures[layout.dependent[0]] += share * closure.rows[0].step;
        span.curvatures[layout.dependent[1]] += share * closure.rows[1].step;
        span.length += share * closure.rows[2].step;
        if (!(span.length < 4 * span.chord)) {
            break;
        }
    }
    return std::nullopt;
}

} // namespace batten
