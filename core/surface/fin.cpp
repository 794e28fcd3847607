#include "core/surface/fin.h"

#include "core/analysis/section_properties.h"
#include "core/diagnostic.h"
#include "core/geometry/curvature.h"
#include "core/geometry/lean_spline.h"
#include "core/geometry/polyline.h"
#include "core/geometry/span_curve.h"
#include "core/surface/fin_geometry.h"

namespace batten {
namespace {

bool are_clamped_knots(std::span<const double> knots, size_t degree, size_t count) {
    if (degree < 1 || degree > 5 || count <= degree || knots.size() != count + degree + 1 ||
        !std::ranges::is_sorted(knots) || !std::isfinite(knots.back() - knots.front())) {
        return false;
    }
    for (size_t i = 1; i < count; ++i) {
        if (!(knots[i] < knots[i + degree])) {
            return false;
        }
    }
    return knots[degree] == knots.front() && knots[count] == knots.back();
}

Points combined_rows(const std::vector<Points>& rows, const Fin& fin, double span) {
    const Basis basis = BSpline{fin.span_degree, fin.span_knots, {}, {}}.basis(span);
    Points sum(rows.front().size());
    for (size_t j = 0; j <= fin.span_degree; ++j) {
        for (size_t i = 0; i < sum.size(); ++i) {
            sum[i] += basis.values[j] * rows[basis.first + j][i];
        }
    }
    return sum;
}

Points points_along(const BSpline& curve, std::span<const double> parameters) {
    Points points(parameters.size());
    std::ranges::transform(parameters, points.begin(), [&](double t) { return curve.at(t); });
    points.front() = curve.control.front();
    points.back() = curve.control.back();
    return points;
}

} // namespace

double Fin::row_span(size_t row) const {
    return surface::greville_abscissa(span_knots, span_degree, row);
}

std::vector<double> Fin::creases() const {
    std::vector<double> spans;
    for (size_t j = span_degree + 1; j + span_degree <= rows.size(); ++j) {
        if (span_knots[j] == span_knots[j + span_degree - 1]) {
            spans.push_back(span_knots[j]);
        }
    }
    return spans;
}

std::vector<Fin> Fin::panels() const {
    std::vector<double> ends = creases();
    ends.push_back(tip());
    std::vector<Fin> parts;
    auto first_row = rows.begin();
    for (double start = root(); const double end : ends) {
        Fin& part = parts.emplace_back(Fin{degree, knots, span_degree, std::vector(span_degree + 1, start)});
        part.span_knots.insert(part.span_knots.end(), std::ranges::upper_bound(span_knots, start),
                               std::ranges::lower_bound(span_knots, end));
        part.rows.assign(first_row, first_row + std::ssize(part.span_knots));
        part.span_knots.insert(part.span_knots.end(), span_degree + 1, end);
        part.stations.assign(std::ranges::lower_bound(stations, start), std::ranges::upper_bound(stations, end));
        first_row += std::ssize(part.rows) - 1;
        start = end;
    }
    return parts;
}

BSpline Fin::cut(double span) const {
    return {degree, knots, combined_rows(rows, *this, span), {}};
}

std::vector<BSpline> Fin::sides_of(const BSpline& curve) const {
    std::vector<BSpline> sides{part_of(curve, 0, fin_nose), part_of(curve, fin_nose, 1)};
    sides[1].control.front() = sides[0].control.back();
    if (is_blunt()) {
        sides.push_back({1, {0, 0, 1, 1}, {curve.control.back(), curve.control.front()}, {}});
    }
    return sides;
}

bool is_sound(const Fin& fin) {
    const auto is_sound_row = [&](const Points& row) {
        return row.size() == fin.rows.front().size() &&
               std::ranges::all_of(row, [](Point p) { return norm(p) < largest_coordinate; });
    };
    return are_clamped_knots(fin.span_knots, fin.span_degree, fin.rows.size()) && fin.degree >= 2 &&
           are_clamped_knots(fin.knots, fin.degree, fin.rows.front().size()) && fin.knots.front() == 0 &&
           fin.knots.back() == 1 && std::ranges::all_of(fin.rows, is_sound_row) && fin.stations.size() >= 2 &&
           fin.stations.front() == fin.root() && fin.stations.back() == fin.tip();
}

std::optional<double> find_self_crossing(const Fin& fin, const JobControl& control) {
    constexpr size_t cuts_between_knots = 8;
    // Closer at the trailing edge, where the sides may be a hair apart.
    std::vector<double> parameters;
    for (const double t : cut_parameters(fin.knots, 600)) {
        parameters.push_back(t - 0.9 * std::sin(2 * pi * t) / (2 * pi));
    }
    std::vector<Points> outlines;
    for (size_t j = 0; j < fin.rows.size(); ++j) {
        Points& outline = outlines.emplace_back(points_along(fin.row(j), parameters));
        if (fin.is_blunt()) {
            outline.push_back(outline.front());
        }
    }
    std::vector<double> spans = fin.stations;
    for (size_t j = 1; j < fin.span_knots.size(); ++j) {
        for (size_t step = 0; step < cuts_between_knots && fin.span_knots[j] > fin.span_knots[j - 1]; ++step) {
            spans.push_back(
                std::lerp(fin.span_knots[j - 1], fin.span_knots[j], ratio(2 * step + 1, 2 * cuts_between_knots)));
        }
    }
    for (const double span : spans) {
        control.throw_if_stopped();
        const Points outline = combined_rows(outlines, fin, span);
        if (!(signed_area(outline) > 0) || find_crossing(outline)) {
            return span;
        }
    }
    return std::nullopt;
}

Frame cut_frame(const BSpline& cut) {
    const Point nose = cut.at(fin_nose);
    return {nose, trailing_edge(cut.control) - nose};
}

std::vector<double> cut_parameters(std::span<const double> knots, size_t count) {
    std::vector<double> breaks(knots.begin(), knots.end());
    breaks.insert(std::ranges::lower_bound(breaks, fin_nose), fin_nose);
    std::vector<double> parameters{0};
    for (const double end : breaks) {
        const double start = parameters.back();
        if (end > start + 1e-9) {
            // Knots are close where the shape changes quickly.
            const double share = (3 * (end - start) + 1 / static_cast<double>(breaks.size())) / 3.6;
            const auto steps = static_cast<size_t>(std::ceil(share * static_cast<double>(count)));
            for (size_t step = 1; step <= steps; ++step) {
                parameters.push_back(std::lerp(start, end, ratio(step, steps)));
            }
        }
    }
    parameters.back() = 1;
    return parameters;
}

CutFigures figures_of(const BSpline& cut, double span) {
    const Frame frame = cut_frame(cut);
    // So many points leave the polygon within about 0.001% of chord of the curve.
    const Points outline = points_along(cut, cut_parameters(cut.knots, 480));
    const Point nose = outline[nose_index(outline)];
    const Frame chord{nose, trailing_edge(outline) - nose};
    const Points local = chord.to_local(outline);
    const auto tip = std::ranges::min_element(local, {}, &Point::x);
    double thickness = 0;
    for (const Point p : PointSpan(local.begin(), tip)) {
        thickness = std::max(thickness, std::abs(p.y - ordinate_at(PointSpan(tip, local.end()), p.x)));
    }
    return {span, frame.origin, norm(frame.axis), 0.0 - degrees(angle_of(frame.axis)),
            thickness * norm(chord.axis)};
}

FinCut cut_at(const Fin& fin, double span) {
    // The ends of a scanned fin lie a little off the round numbers that they were made to.
    const double slack = 2e-4 * (fin.tip() - fin.root());
    if (!(span >= fin.root() - slack && span <= fin.tip() + slack)) {
        throw Error(Code::cut_misses_fin, span, fin.root(), fin.tip());
    }
    span = std::clamp(span, fin.root(), fin.tip());
    const BSpline curve = fin.cut(span);
    const std::vector<double> parameters = cut_parameters(fin.knots, fin_cut_samples);
    FinCut cut{figures_of(curve, span),
               curve,
               {{}, points_along(curve, parameters), Unit::millimetre, ProfileKind::airfoil}};
    const SpanCurve spans(curve);
    std::vector<double> in_chords;
    for (const double t : parameters) {
        cut.curvatures.push_back(spans.at(t).jet.curvature());
        in_chords.push_back(cut.curvatures.back() * cut.figures.chord);
    }
    cut.inflections = find_inflections(in_chords).size();
    cut.extrema = find_extrema(in_chords).size();
    return cut;
}

} // namespace batten
