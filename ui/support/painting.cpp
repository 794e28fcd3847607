#include "ui/support/painting.h"
#include "core/geometry/point.h"

#include <QPainter>

namespace batten::ui {

QFont small_font(QFont font) {
    font.setPixelSize(11);
    font.setBold(false);
    return font;
}

void use_small_font(QPainter& painter) {
    painter.setFont(small_font(painter.font()));
}

std::vector<size_t> vertices_that_show(const QPolygonF& pixels) {
    constexpr double unseen = 0.12;
    // Bounds the work on noise, where nearly every vertex stays.
    constexpr size_t longest_segment = 64;
    const auto count = static_cast<size_t>(pixels.size());
    const auto at = [vertices = pixels.constData()](size_t i) { return Point{vertices[i].x(), vertices[i].y()}; };
    std::vector<size_t> kept(std::min<size_t>(count, 1));
    std::vector<size_t> ends;
    while (count > 0 && kept.back() + 1 < count) {
        const size_t first = kept.back();
        if (ends.empty()) {
            ends.push_back(std::min(first + longest_segment, count - 1));
        }
        size_t farthest = first;
        double most = unseen;
        for (size_t i = first + 1; i < ends.back(); ++i) {
            const double off = distance_to_segment(at(i), at(first), at(ends.back()));
            farthest = off > most ? i : farthest;
            most = std::max(most, off);
        }
        if (farthest == first) {
            kept.push_back(ends.back());
            ends.pop_back();
        } else {
            ends.push_back(farthest);
        }
    }
    return kept;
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
