#include "core/surface/mesh_scan.h"

#include "core/numerics/statistics.h"
#include "core/progress.h"
#include "core/surface/fin_geometry.h"
#include "core/surface/first_surface.h"
#include "core/surface/scan_edge.h"
#include "core/surface/span_direction.h"
#include "core/surface/surface_fit.h"

#include <random>

namespace batten {
namespace {

using namespace surface;

constexpr size_t fewest_scan_points = 40;
constexpr size_t scan_samples = 30'000;
constexpr size_t most_fitted_points = 150'000;
// In chords. A mesh without noise would otherwise get knots for the last micrometre.
constexpr double least_scan_noise = 1e-5;

void check_scan_options(const ScanOptions& options) {
    const size_t count = options.places.empty() ? options.stations : options.places.size();
    if (count < 2 || count > most_fin_stations) {
        throw Error(Code::station_count, most_fin_stations, count);
    }
    for (size_t j = 1; j < options.places.size(); ++j) {
        if (options.places[j] == options.places[j - 1]) {
            throw Error(Code::stations_at_one_place, j, j + 1, options.places[j]);
        }
        if (options.places[j] < options.places[j - 1]) {
            throw Error(Code::stations_out_of_order, j + 1, options.places[j], options.places[j - 1]);
        }
    }
    if (const double length = norm(options.span_direction.value_or(Point3{0, 0, 1}));
        !(length > 0 && std::isfinite(length))) {
        throw Error(Code::mesh_bad_direction);
    }
}

void change_axes(std::vector<Point3>& points, const Axes& from, const Axes& to) {
    for (Point3& p : points) {
        p = to.to_local(from.to_world(p));
    }
}

std::vector<Point3> cut_points(const CutPlan& plan) {
    std::vector<Point3> points;
    for (const ScanCut& cut : plan.cuts) {
        points.insert(points.end(), cut.kept.begin(), cut.kept.end());
    }
    return points;
}

// A coarse mesh may have no vertices but at its ends, so the points of cuts count too.
std::vector<Point3> points_to_fit(const Mesh& mesh, const Slicer& slicer, const CutPlan& plan) {
    std::mt19937 random(1);
    std::vector<Point3> points;
    std::ranges::copy_if(mesh.vertices, std::back_inserter(points), [&](const Point3& p) {
        return p.z >= plan.from && p.z <= plan.to && random() % mesh.vertices.size() < most_fitted_points;
    });
    const std::vector<Point3> on_cuts = cut_points(plan);
    if (!mesh.is_cloud() && points.size() < 4 * on_cuts.size()) {
        points.insert(points.end(), on_cuts.begin(), on_cuts.end());
        for (size_t j = 0; j + 1 < plan.cuts.size(); ++j) {
            for (const double share : {0.25, 0.5, 0.75}) {
                const Slice slice =
                    slicer.cut(std::lerp(plan.cuts[j].span, plan.cuts[j + 1].span, share), plan.from, plan.to);
                points.insert(points.end(), slice.found.begin(), slice.found.end());
            }
        }
    }
    return points;
}

struct ScanScale {
    double cut_noise = 0;
    double chord = 0;
};

// Where points leave a part of the surface unseen, a fit can run away there.
bool stays_on_cuts(const Fin& fitted, const Fin& first, const CutPlan& plan, ScanScale scale) {
    const FinProjection projection(fitted);
    std::vector<double> misses;
    for (const Point3& p : cut_points(plan)) {
        misses.push_back(std::abs(projection.foot(p).deviation));
    }
    const auto keeps_chord = [&](double span) {
        const Point chord = cut_frame(first.cut(span)).axis;
        return distance(cut_frame(fitted.cut(span)).axis, chord) < 0.08 * norm(chord);
    };
    return quantile(misses, 0.98) < std::max(8 * scale.cut_noise, 3e-3 * scale.chord) &&
           std::ranges::all_of(first.stations, keeps_chord);
}

// Returns the noise. Where the stations are too few for the mesh, to spread the misfit would spoil their sections,
// so the surface is then fitted to the cuts alone.
double fit_scanned(Fin& fin, const Mesh& mesh, const Slicer& slicer, const CutPlan& plan, ScanScale scale,
                   const JobControl& control) {
    const double least_noise = least_scan_noise * scale.chord;
    const std::vector<Point3> points = points_to_fit(mesh, slicer, plan);
    Fin whole = fin;
    const double misfit = move_to_points(whole, points, least_noise);
    if (misfit < std::max(4 * scale.cut_noise, 2e-4 * scale.chord)) {
        follow_trailing_edge(whole, slicer, plan, std::min(misfit, 2 * scale.cut_noise), control);
        const double noise = fit_to_points(whole, points, least_noise, Spanwise::faired, control);
        if (stays_on_cuts(whole, fin, plan, scale) && settle_trailing_edge(whole, noise, control)) {
            fin = std::move(whole);
            return noise;
        }
    }
    Fin on_cuts = fin;
    const double noise = fit_to_points(on_cuts, cut_points(plan), least_noise, Spanwise::free, control.silent());
    if (stays_on_cuts(on_cuts, fin, plan, scale)) {
        fin = std::move(on_cuts);
    }
    settle_trailing_edge(fin, noise, control);
    return noise;
}

void measure_mesh(ScannedFin& fin, const Mesh& mesh, double noise, const JobControl& control) {
    constexpr size_t map_rows = 41;
    constexpr size_t map_columns = 81;
    const FinProjection projection(fin.surface);
    const double root = fin.surface.root();
    const double length = fin.surface.tip() - root;
    const double margin = 5 * noise;
    // For each entry of the map, the sum of the deviations and their count.
    Points sums(map_rows * map_columns);
    std::vector<double> misses;
    MeshDeviation& figures = fin.deviation;
    for (size_t k = 0; k < mesh.vertices.size(); ++k) {
        const Point3& p = mesh.vertices[k];
        if (k % 4096 == 0) {
            control.report(ratio(k, mesh.vertices.size()));
        }
        const double inside_ends = std::min(p.z - root, root + length - p.z);
        if (inside_ends < -margin) {
            ++figures.beyond_ends;
            continue;
        }
        const FinFoot foot = projection.foot(p);
        const bool on_cap = foot.deviation < -margin && inside_ends < -foot.deviation;
        const double deviation = on_cap ? -inside_ends : foot.deviation;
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

// Each point keeps its distance from the surface, and is carried along that to the station.
ScannedSection section_at(const FinProjection& projection, const ScanCut& cut, double station) {
    std::vector<FinFoot> feet;
    std::ranges::transform(cut.kept, std::back_inserter(feet), [&](const Point3& p) { return projection.foot(p); });
    std::ranges::sort(feet, {}, &FinFoot::t);
    const FinGeometry::Blend blend = projection.geometry().blend(station);
    ScannedSection section;
    std::vector<double> misses;
    for (double last = -1; const FinFoot& foot : feet) {
        const bool on_base = foot.from_base < std::abs(foot.offset) * (1 - 1e-6);
        if (foot.t > last + 1e-6 && !on_base) {
            const Jet jet = projection.geometry().at(blend, last = foot.t);
            section.feet.push_back(jet.position);
            section.measured.push_back(jet.position - foot.offset * left_of(unit(jet.velocity)));
            misses.push_back(std::abs(foot.offset));
        }
    }
    section.noise = robust_deviation(std::move(misses));
    return section;
}

} // namespace

MeshScan scan_fin(Mesh mesh, const ScanOptions& options, const JobControl& control) {
    check_scan_options(options);
    MeshScan scan;
    if (const size_t strays = remove_stray_triangles(mesh); strays > 0) {
        scan.notes.emplace_back(Code::mesh_strays, strays);
    }
    std::vector<Point3> samples = surface_samples(mesh, scan_samples);
    if (std::min(samples.size(), mesh.vertices.size()) < fewest_scan_points) {
        throw Error(Code::mesh_too_small, mesh.vertices.size());
    }
    control.report(0.05);

    // Which way the chords run is known only when a first cut has shown its trailing edge.
    const Axes rough = axes_along(
        options.span_direction ? unit(*options.span_direction) : find_span_direction(mesh, samples), samples);
    change_axes(mesh.vertices, {}, rough);
    change_axes(samples, {}, rough);
    const std::optional<ScanCut> middle = middle_cut(Slicer(mesh, samples), control);
    if (!middle) {
        throw Error(Code::mesh_no_section, rough.z.x, rough.z.y, rough.z.z);
    }
    scan.axes = axes_facing(rough, middle->chord());
    change_axes(mesh.vertices, rough, scan.axes);
    change_axes(samples, rough, scan.axes);
    const Slicer slicer(mesh, samples);
    const CutPlan plan =
        plan_cuts(slicer, *middle, options.stations, options.places, scan.notes, stage_of(control, 0.1, 0.5));

    const double chord = norm(middle->chord());
    std::vector<double> noises;
    std::ranges::transform(plan.cuts, std::back_inserter(noises), &ScanCut::noise);
    const double cut_noise = std::max(median(noises), least_scan_noise * chord);
    // A cloud's cuts stop short of the trailing edge by a few of their steps.
    const double slack =
        3 * cut_noise + (mesh.is_cloud() ? 6 * chord / static_cast<double>(middle->kept.size()) : 0.0);
    Fin& fin = scan.fin.surface = first_surface(plan, cut_noise, slack);
    const double noise = fit_scanned(fin, mesh, slicer, plan, {cut_noise, chord}, stage_of(control, 0.5, 0.85));

    measure_mesh(scan.fin, mesh, noise, stage_of(control, 0.85, 1));
    if (scan.fin.deviation.percentile_99 > std::max(6 * cut_noise, 5e-4 * chord)) {
        scan.notes.emplace_back(Code::mesh_poorly_followed, scan.fin.deviation.percentile_99, median(noises));
    }
    const FinProjection projection(fin);
    for (size_t j = 0; j < plan.cuts.size(); ++j) {
        scan.sections.push_back(section_at(projection, plan.cuts[j], plan.stations[j]));
    }
    return scan;
}

} // namespace batten
