#pragma once

#include "core/airfoil/naca.h"
#include "core/surface/mesh.h"

#include <random>

namespace batten {

/// A swept NACA 2412 fin of 1,200 mm with open ends, tapering from 900 to 480 mm, with normal noise on its
/// vertices.
inline Mesh tapered_mesh(size_t around, size_t along, double noise) {
    const Points section = naca_section("2412", {around / 2 + 1}).points;
    std::mt19937 random(1);
    std::normal_distribution<double> scatter(0, noise);
    Mesh mesh;
    const auto count = static_cast<std::uint32_t>(section.size());
    for (std::uint32_t j = 0; j < along; ++j) {
        const double z = 1200 * ratio(j, along - 1);
        for (std::uint32_t i = 0; i < count; ++i) {
            const Point3 p = lifted((900 - 0.35 * z) * section[i] + Point{0.45 * z, 0}, z);
            mesh.vertices.push_back(p + Point3{scatter(random), scatter(random), scatter(random)});
            if (const std::uint32_t here = j * count + i, next = j * count + (i + 1) % count; j > 0) {
                mesh.triangles.push_back({here - count, next - count, next});
                mesh.triangles.push_back({here - count, next, here});
            }
        }
    }
    return mesh;
}

} // namespace batten
