#include "ui/fin/fin_view.h"

#include "ui/fin/shading.h"
#include "ui/support/painting.h"
#include "ui/support/text.h"

#include <QMouseEvent>
#include <QPainter>

#include <utility>

namespace batten::ui {

FinView::FinView(Workspace& workspace) : workspace_(workspace) {
    setObjectName("finView");
    setAccessibleName(Ui::tr("Fin"));
    setMinimumSize(200, 110);
    setAttribute(Qt::WA_OpaquePaintEvent);
    workspace.on_redraw(this, [this] { update(); });
    connect(&workspace.view, &View::fit_wanted, this, &FinView::fit);
    connect(&workspace.document, &Document::opened, this, &FinView::fit);
}

void FinView::fit() {
    chosen_.reset();
    raster_.reset();
    update();
}

void FinView::look_from(StandardView view) {
    view_ = view;
    fit();
}

void FinView::show_cut(double span) {
    cut_ = span;
    update();
}

void FinView::paint_cut(QPainter& painter, const Fin& fin, double span, const QPen& pen) const {
    QList<QLineF> lines;
    std::optional<QPointF> last;
    for (const Point p : cut_at(fin, std::clamp(span, fin.root(), fin.tip())).profile.points) {
        const Point3 at = camera_.project(lifted(p, std::clamp(span, fin.root(), fin.tip())));
        const auto seen = raster_->shows(at) ? std::optional(QPointF(at.x, at.y)) : std::nullopt;
        if (seen && last) {
            lines.append({*last, *seen});
        }
        last = seen;
    }
    painter.setPen(pen);
    painter.drawLines(lines);
}

// Behind the trailing edge. Where they crowd, as at a round tip, some are left out, but never the chosen one.
void FinView::paint_numbers(QPainter& painter, const Fin& fin) const {
    std::vector<size_t> order{std::min(workspace_.document.station(), fin.stations.size() - 1),
                              fin.stations.size() - 1};
    for (size_t i = 0; i < fin.stations.size(); ++i) {
        order.push_back(i);
    }
    const Point3 aft = camera_.axes.to_local({1, 0, 0});
    const Point away = norm(aft.xy()) > 0.2 ? unit(Point{aft.x, -aft.y}) : Point{0, 1.5};
    std::vector<QRectF> taken;
    for (const size_t i : order) {
        const Point at =
            camera_.project(lifted(trailing_edge(fin.cut(fin.stations[i]).control), fin.stations[i])).xy() +
            13 * away;
        const QRectF box(at.x - 9, at.y - 7, 18, 14);
        if (std::ranges::none_of(taken, [&](const QRectF& other) { return other.intersects(box); })) {
            painter.fillRect(taken.emplace_back(box), faded(workspace_.view.theme.paper, 200));
            painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, QString::number(i + 1));
        }
    }
}

// Those of the files that are written.
void FinView::paint_axes(QPainter& painter, const Axes& axes) const {
    constexpr double length = 24;
    const Theme& theme = workspace_.view.theme;
    const QPointF origin(width() - 48, height() - 44);
    for (const auto& [name, axis, colour] : {std::tuple("x", Point3{1, 0, 0}, theme.fault),
                                             {"y", {0, 1, 0}, theme.rising},
                                             {"z", {0, 0, 1}, theme.faired}}) {
        const Point3 seen = camera_.axes.to_local(axes.to_local(axis));
        const QPointF way(seen.x, -seen.y);
        painter.setPen(QPen(colour, 2, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(origin, origin + length * way);
        if (const double shown = norm(seen.xy()); shown > 0.15) {
            painter.drawText(QRectF(origin + (length + 9 / shown) * way, QSizeF(0, 0)),
                             Qt::AlignCenter | Qt::TextDontClip, name);
        }
    }
}

// Four samples a pixel smooth the edges, but are too slow to follow the mouse.
void FinView::redraw(const FinStudy& study, FinShading shading) {
    const Theme& theme = workspace_.view.theme;
    camera_ = chosen_ ? *chosen_ : Camera::on(study.mesh, view_, study.loft.axes.is_left_handed(), size());
    camera_.size = size();
    raster_.emplace(study.mesh, camera_, fin_shader(shading, study, camera_, theme), theme.paper,
                    dragging_ ? 1.0 : std::max(2.0, devicePixelRatioF()));
    picture_ = raster_->image(devicePixelRatioF());
}

void FinView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const Theme& theme = workspace_.view.theme;
    auto& fin = workspace_.results.fin;
    const FinStudy* study = fin.get();
    if (study == nullptr) {
        painter.fillRect(rect(), theme.paper);
        painter.setPen(fin.problem().isEmpty() ? theme.measured : theme.fault);
        painter.drawText(rect().adjusted(30, 0, -30, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         fin.problem().isEmpty() ? Ui::tr("Working…") : fin.problem());
        return;
    }
    const FinShading shading = workspace_.view.options.fin_shading;
    if (const std::pair wanted(fin.results(), shading); !raster_ || drawn_ != wanted) {
        redraw(*study, shading);
        drawn_ = wanted;
    }
    painter.drawImage(rect(), picture_);
    painter.setRenderHint(QPainter::Antialiasing);
    const Fin& surface = study->loft.surface;
    for (size_t i = 0; i < surface.stations.size(); ++i) {
        paint_cut(painter, surface, surface.stations[i],
                  QPen(theme.rising, i == workspace_.document.station() ? 3 : 1.2));
    }
    paint_cut(painter, surface, cut_, QPen(theme.preview, 3));
    use_small_font(painter);
    paint_shading_key(painter, shading, *study, theme, size());
    paint_axes(painter, study->loft.axes);
    painter.setPen(theme.rising);
    paint_numbers(painter, surface);
    painter.drawText(8, 16, "━ " + Ui::tr("Stations"));
    painter.setPen(theme.preview);
    painter.drawText(8, 32, "━ " + Ui::tr("Cut"));
    painter.setPen(theme.measured);
    painter.drawText(8, height() - 6,
                     fin.is_current() ? Ui::tr("Drag to turn; the right button shifts, the wheel zooms.")
                                      : Ui::tr("Working…"));
}

void FinView::resizeEvent(QResizeEvent* /*event*/) {
    raster_.reset();
}

void FinView::mousePressEvent(QMouseEvent* event) {
    mouse_ = event->position();
}

void FinView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF by = event->position() - std::exchange(mouse_, event->position());
    if (workspace_.results.fin.get() != nullptr) {
        event->buttons().testFlag(Qt::LeftButton) ? camera_.turn(by) : camera_.shift(by);
        dragging_ = true;
        chosen_ = camera_;
        raster_.reset();
        update();
    }
}

void FinView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    if (std::exchange(dragging_, false)) {
        raster_.reset();
        update();
    }
}

void FinView::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    fit();
}

void FinView::wheelEvent(QWheelEvent* event) {
    if (workspace_.results.fin.get() != nullptr) {
        const QPointF off_centre = event->position() - QRectF(rect()).center();
        camera_.shift(-off_centre);
        camera_.scale = std::clamp(camera_.scale * std::pow(1.002, event->angleDelta().y()), 1e-4, 1e3);
        camera_.shift(off_centre);
        chosen_ = camera_;
        raster_.reset();
        update();
    }
}

} // namespace batten::ui
