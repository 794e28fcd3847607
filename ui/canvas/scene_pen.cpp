#include "ui/canvas/scene_pen.h"

namespace batten::ui {

ScenePen::ScenePen(QPainter& on, const Exhibit& what, const Viewport& where)
    : painter(on), exhibit(what), viewport(where), sight_(QRectF({}, where.size).adjusted(-60, -60, 60, 60)) {
    each_apart(what.scene.shown.points, [&](size_t i, QPointF) { apart_.push_back(i); });
}

QPointF ScenePen::across(Point normal) const {
    const Point direction = unit({viewport.stretch * normal.x, -normal.y});
    return {direction.x, direction.y};
}

// A wide pen is slow on a long jagged line; single segments are quick.
void ScenePen::line(PointSpan points, const QColor& colour, double width, Qt::PenStyle style) const {
    const QPolygonF pixels = viewport.polyline(points);
    const bool dense = exhibit.scene.size() > 3000 && points.size() > 300;
    painter.setPen(dense ? QPen(colour, 0) : QPen(colour, width, style, Qt::FlatCap));
    if (style != Qt::SolidLine && !dense) {
        painter.drawPolyline(pixels);
        return;
    }
    for (qsizetype i = 1; i < pixels.size(); ++i) {
        painter.drawLine(pixels[i - 1], pixels[i]);
    }
}

void ScenePen::diamond(QPointF at, double size) const {
    painter.drawPolygon(
        QPolygonF{at + QPointF(size, 0), at + QPointF(0, size), at - QPointF(size, 0), at - QPointF(0, size)});
}

void ScenePen::arrow(QPointF from, QPointF to) const {
    const double length = QLineF(from, to).length();
    const QPointF back = std::min(7.0, 0.6 * length) / length * (from - to);
    const QPointF aside(-back.y() / 2, back.x() / 2);
    painter.drawLine(from, to + back);
    painter.drawConvexPolygon(QPolygonF{to, to + back + aside, to + back - aside});
}

} // namespace batten::ui
