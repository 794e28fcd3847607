#include "core/measurement/compare/nominal_gauge.h"

#include "core/numerics/band_matrix.h"
#include "core/numerics/statistics.h"

namespace batten::measurement {
namespace {

// In chords.
constexpr double longest_overhang = 0.02;
// A point that is this near to the shape is on it, whichever way its neighbours make it face.
constexpr double on_the_shape = 1e-5;

SegmentIndex index_of(PointSpan points) {
    std::vector<Segment> segments;
    for (size_t i = 1; i < points.size(); ++i) {
        segments.push_back({points[i - 1], points[i]});
    }
    return SegmentIndex(std::move(segments));
}

} // namespace

NominalGauge::NominalGauge(const Profile& dense)
    : points_(dense.points), axes_(axes_of(dense)), has_sides_(dense.is_airfoil()) {
    sides_.push_back(index_of(PointSpan(points_).first(has_sides_ ? axes_.nose + 1 : points_.size())));
    if (has_sides_) {
        sides_.push_back(index_of(PointSpan(points_).subspan(axes_.nose)));
    }
}

NominalGauge::Reading NominalGauge::read_side(Point p, size_t side) const {
    const auto [found, share] = sides_[side].nearest(p);
    const size_t segment = found + side * axes_.nose;
    const Point along = unit(points_[segment + 1] - points_[segment]);
    Reading reading{mix(points_[segment], points_[segment + 1], share), -axes_.convex_side * left_of(along), 0,
                    side == 0};
    const double overhang = dot(p - reading.foot, along);
    const bool at_end = (segment == 0 && share == 0) || (segment + 2 == points_.size() && share == 1);
    if (at_end && std::abs(overhang) < longest_overhang * axes_.chord) {
        reading.foot += overhang * along;
    } else if (std::abs(overhang) > 1e-9 * axes_.chord) {
        reading.outwards = (at_end && has_sides_ ? 1.0 : sign_of(dot(p - reading.foot, reading.outwards))) *
                           unit(p - reading.foot);
    }
    reading.deviation = dot(p - reading.foot, reading.outwards);
    return reading;
}

NominalGauge::Reading NominalGauge::read(Point p, Point facing) const {
    Reading nearer = read_side(p, 0);
    if (!has_sides_) {
        return nearer;
    }
    Reading farther = read_side(p, 1);
    if (distance(p, farther.foot) < distance(p, nearer.foot)) {
        std::swap(nearer, farther);
    }
    // A point on a blunt edge's base, which one of the two shapes may list and the other not.
    const Point across = points_.front() - points_.back();
    const Point behind = -axes_.convex_side * left_of(unit(across));
    const Point on_base = mix(points_.back(), points_.front(), foot_on_segment(p, points_.back(), points_.front()));
    if (dot(behind, facing) > 0.8 && dot(behind, unit(axes_.frame.axis)) > 0.7 &&
        distance(p, on_base) < distance(p, nearer.foot)) {
        return {on_base, behind, dot(p - on_base, behind), nearer.on_first_side};
    }
    const bool is_mistaken = dot(nearer.outwards, facing) < -0.5 && dot(farther.outwards, facing) > 0.5 &&
                             distance(p, nearer.foot) > on_the_shape * axes_.chord &&
                             distance(nearer.foot, farther.foot) < longest_overhang * axes_.chord;
    return is_mistaken ? farther : nearer;
}

RigidFit rigid_fit(const NominalGauge& gauge, std::span<const FacingPoint> points, Frame start) {
    constexpr int steps_of_each_weight = 25;
    constexpr double longest_move = 0.2;
    Point centre;
    for (const FacingPoint& point : points) {
        centre += point.position / static_cast<double>(points.size());
    }
    double size = 0;
    for (const FacingPoint& point : points) {
        size = std::max(size, distance(point.position, centre));
    }
    RigidFit fit{start};
    Frame& frame = fit.frame;
    for (const bool rejects : {false, true}) {
        for (int step = 0; step < steps_of_each_weight; ++step) {
            std::vector<NominalGauge::Reading> readings;
            std::vector<double> magnitudes;
            for (const auto& [position, facing] : points) {
                readings.push_back(gauge.read(frame.to_local(position), frame.vector_to_local(facing)));
                magnitudes.push_back(std::abs(readings.back().deviation));
            }
            fit.scatter = std::max(robust_deviation(magnitudes), 1e-9 * size);
            BandMatrix normal(3, 3);
            std::vector<double> right(3);
            for (size_t i = 0; i < points.size(); ++i) {
                const double z = magnitudes[i] / fit.scatter;
                const double weight =
                    rejects ? square(std::max(1 - square(z / 6), 0.0)) : 1 / std::max(z / 1.5, 1.0);
                const Point outwards = frame.vector_to_world(readings[i].outwards);
                const std::array row{outwards.x, outwards.y, cross(points[i].position - centre, outwards) / size};
                normal.add_outer_product(0, row, weight);
                std::ranges::transform(row, right, right.begin(), [&](double term, double sum) {
                    return sum + weight * term * readings[i].deviation;
                });
            }
            // A line or a circle can slide along itself; it is left where it is.
            for (size_t i = 0; i < 3; ++i) {
                normal.at(i, 0) += 1e-6 * static_cast<double>(points.size());
            }
            normal.factor();
            std::vector<double> move = normal.solve(right);
            // Shapes that are far from alike would otherwise throw each other away.
            const double excess = std::max(1.0, std::hypot(move[0], move[1], move[2]) / (longest_move * size));
            std::ranges::transform(move, move.begin(), [&](double value) { return value / excess; });
            const Frame turned{centre + Point{move[0], move[1]}, heading(move[2] / size)};
            frame = {turned.to_world(frame.origin - centre), turned.vector_to_world(frame.axis)};
            if (std::hypot(move[0], move[1], move[2]) < 1e-4 * fit.scatter) {
                break;
            }
        }
    }
    return fit;
}

} // namespace batten::measurement
