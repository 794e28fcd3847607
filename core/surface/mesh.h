#pragma once

#include "core/job_control.h"
#include "core/surface/space.h"

#include <array>
#include <cstdint>

namespace batten {

inline constexpr size_t most_triangles = 10'000'000;
inline constexpr size_t most_vertices = 10'000'000;

using Triangle = std::array<std::uint32_t, 3>;

/// Triangles that share their vertices, or without any triangles a cloud of points.
struct Mesh {
    std::vector<Point3> vertices;
    std::vector<Triangle> triangles;

    [[nodiscard]] bool is_cloud() const { return triangles.empty(); }
};

/// Removes the small groups of triangles that do not hang together with the rest, and the vertices that no triangle
/// uses. Returns how many triangles went. A mesh that consists mainly of such groups keeps them.
size_t remove_stray_triangles(Mesh& mesh);

void drop_unused_vertices(Mesh& mesh);

/// Up to `count` points spread over the surface, without those that stand alone. They depend only on the mesh.
std::vector<Point3> surface_samples(const Mesh& mesh, size_t count);

} // namespace batten
