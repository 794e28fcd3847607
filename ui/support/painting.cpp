#include "ui/support/painting.h"

#include <QPainter>

namespace batten::ui {

void use_small_font(QPainter& painter) {
    QFont small = painter.font();
    small.setPixelSize(11);
    small.setBold(false);
    painter.setFont(small);
}

void paint_tip(QPainter& painter, const Theme& theme, QPointF at, const QString& text, const QRectF& room) {
    constexpr double gap = 14;
    const QSizeF size = painter.boundingRect(room, Qt::AlignLeft, text).size() + QSizeF(10, 6);
    const double left = at.x() + gap + size.width() > room.right() ? at.x() - gap - size.width() : at.x() + gap;
    const double top = at.y() + gap + size.height() > room.bottom() ? at.y() - gap - size.height() : at.y() + gap;
    const QRectF box({std::max(left, room.left()), std::max(top, room.top())}, size);
    painter.setPen(QPen(theme.measured, 0));
    painter.setBrush(faded(theme.paper, 235));
    painter.drawRect(box);
    painter.setPen(theme.ink);
    painter.drawText(box.adjusted(5, 3, 0, 0), Qt::AlignLeft, text);
}

} // namespace batten::ui
