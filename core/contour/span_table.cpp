#include "core/contour/span_table.h"

#include "core/contour/make_contour.h"
#include "core/geometry/stretches.h"

namespace batten {
namespace {

// The farther of the chord from the area's outer boundary, and of the apex from its inner one.
std::optional<double> error_within(const std::optional<LocationTriangle>& triangle,
                                   const std::optional<ArcArea>& area) {
    if (!triangle || !area) {
        return std::nullopt;
    }
    return std::max(area->height(), area->reach_from(triangle->apex));
}

std::optional<double> height_of(const std::optional<LocationTriangle>& triangle) {
    return triangle ? std::optional(triangle->height()) : std::nullopt;
}

void refine(const Contour& guide, double from, double to, double bound, Refinement& result) {
    const double error = analyse_span(guide.at(from), guide.before(to)).error_bound();
    if (error <= bound) {
        result.error_bound = std::max(result.error_bound, error);
        return;
    }
    // The bound falls with the square of the span.
    const double needed = std::max(2.0, std::ceil(std::sqrt(error / bound)));
    if (!(needed + static_cast<double>(result.sources.size()) < most_contour_points)) {
        throw Error(Code::bound_too_fine, most_contour_points);
    }
    const auto parts = static_cast<size_t>(needed);
    for (size_t part = 0; part < parts; ++part) {
        const double start = std::lerp(from, to, ratio(part, parts));
        if (part > 0) {
            result.profile.points.push_back(guide.at(start).position);
            result.sources.emplace_back();
        }
        refine(guide, start, std::lerp(from, to, ratio(part + 1, parts)), bound, result);
    }
}

} // namespace

double SpanAnalysis::error_bound() const {
    const double direction = angle_of(end.position - start.position);
    const double steepest =
        std::max(std::abs(wrapped(start.angle - direction)), std::abs(wrapped(end.angle - direction)));
    return tangent_error.value_or(tangent_height.value_or(chord * std::tan(std::min(steepest, 1.5)) / 2));
}

SpanAnalysis analyse_span(const CurvePoint& start, const CurvePoint& end, std::optional<Point> before,
                          std::optional<Point> after) {
    SpanAnalysis span;
    span.start = start;
    span.end = end;
    span.chord = distance(start.position, end.position);
    span.monotone_area = biarc_area(start, end);
    // Tangents may meet on one side though the curvature changes sign, and then the curve can leave the triangle.
    if (start.curvature * end.curvature * square(span.chord) > -1e-18) {
        span.tangent_triangle =
            tangent_triangle(start.position, heading(start.angle), end.position, heading(end.angle));
        span.chord_triangle =
            tangent_triangle(start.position, before ? start.position - *before : heading(start.angle), end.position,
                             after ? *after - end.position : heading(end.angle));
    }
    span.chord_height = height_of(span.chord_triangle);
    span.tangent_height = height_of(span.tangent_triangle);
    span.chord_error = error_within(span.chord_triangle, span.monotone_area);
    span.tangent_error = error_within(span.tangent_triangle, span.monotone_area);
    return span;
}

std::vector<SpanAnalysis> span_table(const Contour& guide, const Contour& contour, const JobControl& control) {
    constexpr size_t steps = 24;
    const Profile& profile = guide.profile();
    std::vector<SpanAnalysis> table;
    for (size_t i = 0; i < guide.span_count(); ++i) {
        control.throw_if_stopped();
        SpanAnalysis span = analyse_span(guide.at(guide.station_of(i)), guide.before(guide.station_of(i + 1)),
                                         point_before(profile, i), point_after(profile, i + 1));
        if (span.monotone_area) {
            span.area_width = span.monotone_area->width();
            double deflection = 0;
            for (size_t step = 1; step < steps; ++step) {
                const double station =
                    std::lerp(contour.station_of(i), contour.station_of(i + 1), ratio(step, steps));
                deflection = std::max(deflection, span.monotone_area->reach_from(contour.at(station).position));
            }
            span.deflection = deflection;
        }
        table.push_back(span);
    }
    return table;
}

Refinement insert_points(const Contour& guide, double bound, const JobControl& control) {
    if (!(bound > 0)) {
        throw Error(Code::bad_setting, bound);
    }
    const Profile& source = guide.profile();
    Refinement result{{source.emptied(), {}}, 0};
    for (size_t i = 0; i < source.points.size(); ++i) {
        control.report(ratio(i, source.points.size()));
        if (std::binary_search(source.corners.begin(), source.corners.end(), i)) {
            result.profile.corners.push_back(result.sources.size());
        }
        result.profile.points.push_back(source.points[i]);
        result.sources.emplace_back(i);
        if (i < guide.span_count()) {
            refine(guide, guide.station_of(i), guide.station_of(i + 1), bound, result);
        }
    }
    return result;
}

} // namespace batten
