#include "core/surface/scan/noisy_fin.h"

#include "core/numerics/statistics.h"
#include "core/progress.h"
#include "core/surface/fin_geometry.h"
#include "core/surface/mesh_deviation.h"
#include "core/surface/scan/first_surface.h"
#include "core/surface/scan/scan_edge.h"
#include "core/surface/scan/surface_fit.h"
#include "core/surface/span_direction.h"

#include <random>

namespace batten::surface {
namespace {

constexpr size_t scan_samples = 30'000;
constexpr size_t most_fitted_points = 150'000;
// In chords. A mesh without noise would otherwise get knots for the last micrometre.
constexpr double least_scan_noise = 1e-5;

std::vector<Point3> cut_points(const CutPlan& plan) {
    std::vector<Point3> points;
    for (const ScanCut& cut : plan.cuts) {
        points.insert(points.end(), cut.kept.begin(), cut.kept.end());
    }
    return points;
}

std::vector<Point3> points_to_fit(const Mesh& mesh, const CutPlan& plan) {
    std::mt19937 random(1);
    std::vector<Point3> points;
    std::ranges::copy_if(mesh.vertices, std::back_inserter(points), [&](const Point3& p) {
        return p.z >= plan.from && p.z <= plan.to && random() % mesh.vertices.size() < most_fitted_points;
    });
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

enum class FittedPoints { all, of_cuts, none };

// What the surface is fitted to, in the order of trial. The first whose result stays on the cuts is taken.
constexpr std::array scan_relaxations{
    // The most points average the most noise away.
    FittedPoints::all,
    // Where the stations are too few for the mesh, to spread the misfit would spoil their sections.
    FittedPoints::of_cuts,
    // Where even the cuts leave a part unseen, the recovered sections are all that is known.
    FittedPoints::none};

// Returns the noise.
double fit_scanned(Fin& fin, const Mesh& mesh, const Slicer& slicer, const CutPlan& plan, ScanScale scale,
                   double least_noise, const JobControl& control) {
    double noise = scale.cut_noise;
    for (const FittedPoints fitted : scan_relaxations) {
        Fin trial = fin;
        if (fitted == FittedPoints::all) {
            const std::vector<Point3> points = points_to_fit(mesh, plan);
            const double misfit = move_to_points(trial, points, least_noise);
            if (misfit > std::max(4 * scale.cut_noise, 2e-4 * scale.chord)) {
                continue;
            }
            follow_trailing_edge(trial, slicer, plan, std::min(misfit, 2 * scale.cut_noise), control);
            noise = fit_to_points(trial, points, least_noise, Spanwise::faired, control);
        } else if (fitted == FittedPoints::of_cuts) {
            noise = fit_to_points(trial, cut_points(plan), least_noise, Spanwise::free, control.silent());
        }
        if ((settle_trailing_edge(trial, noise, control) && stays_on_cuts(trial, fin, plan, scale)) ||
            fitted == FittedPoints::none) {
            fin = std::move(trial);
            break;
        }
    }
    return noise;
}

// Each point keeps its distance from the surface, and is carried along that to the station.
ScannedSection section_at(const FinProjection& projection, std::span<const Point3> points, double station) {
    std::vector<FinFoot> feet;
    std::ranges::transform(points, std::back_inserter(feet), [&](const Point3& p) { return projection.foot(p); });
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

void change_axes(std::vector<Point3>& points, const Axes& from, const Axes& to) {
    for (Point3& p : points) {
        p = to.to_local(from.to_world(p));
    }
}

double fit_noisy_fin(MeshScan& scan, Mesh& mesh, SpanRange range, const ScanOptions& options,
                     const JobControl& control) {
    std::vector<Point3> samples = surface_samples(mesh, scan_samples);
    // Which way the chords run is known only when a first cut has shown its trailing edge.
    const Axes rough = scan.axes;
    const std::optional<ScanCut> middle = middle_cut(Slicer(mesh, samples, range), control);
    if (!middle) {
        throw Error(Code::mesh_no_section, rough.z.x, rough.z.y, rough.z.z);
    }
    scan.axes = axes_facing(rough, middle->chord());
    change_axes(mesh.vertices, rough, scan.axes);
    change_axes(samples, rough, scan.axes);
    const Slicer slicer(mesh, samples, range);
    const CutPlan plan =
        plan_cuts(slicer, *middle, options.stations, options.places, scan.notes, stage_of(control, 0, 0.45));

    const double chord = norm(middle->chord());
    std::vector<double> noises;
    std::ranges::transform(plan.cuts, std::back_inserter(noises), &ScanCut::noise);
    const double cut_noise = std::max(median(noises), least_scan_noise * chord);
    // A cloud's cuts stop short of the trailing edge by a few of their steps.
    const double slack =
        3 * cut_noise + (mesh.is_cloud() ? 6 * chord / static_cast<double>(middle->kept.size()) : 0.0);
    // Within a wide tolerance, what is smaller than a part of it counts as noise.
    const double least_noise =
        std::max(least_scan_noise * chord, fin_tolerance_length(options.tolerance, chord).value_or(0) / 8);
    Fin& fin = scan.fin.surface = first_surface(plan, cut_noise, slack, control.silent());
    const double noise =
        fit_scanned(fin, mesh, slicer, plan, {cut_noise, chord}, least_noise, stage_of(control, 0.45, 0.85));

    measure_mesh(scan.fin, mesh.vertices, {fin.root() - 5 * noise, fin.tip() + 5 * noise},
                 stage_of(control, 0.85, 1));
    if (scan.fin.deviation.percentile_99 > std::max({6 * cut_noise, 5e-4 * chord, 8 * least_noise})) {
        scan.notes.emplace_back(Code::mesh_poorly_followed, scan.fin.deviation.percentile_99, median(noises));
    }
    const FinProjection projection(fin);
    for (size_t j = 0; j < plan.cuts.size(); ++j) {
        // A station shows the mesh at its own place, though its section may have been taken from a cut nearby.
        const double station = plan.stations[j];
        const bool was_moved = plan.cuts[j].span != std::clamp(station, plan.from, plan.to);
        scan.sections.push_back(section_at(
            projection, was_moved ? slicer.cut(station, plan.from, plan.to).found : plan.cuts[j].kept, station));
    }
    return cut_noise;
}

} // namespace batten::surface
