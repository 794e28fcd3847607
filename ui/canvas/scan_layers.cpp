#include "ui/canvas/scan_layers.h"

namespace batten::ui {

void paint_cloud(const ScenePen& pen, PointSpan points, const QColor& colour) {
    const QSize size = pen.viewport.size.toSize();
    std::vector<bool> taken(static_cast<size_t>(size.width()) * static_cast<size_t>(size.height()));
    QPolygonF dots;
    for (const Point p : points) {
        const QPointF at = pen.viewport.to_pixel(p);
        if (at.x() >= 0 && at.y() >= 0 && at.x() < size.width() && at.y() < size.height()) {
            const size_t pixel =
                static_cast<size_t>(at.y()) * static_cast<size_t>(size.width()) + static_cast<size_t>(at.x());
            if (!taken[pixel]) {
                taken[pixel] = true;
                dots.append(at);
            }
        }
    }
    const double width = dots.size() < 1000 ? 3 : 2;
    pen.painter.setRenderHint(QPainter::Antialiasing, false);
    for (const QPointF at : dots) {
        pen.painter.fillRect(QRectF(at.x() - width / 2, at.y() - width / 2, width, width), colour);
    }
    pen.painter.setRenderHint(QPainter::Antialiasing);
}

void paint_aside(const ScenePen& pen) {
    constexpr size_t most_numbered = 25;
    constexpr size_t most_crosses = 1500;
    const Theme& theme = pen.exhibit.theme;
    Points dots;
    std::vector<const AsidePoint*> outliers;
    for (const AsidePoint& point : pen.exhibit.section.scan.aside) {
        if (!point.is_outlier()) {
            dots.push_back(point.position);
        } else if (pen.in_sight(pen.viewport.to_pixel(point.position))) {
            outliers.push_back(&point);
        }
    }
    if (!dots.empty()) {
        paint_cloud(pen, dots, theme.measured);
    }
    pen.painter.setPen(QPen(theme.fault, outliers.size() > most_crosses ? 0 : 1.8));
    const double arm = outliers.size() > most_crosses ? 1 : 4;
    for (const AsidePoint* point : outliers) {
        const QPointF at = pen.viewport.to_pixel(point->position);
        pen.painter.drawLine(at - QPointF(arm, arm), at + QPointF(arm, arm));
        pen.painter.drawLine(at - QPointF(arm, -arm), at + QPointF(arm, -arm));
        if (outliers.size() <= most_numbered) {
            pen.painter.drawText(at + QPointF(5, -6), QString::number(point->number));
        }
    }
}

} // namespace batten::ui
