#include "core/surface/span_direction.h"

#include "core/numerics/statistics.h"

#include <limits>
#include <optional>
#include <utility>

namespace batten::surface {
namespace {

struct Extent {
    double low = std::numeric_limits<double>::infinity();
    double high = -std::numeric_limits<double>::infinity();

    void add(double value) {
        low = std::min(low, value);
        high = std::max(high, value);
    }
    [[nodiscard]] double size() const { return std::max(0.0, high - low); }
    [[nodiscard]] size_t bin(double value, size_t count) const {
        return size() > 0 ? static_cast<size_t>(std::clamp((value - low) / size(), 0.0, 1 - 1e-9) *
                                                static_cast<double>(count))
                          : 0;
    }
};

Extent extent_along(std::span<const Point3> points, const Point3& direction) {
    Extent extent;
    for (const Point3& p : points) {
        extent.add(dot(p, direction));
    }
    return extent;
}

Point3 nearest_axis(const Point3& direction) {
    const std::array<Point3, 3> all{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
    return std::ranges::max(all, {}, [&](const Point3& axis) { return std::abs(dot(axis, direction)); });
}

Point3 any_across(const Point3& direction) {
    const Point3 start = std::abs(direction.x) < 0.7 ? Point3{1, 0, 0} : Point3{0, 1, 0};
    return unit(start - dot(start, direction) * direction);
}

// The angle of the main axis of a symmetric 2 × 2 matrix.
double main_angle(double xx, double xy, double yy) {
    return std::atan2(2 * xy, xx - yy) / 2;
}

// Turns two axes in their plane until the points spread most along the first.
void align_pair(Point3& first, Point3& second, std::span<const Point3> points) {
    Point3 centre;
    for (const Point3& p : points) {
        centre = centre + ratio(1, points.size()) * p;
    }
    Point3 sums;
    for (const Point3& p : points) {
        const Point q{dot(p - centre, first), dot(p - centre, second)};
        sums = sums + Point3{q.x * q.x, q.x * q.y, q.y * q.y};
    }
    const Point way = heading(main_angle(sums.x, sums.y, sums.z));
    second = way.x * second - way.y * std::exchange(first, way.x * first + way.y * second);
}

// Jacobi's method. The points spread most along x and least along z.
Axes principal_axes(std::span<const Point3> points) {
    Axes axes;
    for (int sweep = 0; sweep < 4; ++sweep) {
        align_pair(axes.x, axes.y, points);
        align_pair(axes.x, axes.z, points);
        align_pair(axes.y, axes.z, points);
    }
    return axes;
}

// The angle in the planform along which the thickness changes least, from the gradients of a grid.
double ridge_angle(std::span<const Point3> points, const Axes& planform) {
    const auto cells = std::clamp<size_t>(static_cast<size_t>(std::sqrt(ratio(points.size(), 24))), 6, 48);
    const Extent length = extent_along(points, planform.x);
    const Extent width = extent_along(points, planform.y);
    std::vector<Extent> depths(cells * cells);
    for (const Point3& p : points) {
        const Point3 local = planform.to_local(p);
        depths[length.bin(local.x, cells) * cells + width.bin(local.y, cells)].add(local.z);
    }
    Point3 sums;
    for (size_t i = 0; i + 1 < cells; ++i) {
        for (size_t j = 0; j + 1 < cells; ++j) {
            const size_t cell = i * cells + j;
            const std::array d{depths[cell].size(), depths[cell + 1].size(), depths[cell + cells].size(),
                               depths[cell + cells + 1].size()};
            if (std::ranges::min(d) > 0) {
                const Point slope{(d[2] + d[3] - d[0] - d[1]) / length.size(),
                                  (d[1] + d[3] - d[0] - d[2]) / width.size()};
                sums = sums + Point3{slope.x * slope.x, slope.x * slope.y, slope.y * slope.y};
            }
        }
    }
    return sums == Point3{} ? 0.0 : main_angle(sums.x, sums.y, sums.z) + pi / 2;
}

// In the axes of an end: z points out of the fin, x runs along its edge, and y through its thickness.
std::vector<Point3> end_strip(std::span<const Point3> points, const Axes& end, const Extent& reach, double share) {
    std::vector<Point3> strip;
    for (const Point3& p : points) {
        const double depth = reach.high - dot(p, end.z);
        if (depth < share * reach.size() && depth > -0.01 * reach.size()) {
            strip.push_back(end.to_local(p));
        }
    }
    return strip;
}

constexpr size_t strip_bins = 20;

// The integral of the squared thickness along the edge.
double end_bulk(std::span<const Point3> points, const Axes& end) {
    const std::vector<Point3> strip = end_strip(points, end, extent_along(points, end.z), 0.02);
    const Extent along = extent_along(strip, {1, 0, 0});
    std::array<Extent, strip_bins> depths;
    for (const Point3& p : strip) {
        depths[along.bin(p.x, strip_bins)].add(p.y);
    }
    double sum = 0;
    for (const Extent& depth : depths) {
        sum += square(depth.size());
    }
    return sum * along.size();
}

// The outermost point of each side in each bin along the edge.
std::vector<Point3> rim_points(const Mesh& mesh, std::span<const Point3> samples, const Axes& end) {
    const Extent reach = extent_along(samples, end.z);
    std::vector<Point3> strip = end_strip(samples, end, reach, 0.05);
    const Extent along = extent_along(strip, {1, 0, 0});
    std::array<Extent, strip_bins> depths;
    for (const Point3& p : strip) {
        depths[along.bin(p.x, strip_bins)].add(p.y);
    }
    // A cloud's samples are all of it that is known to be no outlier.
    if (!mesh.is_cloud()) {
        const std::vector<Point3> vertices = end_strip(mesh.vertices, end, reach, 0.05);
        strip = vertices.size() > strip_bins ? vertices : strip;
    }
    std::array<std::optional<Point3>, 2 * strip_bins> outermost;
    for (const Point3& p : strip) {
        const size_t bin = along.bin(p.x, strip_bins);
        std::optional<Point3>& best = outermost[2 * bin + (2 * p.y > depths[bin].low + depths[bin].high ? 1 : 0)];
        best = !best || p.z > best->z ? p : best;
    }
    std::vector<Point3> rim;
    for (const std::optional<Point3>& p : outermost) {
        if (p) {
            rim.push_back(end.to_world(*p));
        }
    }
    return rim;
}

// How far the points scatter along a direction, whatever a quarter of them do.
double scatter_along(std::span<const Point3> points, const Point3& direction) {
    std::vector<double> depths(points.size());
    std::ranges::transform(points, depths.begin(), [&](const Point3& p) { return dot(p, direction); });
    const double middle = median(depths);
    for (double& depth : depths) {
        depth = std::abs(depth - middle);
    }
    return robust_deviation(depths);
}

// The normal of the least-squares plane, after the points that lie far from a first one have been left out.
Point3 rim_normal(std::vector<Point3> rim, const Point3& outwards) {
    Point3 normal = outwards;
    for (int round = 0; round < 3 && rim.size() >= 6; ++round) {
        normal = principal_axes(rim).z;
        std::ranges::sort(rim, {}, [&](const Point3& p) { return dot(p, normal); });
        const double middle = dot(rim[rim.size() / 2], normal);
        const double limit = 2.5 * scatter_along(rim, normal);
        std::erase_if(rim, [&](const Point3& p) { return std::abs(dot(p, normal) - middle) > limit; });
    }
    return std::abs(dot(normal, outwards)) > 0.9 ? sign_of(dot(normal, outwards)) * normal : outwards;
}

} // namespace

Point3 find_span_direction(const Mesh& mesh, std::span<const Point3> samples) {
    // A root may be this far from square to a swept ridge; a leading edge is farther.
    constexpr int widest_degrees = 64;
    const Axes planform = principal_axes(samples);
    const double ridge = ridge_angle(samples, planform);
    const auto end_facing = [&](const Point3& outwards) {
        const Point3 edge = unit(cross(planform.z, outwards));
        return Axes{edge, cross(outwards, edge), outwards};
    };
    Axes root;
    double most = -1;
    for (int step = -widest_degrees; step <= widest_degrees; step += 2) {
        for (const double sense : {1.0, -1.0}) {
            const Axes end = end_facing(planform.to_world(lifted(sense * heading(ridge + radians(step)), 0)));
            if (const double bulk = end_bulk(samples, end); bulk > most) {
                most = bulk;
                root = end;
            }
        }
    }
    std::vector<Point3> rim;
    for (int round = 0; round < 3; ++round) {
        rim = rim_points(mesh, samples, root);
        root = end_facing(rim_normal(rim, root.z));
    }
    const Point3 axis = nearest_axis(root.z);
    const double chord = extent_along(rim, root.x).size();
    const bool fits = scatter_along(rim, axis) < 2 * scatter_along(rim, root.z) + 5e-4 * chord;
    return fits && std::abs(dot(axis, root.z)) > 0.9 ? axis : -1 * root.z;
}

Axes axes_square_to(const Point3& direction) {
    const Point3 across = any_across(direction);
    return {across, cross(direction, across), direction};
}

Axes axes_along(const Point3& span, std::span<const Point3> samples) {
    Axes axes = axes_square_to(span);
    // Sweep and dihedral would turn the whole fin's main axis, so a slab from the middle is taken.
    std::vector<Point3> slab(samples.begin(), samples.end());
    std::ranges::sort(slab, {}, [&](const Point3& p) { return dot(p, span); });
    const size_t count = std::min(slab.size(), std::max<size_t>(slab.size() / 40, 100));
    align_pair(axes.x, axes.y, std::span(slab).subspan((slab.size() - count) / 2, count));
    return axes;
}

Axes axes_facing(const Axes& axes, Point aft) {
    const Point3 x = axes.to_world(lifted(unit(aft), 0));
    const Point3 axis = nearest_axis(x);
    if (axes.z != nearest_axis(axes.z) || std::abs(dot(axis, x)) < 0.9) {
        return {x, cross(axes.z, x), axes.z};
    }
    return {sign_of(dot(axis, x)) * axis, nearest_axis(cross(axes.z, axis)), axes.z};
}

} // namespace batten::surface
