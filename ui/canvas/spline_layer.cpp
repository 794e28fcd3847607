#include "ui/canvas/spline_layer.h"

#include "ui/canvas/comb.h"

namespace batten::ui {

void paint_spline(const ScenePen& pen) {
    const Exhibit& exhibit = pen.exhibit;
    const Theme& theme = exhibit.theme;
    const SplineStudy& study = *exhibit.spline;
    QPainter& painter = pen.painter;

    Points curve;
    Comb comb(pen, theme.rising);
    const double tooth_spacing = 21.0 / static_cast<double>(exhibit.options.comb_density);
    std::optional<Point> last_outwards;
    QPointF last(-1e9, -1e9);
    for (const SplineSample& sample : study.assessment.samples) {
        curve.push_back(sample.position);
        const QPointF at = pen.viewport.to_pixel(sample.position);
        if ((at - last).manhattanLength() >= tooth_spacing ||
            dot(sample.outwards, last_outwards.value_or(Point{})) < 0.995) {
            comb.add(sample.position, sample.outwards, sample.curvature);
            last = at;
            last_outwards = sample.outwards;
        }
    }
    if (exhibit.options.spline_comb) {
        comb.paint();
    }
    pen.line(curve, study.broken.empty() ? theme.ink : theme.fault, 1.8);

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
    for (size_t i = 0; i < study.polygon.size(); ++i) {
        painter.setBrush(exhibit.control == i ? theme.preview : theme.paper);
        painter.drawEllipse(pen.viewport.to_pixel(study.polygon[i]), 4.5, 4.5);
    }
}

} // namespace batten::ui
