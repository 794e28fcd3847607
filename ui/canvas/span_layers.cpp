#include "ui/canvas/span_layers.h"

namespace batten::ui {
namespace {

// Spans narrower than this many pixels are passed over, so that a scan's triangles do not merge into a block.
constexpr double narrowest_span = 1.5;
constexpr size_t most_triangles = 600;

// A span on the screen, on which true shapes are drawn with enlarged heights.
struct DrawnSpan {
    QPointF from;
    QPointF to;
    /// The unit vector to the span's left in the plane.
    QPointF left;

    [[nodiscard]] QPointF at(double share, double pixels) const {
        return from + share * (to - from) + pixels * left;
    }

    /// `true_height` is drawn `pixels` high.
    [[nodiscard]] QPolygonF polygon(PointSpan outline, const Frame& chord, double true_height,
                                    double pixels) const {
        QPolygonF drawn;
        for (const Point p : chord.to_local(outline)) {
            drawn.append(at(p.x, p.y * norm(chord.axis) / true_height * pixels));
        }
        return drawn;
    }
};

void fill_area(const ScenePen& pen, const QPolygonF& outline, const QColor& colour, int alpha) {
    pen.painter.setPen(QPen(pen.exhibit.theme.dark ? colour : colour.darker(125), 0));
    pen.painter.setBrush(faded(colour, alpha));
    outline.size() == 3 ? pen.painter.drawConvexPolygon(outline) : pen.painter.drawPolygon(outline);
}

// A span that bends both ways gets a small triangle on each side, and a straight one a flat bar.
void paint_span_without_triangle(const ScenePen& pen, const DrawnSpan& drawn, size_t span) {
    const Scene& scene = pen.exhibit.scene;
    const double side = pen.exhibit.baseline().axes.convex_side;
    const double start = scene.has_curvature(span) ? scene.curvatures[span] * scene.chord : 0.0;
    const double end = scene.has_curvature(span + 1) ? scene.curvatures[span + 1] * scene.chord : 0.0;
    if (start * end >= 0 || std::max(std::abs(start), std::abs(end)) < dead_band / 100) {
        fill_area(pen, {{drawn.from, drawn.at(0, -4 * side), drawn.at(1, -4 * side), drawn.to}},
                  pen.exhibit.theme.accent, 110);
        return;
    }
    for (const auto& [first, curvature] : {std::pair{0.0, start}, {0.5, end}}) {
        const double pixels = -side * sign_of(curvature) * least_triangle_pixels;
        fill_area(pen, {{drawn.at(first, 0), drawn.at(first + 0.25, pixels), drawn.at(first + 0.5, 0)}},
                  pen.exhibit.theme.fault, 0);
    }
}

void paint_span(const ScenePen& pen, const DrawnSpan& drawn, size_t span) {
    const Exhibit& exhibit = pen.exhibit;
    const auto triangle = location_triangle(exhibit, span);
    if (!triangle || !(triangle->height() > 0)) {
        if (exhibit.options.location_triangles) {
            paint_span_without_triangle(pen, drawn, span);
        }
        return;
    }
    const double pixels = triangle_pixels(triangle->height(), exhibit.scene.chord);
    const auto paint = [&](PointSpan outline, Point from, Point to, const QColor& colour, int alpha) {
        fill_area(pen, drawn.polygon(outline, {from, to - from}, triangle->height(), pixels), colour, alpha);
    };
    const auto paint_triangle = [&](const LocationTriangle& t, const QColor& colour, int alpha) {
        paint(std::array{t.from, t.apex, t.to}, t.from, t.to, colour, alpha);
    };
    if (exhibit.options.location_triangles) {
        const bool concave = exhibit.baseline().axes.convex_side *
                                 cross(triangle->to - triangle->from, triangle->apex - triangle->from) >
                             0;
        paint_triangle(*triangle, concave ? exhibit.theme.fault : exhibit.theme.accent,
                       exhibit.span == span ? 220 : 90);
    }
    if (!exhibit.has_spans()) {
        return;
    }
    const SpanAnalysis& analysis = exhibit.study->table[span];
    if (exhibit.options.tangent_triangles && analysis.tangent_triangle) {
        paint_triangle(*analysis.tangent_triangle, exhibit.theme.reference, 120);
    }
    if (exhibit.options.monotone_areas && analysis.monotone_area) {
        paint(analysis.monotone_area->outline(6), analysis.start.position, analysis.end.position,
              exhibit.theme.preview, 160);
    }
}

template <typename Visit>
void each_drawn_span(const ScenePen& pen, const Visit& visit) {
    const Points& points = pen.exhibit.scene.shown.points;
    const QRectF sight({}, pen.viewport.size);
    std::vector<size_t> spans;
    for (size_t span = 0; span + 1 < points.size(); ++span) {
        const QPointF from = pen.pixel(span);
        const QPointF to = pen.pixel(span + 1);
        if ((to - from).manhattanLength() >= (points.size() > most_triangles ? 2 * narrowest_span : 0.0) &&
            QRectF(from, to).normalized().adjusted(-50, -50, 50, 50).intersects(sight)) {
            spans.push_back(span);
        }
    }
    for (size_t i = 0; i < spans.size(); i += spans.size() / (most_triangles + 1) + 1) {
        const size_t span = spans[i];
        visit(DrawnSpan{pen.pixel(span), pen.pixel(span + 1), pen.across(left_of(points[span + 1] - points[span]))},
              span);
    }
}

} // namespace

double triangle_pixels(double height, double chord) {
    return least_triangle_pixels + triangle_pixels_a_decade * std::max(0.0, std::log10(height / chord) + 6);
}

std::optional<LocationTriangle> location_triangle(const Exhibit& exhibit, size_t span) {
    const Scene& scene = exhibit.scene;
    if (scene.has_curvature(span) && scene.has_curvature(span + 1)) {
        return chord_triangle(scene.shown, span);
    }
    // At an end or a corner the contour's tangent stands in for the missing chord.
    return exhibit.has_spans() ? exhibit.study->table[span].chord_triangle : std::nullopt;
}

void paint_span_areas(const ScenePen& pen) {
    const ViewOptions& options = pen.exhibit.options;
    if (options.location_triangles || options.tangent_triangles || options.monotone_areas) {
        each_drawn_span(pen, [&](const DrawnSpan& drawn, size_t span) {
            // Smoothing the edges of slivers takes most of a frame, and does not show.
            pen.painter.setRenderHint(QPainter::Antialiasing, (drawn.to - drawn.from).manhattanLength() > 12);
            paint_span(pen, drawn, span);
        });
        pen.painter.setRenderHint(QPainter::Antialiasing);
    }
}

void paint_turning_spans(const ScenePen& pen) {
    if (!pen.exhibit.has_spans()) {
        return;
    }
    pen.painter.setPen(QPen(pen.exhibit.theme.ink, 1.5));
    QPointF last(-1e9, -1e9);
    each_drawn_span(pen, [&](const DrawnSpan& drawn, size_t span) {
        const QPointF at = drawn.at(0.5, 9 * pen.exhibit.baseline().axes.convex_side);
        if (pen.exhibit.study->spans[span].turns && (at - last).manhattanLength() > 10) {
            pen.painter.drawLine(at - QPointF(3.5, 3.5), at + QPointF(3.5, 3.5));
            pen.painter.drawLine(at - QPointF(3.5, -3.5), at + QPointF(3.5, -3.5));
            last = at;
        }
    });
}

} // namespace batten::ui
