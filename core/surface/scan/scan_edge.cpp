#include "core/surface/scan/scan_edge.h"

#include "core/numerics/spline_fit.h"
#include "core/numerics/statistics.h"
#include "core/surface/fin_geometry.h"
#include "core/surface/skin/skinning.h"

namespace batten::surface {
namespace {

// In chords: how far the first surface's edge may be from the mesh's. Where the mesh is much shorter, it has a
// hole.
constexpr double most_overhang = 0.04;
constexpr double least_overhang = -0.005;

// How far aft of the fin's edge the last point lies that is on a side, or in line with one.
std::optional<double> edge_overhang(const FinProjection& projection, std::span<const Point3> points, double noise) {
    std::optional<double> farthest;
    for (const Point3& p : points) {
        const FinGeometry& geometry = projection.geometry();
        const FinGeometry::Blend cut = geometry.blend(p.z);
        const Point edge = mix(geometry.at(cut, 0).position, geometry.at(cut, 1).position, 0.5);
        const Point chord = edge - geometry.at(cut, fin_nose).position;
        const double overhang = dot(p.xy() - edge, unit(chord));
        if (overhang > least_overhang * norm(chord) && overhang < most_overhang * norm(chord) &&
            !(overhang < farthest) &&
            std::abs(projection.foot(p).offset) < 4 * noise + 0.02 * std::max(overhang, 0.0)) {
            farthest = overhang;
        }
    }
    return farthest;
}

} // namespace

void follow_trailing_edge(Fin& fin, const Slicer& slicer, const CutPlan& plan, double noise,
                          const JobControl& control) {
    const FinProjection projection(fin);
    const std::vector<double>& breaks = projection.geometry().along().breaks();
    std::vector<double> spans;
    Points overhangs;
    const size_t steps = std::max<size_t>(6, 48 / (fin.stations.size() - 1));
    for (size_t k = 0; k <= steps * (fin.stations.size() - 1); ++k) {
        control.throw_if_stopped();
        const size_t j = std::min(k / steps, fin.stations.size() - 2);
        const double span = std::clamp(std::lerp(fin.stations[j], fin.stations[j + 1], ratio(k - j * steps, steps)),
                                       plan.from, plan.to);
        if (const auto overhang = edge_overhang(projection, slicer.cut(span, plan.from, plan.to).found, noise)) {
            spans.push_back(span);
            overhangs.push_back({*overhang, 0});
        }
    }
    if (spans.size() < 3 * fin.stations.size()) {
        return;
    }
    BSpline slide;
    std::vector<double> weights(spans.size(), 1.0);
    for (int round = 0; round < 12; ++round) {
        slide = fit_spline(overhangs, spans, weights, breaks, fin.span_degree);
        std::vector<double> misses(spans.size());
        for (size_t k = 0; k < spans.size(); ++k) {
            misses[k] = std::abs(overhangs[k].x - slide.at(spans[k]).x);
        }
        const double scale = std::max(2 * median(misses), noise);
        std::ranges::transform(misses, weights.begin(),
                               [&](double miss) { return 1 / (1 + square(miss / scale)); });
    }
    // Each control point slides along its side, the less the farther it is from the edge.
    for (size_t j = 0; j < fin.rows.size(); ++j) {
        const BSpline velocity = fin.row(j).derivative();
        const Point aft = unit(cut_frame(fin.row(j)).axis);
        for (size_t i = 0; i < fin.rows[j].size(); ++i) {
            const double t = greville_abscissa(fin.knots, fin.degree, i);
            const double share = square(std::max(0.0, 1 - std::min(t, 1 - t) / 0.35));
            const Point way = unit(velocity.at(t));

            fin.rows[j][i] +=
                share * slide.control[j].x * (std::abs(dot(way, aft)) > 0.7 ? way / dot(way, aft) : aft);
        }
    }
}

bool settle_trailing_edge(Fin& fin, double noise, const JobControl& control) {
    std::vector<double> gaps(fin.stations.size());
    std::ranges::transform(fin.stations, gaps.begin(),
                           [&](double span) { return trailing_edge_gap(fin.cut(span)); });
    const Fin fitted = fin;
    for (const double opening : {0.0, 0.01, 0.25, 1.0, 2.0, 4.0}) {
        const bool sharp = opening == 0 && quantile(gaps, 0.75) < 2 * noise;
        for (size_t j = 0; j < fin.rows.size(); ++j) {
            BSpline row = fitted.row(j);
            const double least = std::max(opening * noise, thinnest_base * norm(cut_frame(row).axis));
            set_trailing_edge_gap(row, sharp ? 0.0 : std::max(least, trailing_edge_gap(row)));
            fin.rows[j] = row.control;
        }
        if (!find_self_crossing(fin, control)) {
            return true;
        }
    }
    return false;
}

} // namespace batten::surface
