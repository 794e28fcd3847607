#include "core/fairing/optimal/shape_prices.h"

#include "core/geometry/curvature.h"
#include "core/geometry/polyline.h"

namespace batten::optimal {
namespace {

// How one kind of run is priced: for worth × log(size + softening), and less once it is larger than `plainly_real`.
struct Tariff {
    double worth;
    double softening;
    double plainly_real;
    /// The price of going against a run, and how near its end that only extends the next one.
    double wall;
    double reach;

    /// A run between two others makes two extrema or inflections; one at an end makes one.
    [[nodiscard]] double price(double size, size_t run, size_t count) const {
        const double share = (run > 0 ? 0.5 : 0.0) + (run + 1 < count ? 0.5 : 0.0);
        return worth * share / (size + softening) / (1 + square(size / plainly_real));
    }
};

constexpr Tariff wave_tariff{.worth = 80, .softening = 0.02, .plainly_real = 2, .wall = 2e3, .reach = 0.05};
constexpr Tariff sign_tariff{.worth = 200, .softening = 0.0025, .plainly_real = 1, .wall = 2e5, .reach = 0.1};
// Runs smaller than this are what the solver's accuracy leaves of a flat stretch.
constexpr double smallest_run = 0.7 * dead_band;

// A stretch over which a quantity has one sign, and the price of a unit of that sign there.
struct Run {
    IndexRange entries;
    double sign = 1;
    double price = 0;
};

void spread(std::span<const Run> runs, std::span<const double> u, const Tariff& tariff, std::span<Price> prices) {
    for (size_t r = 0; r < runs.size(); ++r) {
        const auto [entries, sign, price] = runs[r];
        for (size_t i = entries.first; i <= entries.last; ++i) {
            double against = tariff.wall;
            if (r > 0 && u[i] - u[entries.first] <= tariff.reach) {
                against = std::min(against, runs[r - 1].price);
            }
            if (r + 1 < runs.size() && u[entries.last] - u[i] <= tariff.reach) {
                against = std::min(against, runs[r + 1].price);
            }
            prices[i] = sign > 0 ? Price{price, against} : Price{against, price};
        }
    }
}

std::vector<Run> monotone_runs(std::span<const double> g, Intent intent) {
    const std::vector<IndexRange> waves = split_at(g.size(), find_extrema(g, smallest_run));
    std::vector<Run> runs;
    for (const IndexRange wave : waves) {
        const double change = g[wave.last] - g[wave.first];
        const double price = wave_tariff.price(std::abs(change), runs.size(), waves.size());
        runs.push_back({{wave.first, wave.last - 1}, sign_of(change), intent == Intent::simplify ? price : 0.0});
    }
    return runs;
}

std::vector<Run> signed_runs(std::span<const double> g, std::span<const double> widths, Intent intent) {
    std::vector<Run> runs{{{0, g.size() - 1}, 1, 0}};
    const auto largest =
        std::max_element(g.begin(), g.end(), [](double a, double b) { return std::abs(a) < std::abs(b); });
    runs[0].sign = std::abs(*largest) > smallest_run ? sign_of(*largest) : 1.0;
    for (const IndexRange change : find_inflections(g, smallest_run)) {
        const size_t first = (change.first + change.last + 1) / 2;
        runs.back().entries.last = first - 1;
        runs.back().sign = sign_of(g[change.first]);
        runs.push_back({{first, g.size() - 1}, sign_of(g[change.last]), 0});
    }
    for (size_t r = 0; intent == Intent::simplify && r < runs.size(); ++r) {
        double area = 0;
        for (size_t i = runs[r].entries.first; i <= runs[r].entries.last; ++i) {
            area += std::abs(g[i]) * widths[i];
        }
        runs[r].price = sign_tariff.price(area, r, runs.size());
    }
    return runs;
}

} // namespace

void price_stretch(std::span<const double> g, std::span<const double> u, IndexRange stretch, Intent intent,
                   ShapePrices& prices) {
    g = g.subspan(stretch.first, stretch.count());
    std::vector<double> widths;
    for (size_t i = stretch.first; i <= stretch.last; ++i) {
        widths.push_back((u[i + 1] - u[i - 1]) / 2);
    }
    u = u.subspan(stretch.first, stretch.count());
    if (g.size() > 1) {
        spread(monotone_runs(g, intent), u, wave_tariff, std::span(prices.step).subspan(stretch.first));
    }
    const std::span<Price> values = std::span(prices.value).subspan(stretch.first);
    spread(signed_runs(g, widths, intent), u, sign_tariff, values);
    for (size_t i = 0; i < g.size(); ++i) {
        values[i] = {values[i].above * widths[i], values[i].below * widths[i]};
    }
}

} // namespace batten::optimal
