#include "core/surface/scan/first_surface.h"

#include "core/geometry/curvature.h"
#include "core/geometry/polyline.h"
#include "core/geometry/span_curve.h"
#include "core/numerics/band_matrix.h"
#include "core/numerics/spline_fit.h"
#include "core/numerics/statistics.h"
#include "core/surface/skin/span_spline.h"

#include <numeric>

namespace batten::surface {
namespace {

constexpr size_t scan_degree = 5;

// In chords, and within what an airfoil can have.
double nose_radius_of(PointSpan outline) {
    const size_t nose = std::clamp<size_t>(nose_index(outline), 4, outline.size() - 5);
    const double curvature = circle_curvature(outline[nose - 4], outline[nose], outline[nose + 4]);
    return 1 / std::clamp(curvature * distance(outline[nose], trailing_edge(outline)), 5.0, 500.0);
}

// Near its nose an airfoil is a parabola, x = w², y = w·√(2r), and is smooth in w. So each point gets the w of that
// parabola's point at the same arc length, bent a little to bring the ends to 0 and 1.
std::vector<double> parabolic_parameters(PointSpan outline, double radius) {
    const std::vector<double> arcs = arc_lengths(outline);
    const size_t nose = std::clamp<size_t>(nose_index(outline), 1, outline.size() - 2);
    const auto reach = [&](size_t i) { return distance(outline[i], trailing_edge(outline)); };
    const double rising = (reach(nose) - reach(nose - 1)) / (arcs[nose] - arcs[nose - 1]);
    const double falling = (reach(nose + 1) - reach(nose)) / (arcs[nose + 1] - arcs[nose]);
    const double nose_arc =
        std::lerp(std::midpoint(arcs[nose - 1], arcs[nose]), std::midpoint(arcs[nose], arcs[nose + 1]),
                  rising > falling ? rising / (rising - falling) : 0.5);
    std::vector<double> parameters;
    for (const double arc : arcs) {
        const double length = std::abs(arc - nose_arc) / reach(nose);
        double w = std::sqrt(length);
        for (int iteration = 0; iteration < 12; ++iteration) {
            const double speed = std::sqrt(4 * w * w + 2 * radius);
            w -= ((w * speed + radius * std::asinh(w * std::sqrt(2 / radius))) / 2 - length) / speed;
        }
        parameters.push_back(std::copysign(w, arc - nose_arc));
    }
    const double first = parameters.front();
    const double last = parameters.back();
    for (double& w : parameters) {
        w = fin_nose + 0.5 * w * ((last - w) / -first + (w - first) / last) / (last - first);
    }
    parameters.front() = 0;
    parameters.back() = 1;
    return parameters;
}

// Halves the interval with the largest error across the curves, until that is small.
std::vector<BSpline> shared_sections(std::span<const ScanCut> cuts, double noise) {
    std::vector<double> radii;
    std::ranges::transform(cuts, std::back_inserter(radii),
                           [](const ScanCut& cut) { return nose_radius_of(cut.outline); });
    std::vector<std::vector<double>> parameters;
    for (const ScanCut& cut : cuts) {
        parameters.push_back(parabolic_parameters(cut.outline, median(radii)));
    }
    std::vector<double> breaks{0, 0.2, 0.35, 0.44, fin_nose, 0.56, 0.65, 0.8, 1};
    for (;;) {
        std::vector<BSpline> splines;
        std::vector<std::vector<double>> errors(breaks.size() - 1, std::vector<double>(cuts.size()));
        for (size_t j = 0; j < cuts.size(); ++j) {
            const SpanCurve curve(
                splines.emplace_back(fit_spline(cuts[j].outline, parameters[j], {}, breaks, scan_degree)));
            for (size_t i = 0; i < parameters[j].size(); ++i) {
                const Foot foot = curve.at(parameters[j][i]);
                double& error = errors[foot.span][j];
                error = std::max(error,
                                 std::abs(cross(unit(foot.jet.velocity), cuts[j].outline[i] - foot.jet.position)));
            }
        }
        // The median, since a flaw of one cut is no reason for a knot.
        std::vector<double> typical(errors.size());
        std::ranges::transform(errors, typical.begin(), median);
        const auto worst = std::ranges::max_element(typical) - typical.begin();
        if (typical[worst] < noise || 2 * splines[0].control.size() >= most_scan_control_points ||
            breaks[worst + 1] - breaks[worst] < 0.02) {
            return splines;
        }
        breaks.insert(breaks.begin() + worst + 1, std::midpoint(breaks[worst], breaks[worst + 1]));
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

Fin first_surface(const CutPlan& plan, double noise, double slack, const JobControl& /*control*/) {
    const std::vector<BSpline> sections = shared_sections(plan.cuts, noise);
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
