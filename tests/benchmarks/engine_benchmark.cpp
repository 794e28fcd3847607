#include "core/analysis/pressure.h"
#include "core/contour/make_contour.h"
#include "core/contour/to_splines.h"
#include "core/fitting/fair.h"
#include "core/fitting/fit.h"
#include "core/transition/transition.h"
#include "tests/support/shapes.h"

#include <benchmark/benchmark.h>

#include <chrono>

namespace batten::test {
namespace {

// Times each case on its own, since the targets are medians.
template <typename Case, typename Work>
void report_median(benchmark::State& state, const std::vector<Case>& cases, const Work& work) {
    std::vector<double> seconds;
    for ([[maybe_unused]] auto iteration : state) {
        const auto started = std::chrono::steady_clock::now();
        work(cases[seconds.size() % cases.size()]);
        seconds.push_back(std::chrono::duration<double>(std::chrono::steady_clock::now() - started).count());
    }
    std::sort(seconds.begin(), seconds.end());
    state.counters["median_us"] = 1e6 * seconds[seconds.size() / 2];
}

void fair_scan(benchmark::State& state) {
    const Profile scan = noisy_naca("2412", static_cast<size_t>(state.range(0)) / 2 + 1, 1e-4);
    for ([[maybe_unused]] auto iteration : state) {
        benchmark::DoNotOptimize(fair(scan));
    }
}
BENCHMARK(fair_scan)->Arg(100)->Arg(1000)->Arg(2000)->Arg(10'000)->Arg(20'000)->Arg(100'000)->Unit(
    benchmark::kMillisecond);

void fit_scan(benchmark::State& state) {
    const Profile scan = noisy_naca("2412", static_cast<size_t>(state.range(0)) / 2 + 1, 1e-4);
    for ([[maybe_unused]] auto iteration : state) {
        benchmark::DoNotOptimize(fit_lean_spline(scan));
    }
}
BENCHMARK(fit_scan)->RangeMultiplier(10)->Range(100, 1'000'000)->Unit(benchmark::kMillisecond);

// What each frame costs while a control point is dragged.
void assess_spline(benchmark::State& state) {
    const Profile section = noisy_naca("2412", 151, 1e-4);
    const LeanSpline spline = fit_lean_spline(section).spline.value();
    const Promises promises = make_promises(section, section.points, {});
    for ([[maybe_unused]] auto iteration : state) {
        benchmark::DoNotOptimize(assess(spline, promises));
    }
}
BENCHMARK(assess_spline)->Unit(benchmark::kMillisecond);

std::vector<Profile> faired_sections() {
    std::vector<Profile> sections;
    for (const char* digits : {"0006", "0012", "2412", "4415", "6409", "23012", "23112"}) {
        const Profile noisy = noisy_naca(digits, 46, 1e-4);
        sections.push_back(noisy.with_points(fair(noisy).points));
    }
    return sections;
}

void fair_contour(benchmark::State& state) {
    report_median(state, faired_sections(),
                  [](const Profile& section) { benchmark::DoNotOptimize(make_contour(section)); });
}
BENCHMARK(fair_contour)->Unit(benchmark::kMillisecond);

void contour_as_spline(benchmark::State& state) {
    report_median(state, faired_sections(), [](const Profile& section) {
        benchmark::DoNotOptimize(to_splines(make_contour(section), 5e-7));
    });
}
BENCHMARK(contour_as_spline)->Unit(benchmark::kMillisecond);

void loop_free_transition(benchmark::State& state, ConnectSolver solver) {
    Random random(11);
    std::vector<std::pair<CurvePoint, CurvePoint>> ends;
    while (ends.size() < 10'000) {
        const NaturalArc curve = random_cubic_curve(random);
        if (const CurvePoint end = curve.at(curve.length); is_loop_free(curve, end.position)) {
            ends.emplace_back(curve.start, end);
        }
    }
    size_t unsolved = 0;
    report_median(state, ends, [&](const auto& pair) {
        try {
            benchmark::DoNotOptimize(connect_ends(pair.first, pair.second, solver));
        } catch (const Error&) {
            ++unsolved;
        }
    });
    state.counters["unsolved"] = static_cast<double>(unsolved);
}
BENCHMARK_CAPTURE(loop_free_transition, newton_first, ConnectSolver::newton_first)
    ->Iterations(10'000)
    ->Unit(benchmark::kMicrosecond);
BENCHMARK_CAPTURE(loop_free_transition, r_algorithm_only, ConnectSolver::r_algorithm_only)
    ->Iterations(10'000)
    ->Unit(benchmark::kMicrosecond);

void pressure_200_panels(benchmark::State& state) {
    const Profile section = naca_section("2412", {101});
    for ([[maybe_unused]] auto iteration : state) {
        benchmark::DoNotOptimize(solve_pressure(section, 4));
    }
}
BENCHMARK(pressure_200_panels)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace batten::test
