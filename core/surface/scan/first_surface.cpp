// The start of the fit to a scan. For each column of control points the objective is the sum of the squared
// distances from the sections' control points, plus λ · ∫ |third derivative along the span|². λ is the largest
// power of ten that keeps the edges within the slack, since the later fit moves points across the surface and
// cannot put an edge back.

#include "core/surface/scan/first_surface.h"

#include "core/fitting/shared_fit.h"
#include "core/geometry/span_curve.h"
#include "core/numerics/band_matrix.h"
#include "core/surface/skin/span_spline.h"

namespace batten::surface {
namespace {

constexpr size_t scan_degree = 5;

// The recovered sections on shared knots, within the noise, or as near as one smooth curve can follow them.
std::vector<BSpline> shared_sections(std::span<const ScanCut> cuts, double noise, const JobControl& control) {
    // In chords. The fit to all the points follows, and adds the knots that those can pay for.
    constexpr double finest = 1e-4;
    constexpr double coarsest = 0.01;
    constexpr size_t stride = 4;
    std::vector<SectionToFit> sections;
    for (const ScanCut& cut : cuts) {
        SectionToFit& section =
            sections.emplace_back(SectionToFit{{.unit = Unit::millimetre, .kind = ProfileKind::airfoil}});
        // The nose is among the points, since the middle of the shared parameter is put there.
        const size_t nose = nose_index(cut.outline);
        for (size_t i = 0; i < cut.outline.size(); ++i) {
            if (i % stride == nose % stride || i == 0 || i + 1 == cut.outline.size()) {
                section.measured.points.push_back(cut.outline[i]);
            }
        }
        section.settings = {.tolerance = {ToleranceKind::length, std::max(noise, finest * norm(cut.chord()))},
                            .anchor_nose = false,
                            .objective = Objective::fairest,
                            .hold_lift = false};
    }
    for (;;) {
        try {
            return fit_on_shared_knots(sections, {scan_degree}, control);
        } catch (const Error& error) {
            if (error.code() != Code::shared_not_found) {
                throw;
            }
            const size_t j = std::get<size_t>(error.causes()[0].arguments[0]) - 1;
            sections[j].settings.tolerance.value *= 4;
            if (sections[j].settings.tolerance.value > coarsest * norm(cuts[j].chord())) {
                throw Error(Code::mesh_cut_unusable, j + 1, cuts[j].span);
            }
        }
    }
}

// Penalised least squares for each column of control points. Returns the largest move.
double fit_rows(Fin& fin, std::span<const ScanCut> cuts, std::span<const BSpline> sections, double penalty_weight) {
    const BSpline along{fin.span_degree, fin.span_knots, {}, {}};
    BandMatrix normal(cuts.size(), fin.span_degree + 1);
    std::vector<Basis> bases;
    for (const ScanCut& cut : cuts) {
        const Basis& basis = bases.emplace_back(along.basis(cut.span));
        normal.add_outer_product(basis.first, std::span(basis.values).first(fin.span_degree + 1), 1);
    }
    for (const auto& [first, weights] : spanwise_roughness(fin)) {
        normal.add_outer_product(first, weights, penalty_weight);
    }
    normal.factor();
    fin.rows.assign(cuts.size(), sections[0].control);
    for (size_t i = 0; i < sections[0].control.size(); ++i) {
        for (const auto axis : {&Point::x, &Point::y}) {
            std::vector<double> right_side(cuts.size());
            for (size_t j = 0; j < cuts.size(); ++j) {
                for (size_t k = 0; k <= fin.span_degree; ++k) {
                    right_side[bases[j].first + k] +=
                        bases[j].values[k] * (sections[j].control[i] - sections[0].control[i]).*axis;
                }
            }
            for (size_t j = 0; const double change : normal.solve(std::move(right_side))) {
                fin.rows[j++][i].*axis += change;
            }
        }
    }
    // What matters is a move along the curves, which the later fit cannot undo: that of their ends.
    double largest = 0;
    for (size_t j = 0; j < cuts.size(); ++j) {
        largest = std::max(
            largest, distance(trailing_edge(fin.cut(cuts[j].span).control), trailing_edge(sections[j].control)));
        largest = std::max(largest, distance(fin.cut(cuts[j].span).at(fin_nose), sections[j].at(fin_nose)) / 3);
    }
    return largest;
}

} // namespace

std::vector<std::pair<size_t, std::array<double, 4>>> spanwise_roughness(const Fin& fin) {
    std::vector<std::pair<size_t, std::array<double, 4>>> all;
    const SpanBasis along(fin.span_degree, fin.span_knots);
    const double step = (fin.tip() - fin.root()) / static_cast<double>(along.span_count());
    for (size_t k = 0; fin.span_degree == 3 && k < along.span_count(); ++k) {
        const double from = along.breaks()[k];
        const double width = along.breaks()[k + 1] - from;
        const SpanWeights start = along.weights(k, from, 2);
        const SpanWeights end = along.weights(k, from + width, 2);
        std::array<double, 4>& weights = all.emplace_back(along.first_control(k), std::array<double, 4>{}).second;
        for (size_t j = 0; j < weights.size(); ++j) {
            weights[j] = (end[j] - start[j]) * square(step) * std::sqrt(step / width);
        }
    }
    return all;
}

Fin first_surface(const CutPlan& plan, double noise, double slack, const JobControl& control) {
    const std::vector<BSpline> sections = shared_sections(plan.cuts, noise, control);
    Fin fin{
        scan_degree, sections[0].knots, std::min<size_t>(3, plan.stations.size() - 1), smooth_knots(plan.stations),
        {},          plan.stations};
    for (size_t degree = 3; degree > fin.span_degree; --degree) {
        fin.span_knots = {fin.span_knots.begin() + 1, fin.span_knots.end() - 1};
    }
    // Cuts that holes have driven together leave some rows to the penalty alone.
    int least_power = -8;
    for (size_t j = 1; j < plan.cuts.size(); ++j) {
        if (plan.cuts[j].span - plan.cuts[j - 1].span < 0.3 * (plan.stations[j] - plan.stations[j - 1])) {
            least_power = -3;
        }
    }
    for (int power = 4; fit_rows(fin, plan.cuts, sections, std::pow(10.0, power)) > slack && power > least_power;
         --power) {
    }
    return fin;
}

} // namespace batten::surface
