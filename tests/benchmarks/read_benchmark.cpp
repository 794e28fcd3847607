#include "core/io/read.h"
#include "tests/support/shapes.h"

#include <benchmark/benchmark.h>

namespace batten::test {
namespace {

void read_points(benchmark::State& state, Format format) {
    const Profile scan = noisy_naca("2412", static_cast<size_t>(state.range(0)) / 2, 1e-4);
    const std::string text = export_text({scan}, format, {.dxf = DxfGeometry::polyline}).contents;
    for ([[maybe_unused]] auto iteration : state) {
        benchmark::DoNotOptimize(parse_profile(text));
    }
    state.SetBytesProcessed(state.iterations() * static_cast<std::int64_t>(text.size()));
}
BENCHMARK_CAPTURE(read_points, csv, Format::csv)->Arg(100'000)->Arg(1'000'000)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(read_points, selig, Format::selig)->Arg(1'000'000)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(read_points, dxf, Format::dxf)->Arg(1'000'000)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace batten::test
