#include "ui/report/graph_painter.h"

#include "ui/charts/plot_scale.h"
#include "ui/support/painting.h"

#include <QPainter>

namespace batten::ui {
namespace {

// Returns where the key and the note end.
double paint_graph_key(QPainter& painter, const PlotData& graph, const Theme& theme, double width) {
    const QFontMetricsF metrics(painter.font());
    QPointF at(8, metrics.height());
    const auto entry = [&](const QString& name, const QPen& pen) {
        const double needed = metrics.horizontalAdvance(name) + 30;
        at = at.x() + needed > width ? QPointF(8, at.y() + metrics.height()) : at;
        painter.setPen(pen);
        painter.drawLine(at + QPointF(0, -4), at + QPointF(16, -4));
        painter.setPen(theme.ink);
        painter.drawText(at + QPointF(20, 0), name);
        at.rx() += needed;
    };
    for (const Series& series : graph.series) {
        if (!series.name.isEmpty() && !series.points.empty()) {
            entry(series.name,
                  QPen(series.colour, 2, series.style == Qt::NoPen ? Qt::DotLine : series.style, Qt::FlatCap));
        }
    }
    if (graph.band > 0) {
        entry(graph.band_name, QPen(faded(theme.band, 90), 8, Qt::SolidLine, Qt::FlatCap));
    }
    QRectF used;
    painter.setPen(theme.fault);
    painter.drawText(QRectF(8, at.y() + 4, width - 16, 3 * metrics.height()), Qt::TextWordWrap, graph.note, &used);
    return at.y() + 8 + (graph.note.isEmpty() ? 0 : used.height());
}

void paint_axes(QPainter& painter, const PlotData& graph, const PlotScale& scale, const Theme& theme) {
    const auto& [area, range, log_below, inverted] = scale.mapping;
    const PlotMapping linear{area, range};
    const double line = QFontMetricsF(painter.font()).height();
    painter.setPen(theme.ink);
    for (const auto& [place, label] : scale.rows) {
        const double y = linear.to_pixel({0, place}).y();
        painter.fillRect(QRectF(area.left(), y, area.width(), 1), place == 0 ? theme.measured : theme.grid);
        painter.drawText(QRectF(0, y - line / 2, area.left() - 4, line), Qt::AlignRight, label);
    }
    for (const auto& [place, label] : scale.columns) {
        const double x = linear.to_pixel({place, 0}).x();
        painter.fillRect(QRectF(x, area.top(), 1, area.height()), theme.grid);
        painter.drawText(QRectF(x - 50, area.bottom() + 2, 100, line), Qt::AlignHCenter, label);
    }
    painter.drawText(QRectF(area.left(), area.bottom() + line + 4, area.width(), line), Qt::AlignHCenter,
                     graph.x_title);
    painter.rotate(-90);
    painter.drawText(QRectF(-area.bottom(), 1, area.height(), line), Qt::AlignHCenter | Qt::TextDontClip,
                     graph.y_title);
    painter.rotate(90);
}

void paint_series(QPainter& painter, const Series& series, const PlotMapping& mapping) {
    const DrawnSeries drawn = drawn_series(series, mapping);
    QPolygonF line;
    std::ranges::transform(drawn.line, std::back_inserter(line), [&](Point p) { return mapping.to_pixel(p); });
    painter.setPen(QPen(series.colour, series.marks ? 1.6 : 1, series.style));
    painter.drawPolyline(line);
    for (const Point dot : drawn.dots) {
        painter.fillRect(QRectF(mapping.to_pixel(dot) - QPointF(1.25, 1.25), QSizeF(2.5, 2.5)), series.colour);
    }
}

} // namespace

void paint_graph(QPainter& painter, const PlotData& graph, const Theme& theme, QSizeF size) {
    painter.fillRect(QRectF({}, size), theme.paper);
    use_small_font(painter);
    if (!has_points(graph)) {
        painter.setPen(theme.measured);
        painter.drawText(QRectF({}, size), Qt::AlignCenter | Qt::TextWordWrap, graph.placeholder);
        return;
    }
    const PlotScale scale = scale_plot(graph, size, paint_graph_key(painter, graph, theme, size.width()),
                                       QFontMetricsF(painter.font()));
    const PlotMapping& mapping = scale.mapping;
    paint_axes(painter, graph, scale, theme);
    painter.setClipRect(mapping.area, Qt::IntersectClip);
    painter.fillRect(QRectF(mapping.to_pixel({mapping.range.low.x, graph.band}),
                            mapping.to_pixel({mapping.range.high.x, -graph.band})),
                     faded(theme.band, 70));
    for (const Series& series : graph.series) {
        if (series.stretches.empty()) {
            paint_series(painter, series, mapping);
        }
        for (const auto& [range, colour] : series.stretches) {
            const PointSpan part = slice(series.points, range);
            paint_series(painter, {{}, colour, {part.begin(), part.end()}, series.style, series.marks}, mapping);
        }
    }
}

} // namespace batten::ui
