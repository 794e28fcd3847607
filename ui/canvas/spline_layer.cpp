#include "ui/canvas/spline_layer.h"

#include "ui/canvas/comb.h"

namespace batten::ui {

void paint_curve_comb(const ScenePen& pen) {
    const Exhibit& exhibit = pen.exhibit;
    Comb comb(pen, exhibit.theme.faired);
    const double tooth_spacing = 21.0 / static_cast<double>(exhibit.options.comb_density);
    std::optional<Point> last_outwards;
    QPointF last(-1e9, -1e9);
    for (const SplineSample& sample : exhibit.curve()->assessment.samples) {
        const QPointF at = pen.viewport.to_pixel(sample.position);
        if ((at - last).manhattanLength() >= tooth_spacing ||
            dot(sample.outwards, last_outwards.value_or(Point{})) < 0.995) {
            comb.add(sample.position, sample.outwards, sample.curvature);
            last = at;
            last_outwards = sample.outwards;
        }
    }
    comb.paint();
}

void paint_controls(const ScenePen& pen) {
    const Exhibit& exhibit = pen.exhibit;
    const Theme& theme = exhibit.theme;
    const SplineStudy& study = *exhibit.curve();
    QPainter& painter = pen.painter;
    painter.setPen(QPen(theme.fault, 2));
    painter.setBrush(Qt::NoBrush);
    Points outside;
    for (const size_t point : study.assessment.outside) {
        outside.push_back(study.assessment.feet[point]);
    }
    pen.each_apart(outside, [&](size_t, QPointF at) { painter.drawEllipse(at, 5, 5); });

    Points polygon = study.polygon;
    if (study.periodic) {
        polygon.push_back(polygon.front());
    }
    pen.line(polygon, theme.preview, 1, Qt::DashLine);
    painter.setPen(QPen(theme.preview, 1.6));
    painter.setBrush(theme.paper);
    pen.each_apart(study.polygon, [&](size_t, QPointF at) { painter.drawEllipse(at, 4.5, 4.5); });
    if (exhibit.control && *exhibit.control < study.polygon.size()) {
        painter.setBrush(theme.preview);
        painter.drawEllipse(pen.viewport.to_pixel(study.polygon[*exhibit.control]), 4.5, 4.5);
    }
}

} // namespace batten::ui
