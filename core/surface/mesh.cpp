#include "core/surface/mesh.h"

#include "core/numerics/neighbours.h"
#include "core/numerics/statistics.h"

#include <numeric>
#include <random>

namespace batten {
namespace {

// For each vertex, one that stands for all that hang together with it (union–find with path halving).
std::vector<std::uint32_t> group_leaders(const Mesh& mesh) {
    std::vector<std::uint32_t> leaders(mesh.vertices.size());
    std::iota(leaders.begin(), leaders.end(), 0U);
    const auto leader_of = [&](std::uint32_t i) {
        while (leaders[i] != i) {
            i = leaders[i] = leaders[leaders[i]];
        }
        return i;
    };
    for (const Triangle& triangle : mesh.triangles) {
        const std::array found{leader_of(triangle[0]), leader_of(triangle[1]), leader_of(triangle[2])};
        for (const std::uint32_t i : found) {
            leaders[i] = std::ranges::min(found);
        }
    }
    for (std::uint32_t i = 0; i < leaders.size(); ++i) {
        leaders[i] = leaders[leaders[i]];
    }
    return leaders;
}

// By area, with the few largest triangles held back: in a scan those are spikes and patches.
std::vector<Point3> triangle_samples(const Mesh& mesh, size_t count, std::mt19937& random) {
    const auto chance = [&] { return ratio(random(), size_t{1} << 32U); };
    std::vector<double> areas;
    areas.reserve(mesh.triangles.size());
    for (const auto& [a, b, c] : mesh.triangles) {
        areas.push_back(norm(cross(mesh.vertices[b] - mesh.vertices[a], mesh.vertices[c] - mesh.vertices[a])));
    }
    const double largest = quantile(areas, 0.995);
    for (double& area : areas) {
        area = std::min(area, largest);
    }
    const double each = std::reduce(areas.begin(), areas.end()) / static_cast<double>(count);
    std::vector<Point3> samples;
    double owed = 0;
    for (size_t i = 0; i < areas.size() && each > 0; ++i) {
        const auto& [a, b, c] = mesh.triangles[i];
        for (owed += areas[i] / each; owed >= 1; owed -= 1) {
            const double reach = std::sqrt(chance());
            const double side = chance();
            samples.push_back((1 - reach) * mesh.vertices[a] + reach * (1 - side) * mesh.vertices[b] +
                              reach * side * mesh.vertices[c]);
        }
    }
    return samples;
}

std::vector<Point3> without_loners(const std::vector<Point3>& points) {
    constexpr size_t neighbours = 8;
    if (points.size() <= neighbours) {
        return points;
    }
    std::vector<std::array<double, 3>> places(points.size());
    std::ranges::transform(points, places.begin(), [](const Point3& p) { return std::array{p.x, p.y, p.z}; });
    const Neighbours<3> tree(places);
    std::vector<double> reaches(points.size());
    std::ranges::transform(places, reaches.begin(),
                           [&](const auto& place) { return tree.nearest(place, neighbours).back().distance; });
    const double limit = 2 * quantile(reaches, 0.9);
    std::vector<Point3> kept;
    for (size_t i = 0; i < points.size(); ++i) {
        if (reaches[i] <= limit) {
            kept.push_back(points[i]);
        }
    }
    return kept;
}

} // namespace

void drop_unused_vertices(Mesh& mesh) {
    std::vector<std::uint32_t> numbers(mesh.vertices.size());
    for (const Triangle& triangle : mesh.triangles) {
        numbers[triangle[0]] = numbers[triangle[1]] = numbers[triangle[2]] = 1;
    }
    std::uint32_t kept = 0;
    for (size_t i = 0; i < numbers.size(); ++i) {
        if (numbers[i] != 0) {
            mesh.vertices[kept] = mesh.vertices[i];
            numbers[i] = kept++;
        }
    }
    mesh.vertices.resize(kept);
    for (Triangle& triangle : mesh.triangles) {
        triangle = {numbers[triangle[0]], numbers[triangle[1]], numbers[triangle[2]]};
    }
}

size_t remove_stray_triangles(Mesh& mesh) {
    if (mesh.is_cloud()) {
        return 0;
    }
    const std::vector<std::uint32_t> leaders = group_leaders(mesh);
    std::vector<std::uint32_t> sizes(leaders.size());
    for (const Triangle& triangle : mesh.triangles) {
        ++sizes[leaders[triangle[0]]];
    }
    const std::uint32_t least = std::max(2U, std::ranges::max(sizes) / 100);
    const auto is_stray = [&](const Triangle& triangle) { return sizes[leaders[triangle[0]]] < least; };
    const bool few =
        2 * static_cast<size_t>(std::ranges::count_if(mesh.triangles, is_stray)) < mesh.triangles.size();
    const size_t removed = few ? std::erase_if(mesh.triangles, is_stray) : 0;
    drop_unused_vertices(mesh);
    return removed;
}

std::vector<Point3> surface_samples(const Mesh& mesh, size_t count) {
    std::mt19937 random(1);
    if (!mesh.is_cloud()) {
        return without_loners(triangle_samples(mesh, count, random));
    }
    std::vector<Point3> samples;
    std::ranges::copy_if(mesh.vertices, std::back_inserter(samples),
                         [&](const Point3&) { return random() % mesh.vertices.size() < count; });
    return without_loners(samples);
}

} // namespace batten
