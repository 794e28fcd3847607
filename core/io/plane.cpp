#include "core/io/plane.h"

#include <Eigen/Eigenvalues>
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

std::optional<Flattened> projected(std::vector<SpacePoint> points) {
    using Eigen::Vector3d;
    constexpr size_t fewest_measured = 8;
    constexpr size_t most_stations = 500;
    if (points.size() < fewest_measured) {
        return std::nullopt;
    }
    const auto at = [](const SpacePoint& p) { return Vector3d(p[0], p[1], p[2]); };
    Vector3d centre = Vector3d::Zero();
    for (const SpacePoint& p : points) {
        centre += at(p) / static_cast<double>(points.size());
    }
    Eigen::Matrix3d moments = Eigen::Matrix3d::Zero();
    for (const SpacePoint& p : points) {
        moments += (at(p) - centre) * (at(p) - centre).transpose();
    }
    Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d> axes;
    axes.computeDirect(moments);
    const auto reach = [&](const Vector3d& way) {
        double farthest = 0;
        for (const SpacePoint& p : points) {
            farthest = std::max(farthest, std::abs(way.dot(at(p) - centre)));
        }
        return farthest;
    };
    Vector3d normal = axes.eigenvectors().col(0);
    Eigen::Index nearest = 0;
    normal.cwiseAbs().maxCoeff(&nearest);
    const bool on_axes = reach(Vector3d::Unit(nearest)) <= 2 * reach(normal);
    normal = on_axes ? Vector3d::Unit(nearest) : normal;
    const double scatter = reach(normal);
    // Two sides over rising stations are nearly plane too, when one is nearly a multiple of the other.
    const auto rises = [](const SpacePoint& a, const SpacePoint& b) { return a[0] < b[0]; };
    const bool stations = points.size() <= most_stations && (std::is_sorted(points.begin(), points.end(), rises) ||
                                                             std::is_sorted(points.rbegin(), points.rend(), rises));
    if (!normal.allFinite() ||
        !(scatter <= 0.02 * reach(axes.eigenvectors().col(2)) &&
          scatter <= 0.4 * reach(axes.eigenvectors().col(1))) ||
        (stations && !on_axes)) {
        return std::nullopt;
    }
    for (SpacePoint& p : points) {
        const Vector3d foot = at(p) - (at(p) - centre).dot(normal) * normal;
        p = {foot.x(), foot.y(), foot.z()};
    }
    std::optional<Flattened> flat = flattened(points);
    if (flat) {
        flat->scatter = scatter;
    }
    return flat;
}

} // namespace batten
