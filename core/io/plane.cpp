#include "core/io/plane.h"

#include <Eigen/Geometry>

namespace batten {

std::optional<Flattened> flattened(std::span<const SpacePoint> points) {
    using Eigen::Vector3d;
    const auto vector = [](const SpacePoint& p) { return Vector3d(p[0], p[1], p[2]); };
    const auto offset = [&](const SpacePoint& p) { return Vector3d(vector(p) - vector(points[0])); };
    Vector3d extent = Vector3d::Zero();
    Vector3d longest = Vector3d::Zero();
    for (const SpacePoint& p : points) {
        extent = extent.cwiseMax(offset(p).cwiseAbs());
        longest = offset(p).norm() > longest.norm() ? offset(p) : longest;
    }
    Flattened flat;
    for (const auto& [dropped, x, y] : {std::array<size_t, 3>{2, 0, 1}, {1, 0, 2}, {0, 1, 2}}) {
        if (extent[static_cast<Eigen::Index>(dropped)] <= 1e-9 * longest.norm()) {
            // In the side plane the chord may lie along either axis.
            const bool swapped = dropped == 0 && extent[2] > extent[1];
            for (const SpacePoint& p : points) {
                flat.points.push_back(swapped ? Point{p[y], p[x]} : Point{p[x], p[y]});
            }
            return flat;
        }
    }
    Vector3d normal = Vector3d::Zero();
    for (const SpacePoint& p : points) {
        const Vector3d side = longest.cross(offset(p));
        normal = side.norm() > normal.norm() ? side : normal;
    }
    normal = normal.norm() > 0 ? normal.normalized() : longest.unitOrthogonal();
    const Vector3d wanted = std::abs(normal.x()) < 0.9 ? Vector3d::UnitX() : Vector3d::UnitY();
    const Vector3d along = (wanted - wanted.dot(normal) * normal).normalized();
    Vector3d up = normal.cross(along);
    up *= sign_of(std::abs(up.y()) >= std::abs(up.z()) ? up.y() : up.z());
    flat.tilted = true;
    for (const SpacePoint& p : points) {
        if (!(std::abs(offset(p).dot(normal)) <= 5e-5 * longest.norm())) {
            return std::nullopt;
        }
        flat.points.push_back({vector(p).dot(along), vector(p).dot(up)});
    }
    return flat;
}

} // namespace batten
