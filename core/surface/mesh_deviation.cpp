#include "core/surface/mesh_deviation.h"

#include "core/numerics/statistics.h"
#include "core/surface/fin_geometry.h"

namespace batten::surface {

void measure_mesh(ScannedFin& fin, std::span<const Point3> vertices, SpanRange range, const JobControl& control) {
    constexpr size_t map_rows = 41;
    constexpr size_t map_columns = 81;
    const FinProjection projection(fin.surface);
    const double root = fin.surface.root();
    const double length = fin.surface.tip() - root;
    // For each entry of the map, the sum of the deviations and their count.
    Points sums(map_rows * map_columns);
    std::vector<double> misses;
    MeshDeviation& figures = fin.deviation;
    for (size_t k = 0; k < vertices.size(); ++k) {
        const Point3& p = vertices[k];
        if (k % 4096 == 0) {
            control.report(ratio(k, vertices.size()));
        }
        if (!range.contains(p.z)) {
            ++figures.beyond_ends;
            continue;
        }
        const FinFoot foot = projection.foot(p);
        const double deviation = projection.distance_of(p, foot);
        const bool on_cap = deviation < 0 && deviation > foot.deviation / 2 && foot.slant > 0.95;
        figures.min = misses.empty() ? deviation : std::min(figures.min, deviation);
        figures.max = misses.empty() ? deviation : std::max(figures.max, deviation);
        figures.rms += square(deviation);
        misses.push_back(std::abs(deviation));
        if (!on_cap) {
            const auto row = std::lround(std::clamp((p.z - root) / length, 0.0, 1.0) * (map_rows - 1));
            sums[row * map_columns + std::lround(foot.t * (map_columns - 1))] += {deviation, 1};
        }
    }
    figures.points = misses.size();
    figures.rms = std::sqrt(figures.rms / static_cast<double>(std::max<size_t>(figures.points, 1)));
    figures.percentile_99 = quantile(misses, 0.99);
    figures.noise = robust_deviation(std::move(misses));
    for (size_t j = 0; j < map_rows; ++j) {
        fin.map.spans.push_back(root + length * ratio(j, map_rows - 1));
        std::vector<std::optional<double>>& row = fin.map.rows.emplace_back();
        for (const Point sum : std::span(sums).subspan(j * map_columns, map_columns)) {
            // A tenth of a micrometre is enough for a colour, and keeps a project short.
            row.push_back(sum.y > 0 ? std::optional(std::round(1e4 * sum.x / sum.y) / 1e4) : std::nullopt);
        }
    }
}

} // namespace batten::surface
