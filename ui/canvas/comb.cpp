#include "ui/canvas/comb.h"

namespace batten::ui {

void Comb::add(Point at, Point outwards, double curvature) {
    const Exhibit& exhibit = pen_.exhibit;
    const QPointF root = pen_.viewport.to_pixel(at);
    if (!pen_.in_sight(root)) {
        last_.reset();
        return;
    }
    const double pixels_a_unit = exhibit.options.comb_scale * (exhibit.scene.shown.is_airfoil() ? 5 : 9);
    const double bend = curvature * exhibit.scene.chord;
    const QLineF tooth(root, root + pixels_a_unit * std::asinh(bend / dead_band) * pen_.viewport.across(outwards));
    const double root_step = last_ ? (root - last_->p1()).manhattanLength() : 1e9;
    if (root_step < 2.5 && (exhibit.scene.size() > 3000 || (tooth.p2() - last_->p2()).manhattanLength() < 4)) {
        return;
    }
    (bend < -dead_band ? concave_ : convex_).append(tooth);
    if (last_) {
        envelope_.append({last_->p2(), tooth.p2()});
    }
    last_ = tooth;
}

void Comb::paint() const {
    pen_.painter.setPen(QPen(faded(colour_, 120), 0));
    pen_.painter.drawLines(convex_);
    pen_.painter.setPen(QPen(faded(pen_.exhibit.theme.fault, 170), 0));
    pen_.painter.drawLines(concave_);
    if (pen_.exhibit.options.comb_envelope) {
        pen_.painter.setPen(QPen(colour_, 0));
        pen_.painter.drawLines(envelope_);
    }
}

void paint_point_comb(const ScenePen& pen) {
    const Scene& scene = pen.exhibit.scene;
    const Points& p = scene.shown.points;
    const size_t teeth = scene.size() > 3000 ? 1 : pen.exhibit.options.comb_density;
    Comb comb(pen, pen.exhibit.theme.faired);
    for (size_t i = 0; i < p.size(); ++i) {
        if (!scene.has_curvature(i)) {
            continue;
        }
        comb.add(p[i], scene.outward_normal(i), scene.curvatures[i]);
        for (size_t tooth = 1; tooth < teeth && i + 1 < p.size() && scene.has_curvature(i + 1); ++tooth) {
            const double share = ratio(tooth, teeth);
            comb.add(mix(p[i], p[i + 1], share), mix(scene.outward_normal(i), scene.outward_normal(i + 1), share),
                     std::lerp(scene.curvatures[i], scene.curvatures[i + 1], share));
        }
    }
    comb.paint();
}

void paint_contour_comb(const ScenePen& pen, const ContourCurve& curve, const QColor& colour) {
    const double side = pen.exhibit.baseline().axes.convex_side;
    const auto density = static_cast<double>(pen.exhibit.options.comb_density);
    Comb comb(pen, colour);
    for (size_t i = 0; i < curve.samples.size(); ++i) {
        if (i == 0 ||
            std::floor(density * curve.places[i] + 1e-6) > std::floor(density * curve.places[i - 1] + 1e-6)) {
            const CurvePoint& point = curve.samples[i].point;
            comb.add(point.position, -side * left_of(heading(point.angle)), curve.curvatures[i]);
        }
    }
    comb.paint();
}

} // namespace batten::ui
