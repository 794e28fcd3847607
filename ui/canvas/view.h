#pragma once

#include "core/geometry/point.h"
#include "core/geometry/units.h"
#include "ui/support/theme.h"

#include <QObject>

namespace batten::ui {

enum class FinShading { zebra_along, zebra_across, curvature, span_curvature, deviation };

/// What is drawn, and how the mouse edits. None of it is part of the project.
struct ViewOptions {
    bool measured = true;
    bool band = true;
    bool whiskers = true;
    bool inflections = true;
    bool monotone_sections = true;
    bool location_triangles = true;
    bool tangent_triangles = false;
    bool monotone_areas = false;
    bool contour = false;
    /// Those of the shape's spline, to be dragged, in place of the triangles.
    bool control_points = false;
    /// The comparison with the nominal, if there is one, in place of the triangles.
    bool comparison = true;
    bool preview = true;
    bool comb = false;
    bool comb_envelope = true;
    double comb_scale = 1;
    /// Teeth on each span.
    size_t comb_density = 3;
    bool log_curvature = true;
    /// The graphs lay an airfoil's two sides over one another, against x / chord.
    bool overlay_sides = false;
    /// Of the whiskers; by default, such that the tolerance is plain to see.
    std::optional<double> magnification;

    FinShading fin_shading = FinShading::zebra_along;

    bool click_anchors = false;
    /// How far along the profile the neighbours follow a dragged point.
    Length drag_reach{15, Unit::percent};
    bool fair_live = false;
    /// By default, about a tenth of the tolerance.
    std::optional<Length> nudge;
};

/// What the canvas and the graphs share of their looks and their zoom.
class View : public QObject {
    Q_OBJECT

public:
    Theme theme;
    ViewOptions options;
    /// A proposed curve, drawn over the profile.
    Points proposal;
    /// The stretches of points in sight on the canvas; empty when it shows all.
    std::vector<IndexRange> in_sight;
    /// The x at the canvas's left and right edges.
    std::pair<double, double> x_edges{0, 1};

Q_SIGNALS:
    /// To be emitted after a change of the members.
    void changed();
    void sight_changed();
    void fit_wanted();
    void zoom_wanted(batten::IndexRange points);
    void zoom_about_wanted(size_t point, double factor);
};

} // namespace batten::ui
