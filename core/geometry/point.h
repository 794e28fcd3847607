#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numbers>
#include <span>
#include <vector>

namespace batten {

using std::size_t;
using std::numbers::pi;

/// A position or a direction in the plane.
struct Point {
    double x = 0;
    double y = 0;

    friend constexpr bool operator==(Point, Point) = default;
    friend constexpr Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
    friend constexpr Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
    friend constexpr Point operator-(Point a) { return {-a.x, -a.y}; }
    friend constexpr Point operator*(double factor, Point a) { return {factor * a.x, factor * a.y}; }
    friend constexpr Point operator/(Point a, double divisor) { return {a.x / divisor, a.y / divisor}; }
    constexpr Point& operator+=(Point other) { return *this = *this + other; }
};

using Points = std::vector<Point>;
using PointSpan = std::span<const Point>;

constexpr double square(double value) {
    return value * value;
}
constexpr double dot(Point a, Point b) {
    return a.x * b.x + a.y * b.y;
}
constexpr double cross(Point a, Point b) {
    return a.x * b.y - a.y * b.x;
}
constexpr Point left_of(Point direction) {
    return {-direction.y, direction.x};
}
constexpr Point mix(Point a, Point b, double share) {
    return a + share * (b - a);
}
constexpr double radians(double angle_in_degrees) {
    return angle_in_degrees * pi / 180;
}
constexpr double degrees(double angle_in_radians) {
    return angle_in_radians * 180 / pi;
}
constexpr double sign_of(double value) {
    return value < 0 ? -1.0 : 1.0;
}
constexpr double ratio(size_t part, size_t whole) {
    return static_cast<double>(part) / static_cast<double>(whole);
}

inline double norm(Point a) {
    return std::sqrt(dot(a, a));
}
inline double distance(Point a, Point b) {
    return norm(a - b);
}
inline double angle_of(Point direction) {
    return std::atan2(direction.y, direction.x);
}
inline Point heading(double angle) {
    return {std::cos(angle), std::sin(angle)};
}

/// The unit vector along `a`, or zero for a zero vector.
inline Point unit(Point a) {
    const double length = norm(a);
    return length > 0 ? a / length : Point{};
}

/// The counter-clockwise turn from one direction to another, in (−π, π].
inline double turn(Point from, Point to) {
    return std::atan2(cross(from, to), dot(from, to));
}

/// The same angle in [−π, π].
inline double wrapped(double angle) {
    return std::remainder(angle, 2 * pi);
}

/// Where on the segment from `a` (0) to `b` (1) the point `p` is nearest.
inline double foot_on_segment(Point p, Point a, Point b) {
    const double length_squared = dot(b - a, b - a);
    return length_squared > 0 ? std::clamp(dot(p - a, b - a) / length_squared, 0.0, 1.0) : 0.0;
}

inline double distance_to_segment(Point p, Point a, Point b) {
    return distance(p, mix(a, b, foot_on_segment(p, a, b)));
}

/// Axes placed in the plane: an origin, and the vector that local (1, 0) adds to it.
struct Frame {
    Point origin;
    Point axis{1, 0};

    [[nodiscard]] constexpr Point vector_to_world(Point v) const { return v.x * axis + v.y * left_of(axis); }
    [[nodiscard]] constexpr Point vector_to_local(Point v) const {
        return Point{dot(v, axis), cross(axis, v)} / dot(axis, axis);
    }
    [[nodiscard]] constexpr Point to_world(Point p) const { return origin + vector_to_world(p); }
    [[nodiscard]] constexpr Point to_local(Point p) const { return vector_to_local(p - origin); }

    /// The mirror image in the frame's axis.
    [[nodiscard]] Point reflected(Point p) const {
        const Point normal = left_of(unit(axis));
        return p - 2 * dot(p - origin, normal) * normal;
    }

    [[nodiscard]] Points to_world(PointSpan points) const {
        Points moved(points.size());
        std::transform(points.begin(), points.end(), moved.begin(), [this](Point p) { return to_world(p); });
        return moved;
    }

    [[nodiscard]] Points to_local(PointSpan points) const {
        Points moved(points.size());
        std::transform(points.begin(), points.end(), moved.begin(), [this](Point p) { return to_local(p); });
        return moved;
    }
};

/// Points `first` to `last`, both included, counted from 0.
struct IndexRange {
    size_t first = 0;
    size_t last = 0;

    [[nodiscard]] constexpr size_t count() const { return last - first + 1; }
    [[nodiscard]] constexpr bool contains(size_t index) const { return first <= index && index <= last; }
    friend constexpr bool operator==(IndexRange, IndexRange) = default;
};

} // namespace batten
