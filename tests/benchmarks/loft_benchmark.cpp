#include "core/fitting/fit.h"
#include "core/model/fin/loft.h"
#include "core/model/fin/stations.h"
#include "core/surface/scan/slicer.h"
#include "tests/support/fins.h"

#include <benchmark/benchmark.h>

namespace batten {
namespace {

// From a thick cambered root to a thin symmetric tip.
Design ten_stations() {
    Design design;
    for (const char* digits : {"4416", "4415", "3414", "3413", "2412", "2411", "1410", "1410", "0009", "0008"}) {
        const double z = 300 * static_cast<double>(design.stations.size());
        add_station(design, Section::from(naca_section(digits)),
                    {z, 0.2 * z + 4e-5 * z * z, 0.05 * z, 1200 - 0.25 * z, -z / 1000});
    }
    return design;
}

// The yardstick of the next: the mean time of one fit of the same sections.
void fit_one_station(benchmark::State& state) {
    const Design design = ten_stations();
    for (size_t j = 0; [[maybe_unused]] auto iteration : state) {
        benchmark::DoNotOptimize(fit_lean_spline(design.section(j++ % design.stations.size()).measured));
    }
}

void loft_ten_stations(benchmark::State& state) {
    const Design design = ten_stations();
    for ([[maybe_unused]] auto iteration : state) {
        benchmark::DoNotOptimize(loft(design));
    }
}

// A cranked wing with a round tip, of some 5,000 triangles whose vertices are exact.
Mesh cad_mesh() {
    constexpr size_t straight_rings = 10;
    constexpr size_t tip_rings = 16;
    Mesh mesh = tapered_mesh(100, straight_rings + tip_rings, 0);
    const Points section = naca_section("2412", {51}).points;
    for (size_t k = 0; k < mesh.vertices.size(); ++k) {
        const size_t ring = k / section.size();
        const double angle = pi / 2 * ratio(ring - std::min(ring, straight_rings), tip_rings);
        const double z = 120 * static_cast<double>(std::min(ring, straight_rings)) + 100 * std::sin(angle);
        const double chord = (500 + std::max(0.0, 480 - z) / 2) * std::cos(angle);
        mesh.vertices[k] = lifted(chord * (section[k % section.size()] - Point{0.7, 0}), z);
    }
    return mesh;
}

void loft_cad_mesh(benchmark::State& state) {
    const Mesh mesh = cad_mesh();
    for ([[maybe_unused]] auto iteration : state) {
        const Loft lofted = loft(design_of(scan_fin(mesh, {.stations_by_shape = true}), "Wing"));
        state.counters["stations"] = static_cast<double>(lofted.stations.size());
    }
}

// The yardstick of that: a table of as many stations.
void loft_cad_mesh_as_table(benchmark::State& state) {
    const Fin fin = scan_fin(cad_mesh(), {.stations_by_shape = true}).fin.surface;
    Design design;
    for (const double span : fin.stations) {
        const CutFigures cut = cut_at(fin, span).figures;
        add_station(design, Section::from(naca_section("2412", {51})), {span, cut.nose.x, 0, cut.chord});
    }
    for ([[maybe_unused]] auto iteration : state) {
        benchmark::DoNotOptimize(loft(design));
    }
}

Mesh mesh_of_size(const benchmark::State& state) {
    const auto along = static_cast<size_t>(std::sqrt(static_cast<double>(state.range(0)) / 5));
    return tapered_mesh(5 * along / 2, along, 0.1);
}

void slice_mesh(benchmark::State& state) {
    const Mesh mesh = mesh_of_size(state);
    const std::vector<Point3> samples = surface_samples(mesh, 1000);
    for ([[maybe_unused]] auto iteration : state) {
        const surface::Slicer slicer(mesh, samples);
        for (size_t j = 0; j < 9; ++j) {
            benchmark::DoNotOptimize(slicer.cut(10 + 147.5 * static_cast<double>(j), 0, 1200));
        }
    }
    state.SetItemsProcessed(state.iterations() * static_cast<std::int64_t>(mesh.triangles.size()));
}

void scan_mesh(benchmark::State& state) {
    const Mesh mesh = mesh_of_size(state);
    for ([[maybe_unused]] auto iteration : state) {
        benchmark::DoNotOptimize(scan_fin(mesh));
    }
    state.SetItemsProcessed(state.iterations() * static_cast<std::int64_t>(mesh.triangles.size()));
}

BENCHMARK(fit_one_station)->Iterations(50)->Unit(benchmark::kMillisecond);
BENCHMARK(loft_ten_stations)->Unit(benchmark::kMillisecond);
BENCHMARK(loft_cad_mesh)->Unit(benchmark::kMillisecond);
BENCHMARK(loft_cad_mesh_as_table)->Unit(benchmark::kMillisecond);
BENCHMARK(slice_mesh)->Arg(200'000)->Arg(2'000'000)->Unit(benchmark::kMillisecond);
BENCHMARK(scan_mesh)->Arg(200'000)->Arg(2'000'000)->Unit(benchmark::kMillisecond);

} // namespace

} // namespace batten
