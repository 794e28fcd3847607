#include "ui/charts/plot.h"

#include <QMouseEvent>
#include <QPainter>

namespace batten::ui {

Plot::Plot(const Theme& theme, const QString& name) : theme_(theme) {
    setObjectName(name);
    setMinimumSize(200, 150);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
}

void Plot::show_data(PlotData content) {
    content_ = std::move(content);
    update();
}

void Plot::set_source(std::function<PlotData()> source) {
    source_ = std::move(source);
    outdate();
}

void Plot::outdate() {
    outdated_ = true;
    update();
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

void Plot::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    mapping_ = paint_plot(painter, content(), theme_, size());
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

void Plot::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    if (on_reset) {
        on_reset();
    } else {
        content_.x_range.reset();
        update();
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
        update();
    } else {
        event->ignore();
    }
}

} // namespace batten::ui
