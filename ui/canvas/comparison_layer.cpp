#include "ui/canvas/comparison_layer.h"

#include "ui/support/text.h"

namespace batten::ui {

double comparison_factor(const Exhibit& exhibit, const Viewport& viewport) {
    const Comparison& comparison = *exhibit.comparison;
    const double largest = std::max({comparison.band, comparison.max_deviation, -comparison.min_deviation});
    return exhibit.options.magnification.value_or(
        std::max(1.0, round_step(18 / (largest * viewport.scale * viewport.stretch))));
}

void paint_comparison(const ScenePen& pen) {
    const Exhibit& exhibit = pen.exhibit;
    const Comparison& comparison = *exhibit.comparison;
    pen.line(comparison.nominal.points, exhibit.theme.reference, 1.6, Qt::DashDotLine);
    const double factor = comparison_factor(exhibit, pen.viewport);
    QPointF last(-1e9, -1e9);
    double last_size = 0;
    for (const PointDeviation& at : comparison.deviations) {
        const QPointF root = pen.viewport.to_pixel(at.foot);
        const bool apart = (root - last).manhattanLength() >= 3;
        // Of whiskers that would cover one another, no longer one is left out.
        if (pen.in_sight(root) && (apart || std::abs(at.deviation) > last_size)) {
            last = apart ? root : last;
            last_size = std::abs(at.deviation);
            // Probed points lie a ball's radius off, so they give only the direction.
            const Point off = exhibit.section.measured.points[at.point] - at.foot;
            const double side = sign_of(dot(off, exhibit.scene.outward_normal(at.point)));
            pen.painter.setPen(QPen(last_size > comparison.band ? exhibit.theme.fault : exhibit.theme.rising, 1.6));
            pen.painter.drawLine(root, pen.viewport.to_pixel(at.foot + factor * at.deviation * side * unit(off)));
        }
    }
}

} // namespace batten::ui
