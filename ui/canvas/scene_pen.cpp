#include "ui/canvas/scene_pen.h"

#include "ui/support/painting.h"

namespace batten::ui {

ScenePen::ScenePen(QPainter& on, const Exhibit& what, const Viewport& where)
    : painter(on), exhibit(what), viewport(where), sight_(QRectF({}, where.size).adjusted(-60, -60, 60, 60)) {
    each_apart(what.scene.shown.points, [&](size_t i, QPointF) { apart_.push_back(i); });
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
    const std::vector<size_t> kept = vertices_that_show(pixels);
    for (size_t i = 1; i < kept.size(); ++i) {
        painter.drawLine(pixels.constData()[kept[i - 1]], pixels.constData()[kept[i]]);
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
