#include "core/surface/skin/blend_fairing.h"

#include "core/geometry/curvature.h"
#include "core/surface/skin/blend_problem.h"

#include <numeric>

namespace batten {
namespace {

using surface::Lobe;

// Of curvature × chord. A deeper hollow is part of a section's design, and far beyond any tolerance.
constexpr double deepest_lobe = 1.5;
// Beyond this the time grows too fast, and the sections are too detailed to gain.
constexpr size_t most_blended_control_points = 48;

double half_way(const Fin& fin, size_t station) {
    return std::midpoint(fin.stations[station], fin.stations[station + 1]);
}

// The runs of one sign, the shallowest first. Each reaches to where its neighbours leave the dead band.
std::vector<Lobe> shallow_lobes(const Fin& fin, double span) {
    const FinCut cut = cut_at(fin, span);
    const std::vector<double> parameters = cut_parameters(fin.knots, fin_cut_samples);
    std::vector<double> bends = cut.curvatures;
    std::ranges::transform(bends, bends.begin(), [&](double curvature) { return curvature * cut.figures.chord; });
    std::vector<IndexRange> changes = find_inflections(bends);
    changes.insert(changes.begin(), IndexRange{});
    changes.push_back({bends.size() - 1, bends.size() - 1});
    std::vector<std::pair<double, Lobe>> ranked;
    for (size_t k = 1; k < changes.size(); ++k) {
        const auto run = std::span(bends).subspan(changes[k - 1].last, changes[k].first - changes[k - 1].last + 1);
        const double peak = std::ranges::max(run, {}, [](double bend) { return std::abs(bend); });
        const Lobe lobe{parameters[changes[k - 1].first], parameters[changes[k].last], -sign_of(peak)};
        if (std::abs(peak) < deepest_lobe) {
            ranked.emplace_back(std::abs(peak) * square(lobe.to - lobe.from), lobe);
        }
    }
    std::ranges::sort(ranked, {}, &std::pair<double, Lobe>::first);
    std::vector<Lobe> lobes(ranked.size());
    std::ranges::transform(ranked, lobes.begin(), &std::pair<double, Lobe>::second);
    return lobes;
}

size_t total_surplus(std::span<const PlacedCurve> curves) {
    const Fin fin = skinned(curves);
    size_t total = 0;
    for (size_t j = 0; j + 1 < curves.size(); ++j) {
        total += surplus_inflections(fin, j);
    }
    return total;
}

bool is_as_good(const BSpline& changed, const BSpline& before, const StationPromises& station) {
    const SplineAssessment now = assess(surface::unplaced(changed, station), station.promises);
    const SplineAssessment then = assess(surface::unplaced(before, station), station.promises);
    return !now.broken() && now.inflections <= then.inflections && now.extrema <= then.extrema;
}

// `near` holds the two curves, at `first`, and those round them that bear on their blend.
bool fair_one_blend(std::span<PlacedCurve> near, size_t first, std::span<const StationPromises, 2> stations,
                    const JobControl& control) {
    const auto with = [&](const std::array<BSpline, 2>& pair) {
        std::vector<PlacedCurve> curves(near.begin(), near.end());
        curves[first].curve = pair[0];
        curves[first + 1].curve = pair[1];
        return curves;
    };
    const Fin fin = skinned(near);
    if (surplus_inflections(fin, first) == 0) {
        return false;
    }
    const surface::Blending blending = [&](const std::array<BSpline, 2>& pair) {
        return skinned(with(pair)).cut(half_way(fin, first));
    };
    const std::array before{near[first].curve, near[first + 1].curve};
    for (const Lobe& lobe : shallow_lobes(fin, half_way(fin, first))) {
        const auto pair = surface::without_lobe(before, stations, blending, lobe, control);
        if (pair && is_as_good((*pair)[0], before[0], stations[0]) &&
            is_as_good((*pair)[1], before[1], stations[1]) && total_surplus(with(*pair)) < total_surplus(near)) {
            std::ranges::copy(with(*pair), near.begin());
            return true;
        }
    }
    return false;
}

} // namespace

size_t surplus_inflections(const Fin& fin, size_t station) {
    const size_t between = cut_at(fin, half_way(fin, station)).inflections;
    size_t own = 0;
    for (size_t j = station; j <= station + 1 && own < between; ++j) {
        own = std::max(own, cut_at(fin, fin.stations[j]).inflections);
    }
    return between - std::min(between, own);
}

void fair_blends(std::vector<PlacedCurve>& curves, std::span<const StationPromises> stations,
                 const JobControl& control) {
    if (curves[0].curve.control.size() > most_blended_control_points) {
        return;
    }
    const Fin fin = skinned(curves);
    for (size_t j = 0; j + 1 < curves.size(); ++j) {
        const size_t from = j - std::min<size_t>(j, 2);
        const auto near = std::span(curves).subspan(from, std::min(j + 4, curves.size()) - from);
        while (surplus_inflections(fin, j) > 0 &&
               fair_one_blend(near, j - from, stations.subspan(j).first<2>(), control)) {
        }
    }
}

} // namespace batten
