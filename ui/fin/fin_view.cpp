#include "ui/fin/fin_view.h"

#include "ui/fin/shading.h"
#include "ui/support/painting.h"
#include "ui/support/text.h"

#include <QMouseEvent>
#include <QPainter>

namespace batten::ui {

FinView::FinView(Workspace& workspace) : workspace_(workspace) {
    setObjectName("finView");
    setAccessibleName(Ui::tr("Fin"));
    setMinimumSize(300, 200);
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
        camera_ = chosen_ ? *chosen_ : Camera::on(study->mesh, study->loft.axes.is_left_handed(), size());
        camera_.size = size();
        raster_.emplace(study->mesh, camera_, fin_shader(shading, *study, camera_, theme), theme.paper);
        drawn_ = wanted;
    }
    painter.drawImage(0, 0, raster_->image());
    painter.setRenderHint(QPainter::Antialiasing);
    const Fin& surface = study->loft.surface;
    for (size_t i = 0; i < surface.stations.size(); ++i) {
        paint_cut(painter, surface, surface.stations[i],
                  QPen(theme.rising, i == workspace_.document.station() ? 3 : 1.2));
    }
    paint_cut(painter, surface, cut_, QPen(theme.preview, 3));
    use_small_font(painter);
    paint_shading_key(painter, shading, *study, theme, size());
    painter.setPen(theme.rising);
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
        chosen_ = camera_;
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
