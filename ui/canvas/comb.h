#pragma once

#include "ui/canvas/scene_pen.h"

namespace batten::ui {

/// Teeth square to the curve as drawn, as long as the logarithm of the curvature.
class Comb {
public:
    Comb(const ScenePen& pen, const QColor& colour) : pen_(pen), colour_(colour) {}

    /// Teeth must come in their order along the curve. `curvature` is positive where convex.
    void add(Point at, Point outwards, double curvature);
    void paint() const;

private:
    const ScenePen& pen_;
    QColor colour_;
    QList<QLineF> convex_;
    QList<QLineF> concave_;
    QList<QLineF> envelope_;
    std::optional<QLineF> last_;
};

/// The comb of the shown points, whose curvature is taken as linear between them.
void paint_point_comb(const ScenePen& pen);
void paint_contour_comb(const ScenePen& pen, const ContourCurve& curve, const QColor& colour);

} // namespace batten::ui
