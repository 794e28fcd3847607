#include "ui/charts/plot.h"

#include "ui/charts/chart.h"
#include "ui/support/painting.h"

#include <QMouseEvent>
#include <QPainter>

namespace batten::ui {

Plot::Plot(const Theme& theme, const QString& name) : theme_(theme), chart_(new Chart(theme, small_font(font()))) {
    const std::unique_ptr<QChart> blank(chart());
    setChart(chart_);
    setObjectName(name);
    setMinimumSize(160, 110);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setFocusPolicy(Qt::NoFocus);
    setAcceptDrops(false);
    setInteractive(false);
    setRenderHint(QPainter::Antialiasing);
    setBackgroundBrush(theme.paper);
    // The chart is brought up to date just before it is painted, which must not ask for another painting.
    setViewportUpdateMode(NoViewportUpdate);
    scene()->setItemIndexMethod(QGraphicsScene::NoIndex);
    viewport()->setMouseTracking(true);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
}

void Plot::show_data(PlotData content) {
    content_ = std::move(content);
    redraw();
}

void Plot::set_source(std::function<PlotData()> source) {
    source_ = std::move(source);
    outdate();
}

void Plot::outdate() {
    outdated_ = true;
    redraw();
}

void Plot::redraw() {
    behind_ = true;
    redecorate();
}

void Plot::redecorate() {
    viewport()->update();
}

const PlotData& Plot::content() {
    if (std::exchange(outdated_, false)) {
        content_ = source_();
    }
    if (decorate) {
        decorate(content_);
    }
    return content_;
}

void Plot::paintEvent(QPaintEvent* event) {
    const PlotData& graph = content();
    if (std::exchange(behind_, false)) {
        const QFontMetricsF metrics(small_font(font()));
        const QRectF room(8, 0, width() - 16, 3 * metrics.height());
        const double note_height =
            graph.note.isEmpty()
                ? 0
                : std::min(room.height(), metrics.boundingRect(room, Qt::TextWordWrap, graph.note).height());
        chart_->setVisible(has_points(graph));
        mapping_ = has_points(graph) ? chart_->show_graph(graph, size(), note_height) : PlotMapping();
        note_room_ = {room.left(), mapping_.area.top() - note_height - 4, room.width(), note_height};
    }
    QChartView::paintEvent(event);
}

void Plot::resizeEvent(QResizeEvent* event) {
    QChartView::resizeEvent(event);
    redraw();
}

void Plot::drawForeground(QPainter* painter, const QRectF& /*exposed*/) {
    painter->setFont(small_font(font()));
    if (mapping_.area.isEmpty()) {
        painter->setPen(theme_.measured);
        painter->drawText(rect().adjusted(12, 0, -12, 0), Qt::AlignCenter | Qt::TextWordWrap, content_.placeholder);
        return;
    }
    painter->setPen(theme_.fault);
    painter->drawText(note_room_, Qt::TextWordWrap, content_.note);
    paint_cursors(*painter);
}

void Plot::paint_cursors(QPainter& painter) const {
    const QRectF& area = mapping_.area;
    const auto upright = [&](double x, double width, const QColor& colour) {
        if (x >= mapping_.range.low.x && x <= mapping_.range.high.x) {
            painter.fillRect(QRectF(mapping_.to_pixel({x, 0}).x() - width / 2, area.top(), width, area.height()),
                             colour);
        }
    };
    for (const double x : content_.cursors) {
        upright(x, 1.5, faded(theme_.preview, 130));
    }
    if (content_.pointer) {
        upright(*content_.pointer, 1, faded(theme_.ink, 150));
    }
    if (const auto& hover = content_.hover;
        hover && hover->x >= mapping_.range.low.x && hover->x <= mapping_.range.high.x) {
        QPointF at = mapping_.to_pixel(*hover);
        at.setY(std::clamp(at.y(), area.top(), area.bottom()));
        painter.setPen(QPen(theme_.preview, 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(at, 5, 5);
        paint_tip(painter, theme_, at, content_.hover_text, rect());
    }
}

// Height only decides between points at much the same x, as where two sides lie over one another.
std::optional<size_t> Plot::place_near(QPointF pixel) {
    const Points& places = content().places;
    std::optional<size_t> nearest;
    double least = 1e30;
    for (size_t i = 0; i < places.size() && !mapping_.area.isEmpty(); ++i) {
        if (std::abs(mapping_.to_pixel({places[i].x, 0}).x() - pixel.x()) < least) {
            const QPointF apart = mapping_.to_pixel(places[i]) - pixel;
            const double away = std::abs(apart.x()) + 0.15 * std::abs(apart.y());
            nearest = away < least ? i : nearest;
            least = std::min(least, away);
        }
    }
    return nearest;
}

void Plot::mouseMoveEvent(QMouseEvent* event) {
    if (on_hover) {
        on_hover(place_near(event->position()));
    }
}

void Plot::leaveEvent(QEvent* /*event*/) {
    if (on_hover) {
        on_hover(std::nullopt);
    }
}

void Plot::mousePressEvent(QMouseEvent* event) {
    if (const auto place = place_near(event->position()); place && on_pick) {
        on_pick(*place);
    } else if (on_click && mapping_.area.contains(event->position())) {
        on_click(mapping_.x_at(event->position().x()));
    }
}

// The view would zoom its chart out at a right click.
void Plot::mouseReleaseEvent(QMouseEvent* /*event*/) {}

void Plot::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    if (on_reset) {
        on_reset();
    } else {
        content_.x_range.reset();
        redraw();
    }
}

void Plot::wheelEvent(QWheelEvent* event) {
    const double factor = std::pow(1.002, event->angleDelta().y());
    if (const auto place = place_near(event->position()); place && on_zoom) {
        on_zoom(*place, factor);
    } else if (!source_ && !mapping_.area.isEmpty() &&
               (factor < 1 || mapping_.range.size().x > 1e-9 * norm(mapping_.range.low))) {
        const double at = mapping_.x_at(event->position().x());
        content_.x_range = {std::lerp(at, mapping_.range.low.x, 1 / factor),
                            std::lerp(at, mapping_.range.high.x, 1 / factor)};
        redraw();
    } else {
        event->ignore();
    }
}

} // namespace batten::ui
