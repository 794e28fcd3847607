#include "core/surface/mesh_scan.h"

#include "core/progress.h"
#include "core/surface/body/cut_outline.h"
#include "core/surface/body/faceted_fin.h"
#include "core/surface/body/orientation.h"
#include "core/surface/scan/noisy_fin.h"
#include "core/surface/span_direction.h"

namespace batten {
namespace {

using namespace surface;

constexpr size_t fewest_cloud_points = 40;
constexpr size_t fewest_mesh_points = 12;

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
    if (options.between && !((*options.between)[0] < (*options.between)[1])) {
        throw Error(Code::mesh_bad_range);
    }
    if (const double length = norm(options.span_direction.value_or(Point3{0, 0, 1}));
        !(length > 0 && std::isfinite(length))) {
        throw Error(Code::mesh_bad_direction);
    }
}

// Says what kind of mesh it is and which part is meant, and clears a scan of its strays.
PartChoice prepared_mesh(Mesh& mesh, const ScanOptions& options, Diagnostics& notes) {
    check_scan_options(options);
    PartChoice choice{.near = options.near, .is_scan = mesh.is_cloud() || is_noisy_mesh(mesh)};
    if (options.between) {
        choice.between = {(*options.between)[0], (*options.between)[1]};
    }
    if (const size_t strays = choice.is_scan ? remove_stray_triangles(mesh) : 0; strays > 0) {
        notes.emplace_back(Code::mesh_strays, strays);
    }
    if (!mesh.is_cloud()) {
        drop_unused_vertices(mesh);
    } else if (options.near) {
        throw Error(Code::mesh_needs_facets);
    }
    if (mesh.vertices.size() < (mesh.is_cloud() ? fewest_cloud_points : fewest_mesh_points)) {
        throw Error(Code::mesh_too_small, mesh.vertices.size());
    }
    return choice;
}

Axes cloud_axes(const Mesh& cloud, const std::optional<Point3>& given) {
    const std::vector<Point3> samples = surface_samples(cloud, 30'000);
    return axes_along(given ? unit(*given) : find_span_direction(cloud, samples), samples);
}

// Stations that are given confine the work to their own range.
SpanRange wanted_range(const Mesh& mesh, const PartChoice& choice, std::span<const double> places) {
    const auto [low, high] = std::ranges::minmax(mesh.vertices, {}, &Point3::z);
    const SpanRange range = choice.between.value_or(SpanRange{low.z, high.z});
    const SpanRange shared{std::max(range.from, low.z), std::min(range.to, high.z)};
    if (!(shared.length() > 0)) {
        throw Error(Code::mesh_range_misses, range.from, range.to, low.z, high.z);
    }
    const double rounding = 1e-3 * shared.length();
    for (size_t j = 0; j < places.size(); ++j) {
        if (!(places[j] >= shared.from - rounding && places[j] <= shared.to + rounding)) {
            throw Error(Code::mesh_cut_misses, j + 1, places[j], shared.from, shared.to);
        }
    }
    return places.empty() ? shared
                          : SpanRange{std::max(places.front(), shared.from), std::min(places.back(), shared.to)};
}

// Even stations on one smooth panel miss a kink, and stop short of a round tip.
bool is_more_than_a_panel(const MeshScan& scan) {
    return std::ranges::any_of(scan.notes, [](const Diagnostic& note) {
        return note.code == Code::mesh_poorly_followed || note.code == Code::mesh_end_left_out;
    });
}

} // namespace

std::optional<double> fin_tolerance_length(const std::optional<Tolerance>& tolerance, double chord) {
    if (tolerance && tolerance->kind == ToleranceKind::length) {
        return Length{tolerance->value, tolerance->unit}.in(Unit::millimetre);
    }
    return tolerance && tolerance->kind == ToleranceKind::percent_of_chord
               ? std::optional(tolerance->value / 100 * chord)
               : std::nullopt;
}

MeshScan scan_fin(Mesh mesh, const ScanOptions& options, const JobControl& control) {
    MeshScan scan;
    PartChoice choice = prepared_mesh(mesh, options, scan.notes);
    scan.axes = mesh.is_cloud() ? cloud_axes(mesh, options.span_direction)
                                : find_fin_axes(mesh, options.span_direction, choice, scan.notes, control);
    change_axes(mesh.vertices, {}, scan.axes);
    control.report(0.05);

    SpanRange range = wanted_range(mesh, choice, options.places);
    const auto is_outside = [wanted = range](const Point3& p) { return !wanted.contains(p.z); };
    auto outside = static_cast<size_t>(std::ranges::count_if(mesh.vertices, is_outside));
    if (mesh.is_cloud()) {
        std::erase_if(mesh.vertices, is_outside);
        if (mesh.vertices.size() < fewest_cloud_points) {
            throw Error(Code::mesh_too_small, mesh.vertices.size());
        }
    } else {
        choice = {range, choice.near ? std::optional(scan.axes.to_local(*choice.near)) : std::nullopt,
                  choice.is_scan};
        range = keep_one_part(mesh, scan.axes, choice, scan.notes, control);
        outside -= static_cast<size_t>(std::ranges::count_if(mesh.vertices, is_outside));
    }
    if (choice.is_scan) {
        MeshScan by_shape{.notes = scan.notes};
        const double noise = fit_noisy_fin(scan, mesh, range, options, stage_of(control, 0.1, 1));
        if (options.stations_by_shape && options.places.empty() && !mesh.is_cloud() && is_more_than_a_panel(scan)) {
            by_shape.axes = scan.axes;
            try {
                fit_faceted_fin(by_shape, mesh, range, options, noise, control.silent());
                if (by_shape.fin.deviation.percentile_99 <
                        std::max(0.7 * scan.fin.deviation.percentile_99, 4 * noise) &&
                    !find_self_crossing(by_shape.fin.surface)) {
                    scan = std::move(by_shape);
                }
            } catch (const Error&) {
                // Its holes or spikes leave no outlines to follow, so the even stations stand, with their notes.
            }
        }
    } else {
        fit_faceted_fin(scan, mesh, range, options, 0, stage_of(control, 0.1, 1));
    }
    scan.fin.deviation.beyond_ends += outside;
    return scan;
}

Points cut_mesh(Mesh mesh, double span, const ScanOptions& options, Diagnostics& notes, const JobControl& control) {
    if (mesh.is_cloud()) {
        throw Error(Code::mesh_needs_facets);
    }
    const PartChoice choice = prepared_mesh(mesh, options, notes);
    // A given direction is judged by this cut alone, since the rest may be a whole aircraft.
    const Axes rough = options.span_direction ? axes_square_to(unit(*options.span_direction))
                                              : find_fin_axes(mesh, {}, choice, notes, control);
    const MeshCutter cutter(mesh, rough);
    const SpanRange extent = cutter.extent();
    const double rounding = 1e-5 * extent.length();
    if (!(span >= extent.from - 10 * rounding && span <= extent.to + 10 * rounding)) {
        throw Error(Code::cut_misses_fin, span, extent.from, extent.to);
    }
    const std::vector<CutLoop> loops = cutter.loops(std::clamp(span, extent.from + rounding, extent.to - rounding));
    const CutLoop* chosen =
        chosen_loop(loops, choice.near ? std::optional(rough.to_local(*choice.near).xy()) : std::nullopt);
    const std::optional<Point> chord = chosen != nullptr ? airfoil_chord(*chosen) : std::nullopt;
    if (chosen == nullptr || (!chord && options.span_direction)) {
        throw Error(Code::mesh_cut_is_no_airfoil, span);
    }
    const Axes axes = options.span_direction ? axes_facing(rough, *chord) : rough;
    CutLoop loop = *chosen;
    for (Point& p : loop.points) {
        p = axes.to_local(rough.to_world(lifted(p, span))).xy();
    }
    if (axes.is_left_handed() != rough.is_left_handed()) {
        turn_round(loop);
    }
    const std::optional<CutOutline> outline = outline_of(loop, {1, 0});
    if (!outline) {
        throw Error(Code::mesh_cut_is_no_airfoil, span);
    }
    note_other_loops(loops, *chosen, rough, span, notes);
    if (outline->missing > 0) {
        notes.emplace_back(Code::mesh_cut_has_hole, outline->missing);
    }
    return outline->measured;
}

} // namespace batten
