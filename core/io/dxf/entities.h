#pragma once

#include "core/io/dxf/groups.h"

#include <Eigen/Geometry>

#include <optional>

namespace batten {

using Vertices = std::vector<Eigen::Vector3d>;

/// An entity's groups; for a POLYLINE, those of its vertices too, each after a group 0.
struct DxfEntity {
    std::string_view type;
    std::size_t line = 0;
    std::vector<DxfGroup> groups;

    /// The first value of a code.
    [[nodiscard]] double number(int code, double otherwise = 0) const;
    [[nodiscard]] unsigned flags(int code) const;
    [[nodiscard]] std::string_view text(int code) const;
    [[nodiscard]] Eigen::Vector3d point(int x_code) const;
    /// From the entity's own axes, given by its extrusion direction, to the world's.
    [[nodiscard]] Eigen::Affine3d to_world() const;
};

/// An entity as a series of points in the world.
struct DxfPath {
    Vertices points;
    /// Those of its points at which a curve, not just a line, ends: places where a corner may be.
    std::vector<std::size_t> curve_ends;
    bool from_fit_points = false;
};

/// Empty for what is no curve, such as text. Throws Error for a malformed entity, or one of too many points.
std::optional<DxfPath> path_of(const DxfEntity& entity);

} // namespace batten
