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
BENCHMARK(slice_mesh)->Arg(200'000)->Arg(2'000'000)->Unit(benchmark::kMillisecond);
BENCHMARK(scan_mesh)->Arg(200'000)->Arg(2'000'000)->Unit(benchmark::kMillisecond);

} // namespace

} // namespace batten
