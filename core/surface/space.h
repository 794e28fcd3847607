#pragma once

#include "core/geometry/point.h"

namespace batten {

/// A position or a direction in space.
struct Point3 {
    double x = 0;
    double y = 0;
    double z = 0;

    [[nodiscard]] constexpr Point xy() const { return {x, y}; }
    [[nodiscard]] constexpr double operator[](size_t axis) const { return axis == 0 ? x : axis == 1 ? y : z; }

    friend constexpr bool operator==(const Point3&, const Point3&) = default;
    friend constexpr Point3 operator+(const Point3& a, const Point3& b) {
        return {a.x + b.x, a.y + b.y, a.z + b.z};
    }
    friend constexpr Point3 operator-(const Point3& a, const Point3& b) {
        return {a.x - b.x, a.y - b.y, a.z - b.z};
    }
    friend constexpr Point3 operator*(double factor, const Point3& a) {
        return {factor * a.x, factor * a.y, factor * a.z};
    }

    // Hidden, so that a braced pair of numbers still means a Point to the plane's functions of these names.
    friend constexpr double dot(const Point3& a, const Point3& b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
    friend constexpr Point3 cross(const Point3& a, const Point3& b) {
        return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
    }
    friend double norm(const Point3& a) { return std::sqrt(dot(a, a)); }
    /// The unit vector along `a`, or zero for a zero vector.
    friend Point3 unit(const Point3& a) { return norm(a) > 0 ? (1 / norm(a)) * a : a; }
};

constexpr Point3 lifted(Point p, double z) {
    return {p.x, p.y, z};
}

/// A fin's own directions in the world of its files: x aft, y to the upper side and z along the span. They are
/// square to one another and of length 1, and may be left-handed.
struct Axes {
    Point3 x{1, 0, 0};
    Point3 y{0, 1, 0};
    Point3 z{0, 0, 1};

    [[nodiscard]] constexpr Point3 to_world(const Point3& p) const { return p.x * x + p.y * y + p.z * z; }
    [[nodiscard]] constexpr Point3 to_local(const Point3& p) const { return {dot(p, x), dot(p, y), dot(p, z)}; }
    [[nodiscard]] bool is_sound() const {
        return norm(to_local(x) - Point3{1, 0, 0}) + norm(to_local(y) - Point3{0, 1, 0}) +
                   norm(to_local(z) - Point3{0, 0, 1}) <
               1e-6;
    }
    [[nodiscard]] constexpr bool is_left_handed() const { return dot(cross(x, y), z) < 0; }

    friend constexpr bool operator==(const Axes&, const Axes&) = default;
};

} // namespace batten
