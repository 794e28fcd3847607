#include "core/kernel/knot_search.h"

#include "core/geometry/polyline.h"

#include <numeric>

// The constants were chosen on real airfoils, for the fewest fits that still find a lean count.

namespace batten::kernel {
namespace {

// Shares of the count: its steps up when the bounds are far and near.
constexpr double fast_growth = 0.3;
constexpr double slow_growth = 0.17;
constexpr double cost_blur = 0.3;
// The share of the knots that moves even if none is added.
constexpr double least_moved = 0.2;

// Each span's share of the root of the cost, blurred so that neighbouring spans stay alike.
std::vector<double> cost_shares(std::span<const double> costs) {
    const auto root = [&](size_t span) { return std::sqrt(std::max(costs[span], 0.0) + 1e-30); };
    std::vector<double> shares;
    for (size_t i = 0; i < costs.size(); ++i) {
        shares.push_back(root(i) + cost_blur * (root(i > 0 ? i - 1 : i) + root(i + 1 < costs.size() ? i + 1 : i)));
    }
    const double total = std::accumulate(shares.begin(), shares.end(), 0.0);
    std::ranges::transform(shares, shares.begin(),
                           [&](double share) { return std::isfinite(total) ? share / total : 0.0; });
    return shares;
}

} // namespace

// Each old span weighs one, and its share of the knots that move; the new spans weigh the same as each other.
std::vector<double> spread_breaks(SplineForm form, size_t spans, std::span<const double> old,
                                  std::span<const double> costs) {
    static constexpr std::array whole{0.0, 1.0};
    std::vector<double> masses{0, 1};
    if (old.empty()) {
        old = whole;
    } else {
        const auto old_spans = static_cast<double>(old.size() - 1);
        const double moved = std::clamp(static_cast<double>(spans) - old_spans, least_moved * old_spans, old_spans);
        masses.pop_back();
        for (const double share : cost_shares(costs)) {
            masses.push_back(masses.back() + 1 + moved * share);
        }
    }
    std::vector<double> breaks{0};
    for (size_t i = 1; i < spans; ++i) {
        const double mass = ratio(i, spans) * masses.back();
        const size_t j = interval_at(masses, mass);
        breaks.push_back(std::lerp(old[j], old[j + 1], (mass - masses[j]) / (masses[j + 1] - masses[j])));
    }
    breaks.push_back(1);
    return form.mirrored ? symmetric_breaks(std::move(breaks)) : breaks;
}

std::vector<double> symmetric_breaks(std::vector<double> breaks) {
    const size_t spans = breaks.size() - 1;
    for (size_t i = 0; 2 * i <= spans; ++i) {
        breaks[i] = 2 * i == spans ? 0.5 : (breaks[i] + 1 - breaks[spans - i]) / 2;
        breaks[spans - i] = 1 - breaks[i];
    }
    return breaks;
}

size_t grown_count(size_t count, const Merit& merit) {
    const double growth = merit.violation > 2 ? fast_growth : slow_growth;
    return count + std::max<size_t>(1, static_cast<size_t>(growth * static_cast<double>(count)));
}

} // namespace batten::kernel
