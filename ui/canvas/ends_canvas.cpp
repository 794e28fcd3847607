#include "ui/canvas/ends_canvas.h"

#include "ui/canvas/scene_painter.h"

#include <QMouseEvent>
#include <QPainter>

namespace batten::ui {
namespace {

// In pixels, along the tangent. The curvature handle stands off it as far as the end's circle does there.
constexpr double tangent_reach = 50;
constexpr double curvature_reach = 90;

} // namespace

EndsCanvas::EndsCanvas(const Theme& theme, std::array<CurvePoint, 2>& ends) : theme_(theme), ends_(ends) {
    setObjectName("endsCanvas");
    setMinimumSize(420, 300);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void EndsCanvas::show_curve(Points curve) {
    curve_ = std::move(curve);
    fit();
}

void EndsCanvas::fit() {
    if (!held_) {
        Points all = curve_;
        all.insert(all.end(), {ends_[0].position, ends_[1].position});
        viewport_.size = size();
        viewport_.fit(bounding_box(all));
        viewport_.scale = std::min(0.9 * viewport_.scale, 1e9);
    }
    update();
}

QPointF EndsCanvas::handle_at(size_t end, Handle handle) const {
    const double way = end == 0 ? 1 : -1;
    const double reach = way *
                         (handle == Handle::position  ? 0
                          : handle == Handle::tangent ? tangent_reach
                                                      : curvature_reach) /
                         viewport_.scale;
    const double offset = handle == Handle::curvature ? ends_[end].curvature * square(reach) / 2 : 0;
    return viewport_.to_pixel(Frame{ends_[end].position, heading(ends_[end].angle)}.to_world(Point{reach, offset}));
}

void EndsCanvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paint_grid(painter, theme_, viewport_);
    painter.setPen(QPen(theme_.faired, 2));
    painter.drawPolyline(viewport_.polyline(curve_));
    painter.setBrush(theme_.accent);
    for (size_t end = 0; end < ends_.size(); ++end) {
        const QPointF at = handle_at(end, Handle::position);
        const QPointF bend = handle_at(end, Handle::curvature);
        painter.setPen(QPen(theme_.ink, 1));
        painter.drawPolyline(QPolygonF{at, handle_at(end, Handle::tangent), bend});
        painter.drawRect(QRectF(at - QPointF(5, 5), QSizeF(10, 10)));
        painter.drawEllipse(handle_at(end, Handle::tangent), 5, 5);
        painter.drawPolygon(
            QPolygonF{bend + QPointF(7, 0), bend + QPointF(0, 7), bend - QPointF(7, 0), bend - QPointF(0, 7)});
    }
}

void EndsCanvas::resizeEvent(QResizeEvent* /*event*/) {
    fit();
}

void EndsCanvas::mousePressEvent(QMouseEvent* event) {
    for (size_t end = 0; end < ends_.size(); ++end) {
        for (const Handle handle : {Handle::position, Handle::tangent, Handle::curvature}) {
            held_ = (handle_at(end, handle) - event->position()).manhattanLength() < 14 ? std::pair(end, handle)
                                                                                        : held_;
        }
    }
}

void EndsCanvas::mouseMoveEvent(QMouseEvent* event) {
    if (!held_) {
        return;
    }
    CurvePoint& end = ends_[held_->first];
    const Point offset = viewport_.to_plane(event->position()) - end.position;
    if (held_->second == Handle::position) {
        end.position += offset;
    } else if (held_->second == Handle::tangent) {
        end.angle = angle_of(held_->first == 0 ? offset : -offset);
    } else {
        end.curvature = 2 * cross(heading(end.angle), offset) * square(viewport_.scale / curvature_reach);
    }
    on_drag();
}

void EndsCanvas::mouseReleaseEvent(QMouseEvent* /*event*/) {
    held_.reset();
    fit();
}

} // namespace batten::ui
