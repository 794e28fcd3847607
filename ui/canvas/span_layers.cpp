#include "ui/canvas/span_layers.h"

#include "ui/support/painting.h"

namespace batten::ui {
namespace {

using DrawnSpan = DrawnTriangles::Span;

// In pixels. All but the tallest sixth of the line's length stay under the usual height, which is less where most
// of it is a band.
constexpr double usual_triangle = 40;
constexpr double usual_band = 18;
constexpr double greatest_height = 48;
constexpr double usual_share = 0.85;
constexpr double narrowest_run = 3;
// Both sides may point inwards.
constexpr double share_of_the_gap = 0.45;

double leftward_height(const std::optional<LocationTriangle>& triangle) {
    return triangle ? cross(unit(triangle->to - triangle->from), triangle->apex - triangle->from) : 0.0;
}

// Finer than the steps of an axis, so that the triangles keep about their size.
double round_factor_below(double rough) {
    const double decade = std::pow(10, std::floor(std::log10(rough)));
    double factor = decade;
    for (const double step : {1.5, 2.0, 3.0, 4.0, 5.0, 7.0}) {
        factor = step * decade <= rough ? step * decade : factor;
    }
    return factor;
}

// By length on the screen, or the crowded points of a nose and an edge would set the scale.
double usual_true_height(std::span<const DrawnSpan> spans, double least) {
    std::vector<std::pair<double, double>> heights;
    double total = 0;
    for (const DrawnSpan& span : spans) {
        if (std::abs(span.height) > least) {
            total += heights.emplace_back(std::abs(span.height), QLineF(span.from, span.to).length()).second;
        }
    }
    std::ranges::sort(heights);
    double passed = 0;
    for (const auto& [height, length] : heights) {
        passed += length;
        if (passed >= usual_share * total) {
            return height;
        }
    }
    return 0;
}

double share_of_bands(std::span<const DrawnSpan> spans) {
    double narrow = 0;
    double total = 0;
    for (const DrawnSpan& span : spans) {
        const double length = QLineF(span.from, span.to).length();
        narrow += span.is_narrow() ? length : 0;
        total += length;
    }
    return narrow / total;
}

double room_above(const DrawnSpan& span, PointSpan outline) {
    const QPointF middle = span.at(0.5, 0);
    const Point root{middle.x(), middle.y()};
    const Point up = sign_of(span.height) * Point{span.left.x(), span.left.y()};
    double room = greatest_height;
    for (size_t i = 1; i < outline.size(); ++i) {
        const double before = cross(up, outline[i - 1] - root);
        const double after = cross(up, outline[i] - root);
        if ((before < 0) != (after < 0)) {
            const Point hit = mix(outline[i - 1], outline[i], before / (before - after));
            // The outline runs the other way on the other side, which tells it from the span itself.
            const Point along = outline[i] - outline[i - 1];
            const bool opposite = QPointF::dotProduct({along.x, along.y}, span.to - span.from) < 0;
            const double gap = dot(up, hit - root);
            room = opposite && gap > 0 ? std::min(room, share_of_the_gap * gap) : room;
        }
    }
    return room;
}

QColor triangle_colour(const Exhibit& exhibit, const DrawnSpan& span) {
    return exhibit.baseline().axes.convex_side * span.height > 0 ? exhibit.theme.fault : exhibit.theme.accent;
}

QColor edge_colour(const Theme& theme, const QColor& fill) {
    return theme.dark ? fill : fill.darker(125);
}

// `outline` starts at one end of the span, and `to` is the other.
void paint_area(const ScenePen& pen, const DrawnSpan& span, double pixels_a_unit, PointSpan outline, Point from,
                Point to, const QColor& colour, int alpha) {
    Points local = Frame{from, to - from}.to_local(outline);
    for (Point& p : local) {
        p.y *= distance(from, to) * pixels_a_unit;
    }
    QPolygonF drawn;
    QPolygonF cut;
    for (size_t i = 0; i < local.size(); ++i) {
        const auto [a, b] = std::pair(local[i], local[(i + 1) % local.size()]);
        const bool inside = std::abs(a.y) <= span.room;
        if (inside) {
            drawn.append(span.at(a.x, a.y));
        }
        if (inside != (std::abs(b.y) <= span.room)) {
            const double level = sign_of(inside ? b.y : a.y) * span.room;
            cut.append(span.at(std::lerp(a.x, b.x, (level - a.y) / (b.y - a.y)), level));
            drawn.append(cut.back());
        }
    }
    pen.painter.setPen(QPen(edge_colour(pen.exhibit.theme, colour), 0));
    pen.painter.setBrush(faded(colour, alpha));
    pen.painter.drawPolygon(drawn);
    pen.painter.setPen(QPen(pen.exhibit.theme.ink, 2, Qt::SolidLine, Qt::SquareCap));
    pen.painter.drawLines(cut);
}

void paint_span(const ScenePen& pen, const DrawnSpan& span, double pixels_a_unit) {
    const Exhibit& exhibit = pen.exhibit;
    const auto paint_triangle = [&](const LocationTriangle& t, const QColor& colour, int alpha) {
        paint_area(pen, span, pixels_a_unit, std::array{t.from, t.apex, t.to}, t.from, t.to, colour, alpha);
    };
    if (const auto triangle = location_triangle(exhibit, span.index);
        triangle && exhibit.options.location_triangles) {
        paint_triangle(*triangle, triangle_colour(exhibit, span), exhibit.span == span.index ? 200 : 80);
    }
    if (!exhibit.has_spans()) {
        return;
    }
    const SpanAnalysis& analysis = exhibit.study->table[span.index];
    if (exhibit.options.tangent_triangles && analysis.tangent_triangle) {
        paint_triangle(*analysis.tangent_triangle, exhibit.theme.reference, 120);
    }
    if (exhibit.options.monotone_areas && analysis.monotone_area) {
        paint_area(pen, span, pixels_a_unit, analysis.monotone_area->outline(6), analysis.start.position,
                   analysis.end.position, exhibit.theme.preview, 160);
    }
}

// For narrow spans that follow one another on one side of the line.
void paint_height_band(const ScenePen& pen, const DrawnTriangles& triangles, std::span<const DrawnSpan> run) {
    QPolygonF band{run.front().from};
    QPolygonF cut;
    for (const DrawnSpan& span : run) {
        const double pixels = std::clamp(span.height * triangles.pixels_a_unit, -span.room, span.room);
        band.append(span.at(0.5, pixels));
        if (triangles.is_cut(span)) {
            cut << span.at(0.2, pixels) << span.at(0.8, pixels);
        }
    }
    for (auto span = run.rbegin(); span != run.rend(); ++span) {
        band.append(span->to);
    }
    pen.painter.setPen(Qt::NoPen);
    pen.painter.setBrush(faded(triangle_colour(pen.exhibit, run.front()), 70));
    // Noise makes hundreds of slivers, whose smoothing would take much of a frame and not show.
    pen.painter.setRenderHint(QPainter::Antialiasing, run.size() > 4);
    pen.painter.drawPolygon(band, Qt::WindingFill);
    pen.painter.setRenderHint(QPainter::Antialiasing);
    pen.painter.setPen(QPen(pen.exhibit.theme.measured, 0));
    pen.painter.drawLines(cut);
}

} // namespace

std::optional<LocationTriangle> location_triangle(const Exhibit& exhibit, size_t span) {
    const Scene& scene = exhibit.scene;
    if (scene.has_curvature(span) && scene.has_curvature(span + 1)) {
        return chord_triangle(scene.shown, span);
    }
    // At an end or a corner the contour's tangent stands in for the missing chord.
    return exhibit.has_spans() ? exhibit.study->table[span].chord_triangle : std::nullopt;
}

DrawnTriangles drawn_triangles(const Exhibit& exhibit, const Viewport& viewport) {
    const Points& points = exhibit.scene.shown.points;
    const QRectF sight({}, viewport.size);
    DrawnTriangles drawn;
    bool follows = false;
    for (size_t first = 0, last = 1; last < points.size(); ++last) {
        const QPointF from = viewport.to_pixel(points[first]);
        const QPointF to = viewport.to_pixel(points[last]);
        if ((to - from).manhattanLength() < narrowest_run) {
            continue;
        }
        const bool seen = QRectF(from, to).normalized().adjusted(-1, -1, 1, 1).intersects(sight);
        if (seen) {
            // The last span stands for the run, and is all of it unless the run is narrow.
            const bool own = (to - viewport.to_pixel(points[last - 1])).manhattanLength() >= narrowest_run;
            drawn.spans.push_back({last - 1, own ? viewport.to_pixel(points[last - 1]) : from, to,
                                   viewport.across(left_of(points[last] - points[first])),
                                   leftward_height(location_triangle(exhibit, last - 1)), greatest_height,
                                   follows});
        }
        follows = seen;
        first = last;
    }
    if (const double usual = usual_true_height(drawn.spans, 1e-9 * exhibit.scene.chord); usual > 0) {
        const double pixels = std::lerp(usual_triangle, usual_band, share_of_bands(drawn.spans));
        drawn.factor = std::max(1.0, round_factor_below(pixels / (usual * viewport.scale)));
    }
    drawn.pixels_a_unit = drawn.factor * viewport.scale;
    Points outline;
    for (const QPointF at : viewport.polyline(points)) {
        outline.push_back({at.x(), at.y()});
    }
    for (DrawnSpan& span : drawn.spans) {
        span.room = std::abs(span.height) * drawn.pixels_a_unit > 0.5 ? room_above(span, outline) : span.room;
    }
    return drawn;
}

void paint_span_areas(const ScenePen& pen, const DrawnTriangles& triangles) {
    const std::span spans(triangles.spans);
    for (size_t first = 0, end = 1; first < spans.size(); first = end++) {
        if (!spans[first].is_narrow()) {
            paint_span(pen, spans[first], triangles.pixels_a_unit);
            continue;
        }
        while (end < spans.size() && spans[end].is_narrow() && spans[end].follows &&
               spans[end].height * spans[first].height > 0) {
            ++end;
        }
        if (pen.exhibit.options.location_triangles) {
            paint_height_band(pen, triangles, spans.subspan(first, end - first));
        }
    }
}

void paint_turning_spans(const ScenePen& pen, const DrawnTriangles& triangles) {
    if (!pen.exhibit.has_spans()) {
        return;
    }
    pen.painter.setPen(QPen(pen.exhibit.theme.ink, 1.5));
    for (const DrawnSpan& span : triangles.spans) {
        if (pen.exhibit.study->spans[span.index].turns && !span.is_narrow()) {
            const QPointF at = span.at(0.5, 9 * pen.exhibit.baseline().axes.convex_side);
            pen.painter.drawLine(at - QPointF(3.5, 3.5), at + QPointF(3.5, 3.5));
            pen.painter.drawLine(at - QPointF(3.5, -3.5), at + QPointF(3.5, -3.5));
        }
    }
}

} // namespace batten::ui
