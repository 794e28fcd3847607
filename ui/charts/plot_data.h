#pragma once

#include "core/geometry/point.h"

#include <QColor>
#include <QString>

#include <optional>

namespace batten::ui {

struct Series {
    /// Left out of the legend if empty.
    QString name;
    QColor colour;
    Points points;
    Qt::PenStyle style = Qt::SolidLine;
    /// A dot on each point, where there is room; and a wider line.
    bool marks = false;
    /// False for a series that may run out of the picture rather than flatten the others.
    bool sets_scale = true;
    /// Stretches of points in colours of their own. Their x must only rise, or only fall.
    std::vector<std::pair<IndexRange, QColor>> stretches;
};

struct PlotData {
    QString x_title;
    QString y_title;
    std::vector<Series> series;
    /// Makes the y axis a signed logarithm, which is linear below about this value.
    std::optional<double> log_below;
    /// Positive y down, as for pressure.
    bool inverted = false;
    /// x is a logarithm to base 2, and is labelled with its power.
    bool doubling_x = false;
    /// y is a count, and has no lines between whole numbers.
    bool counts = false;
    /// x and y have one scale, as for a shape.
    bool true_scale = false;
    /// Shown in place of empty axes.
    QString placeholder;
    /// By default, all.
    std::optional<std::pair<double, double>> x_range;
    /// A shaded band of this half width about zero, with its name.
    double band = 0;
    QString band_name;
    /// A remark inside the graph.
    QString note;
    /// Vertical lines.
    std::vector<double> cursors;
    /// Where each of the profile's points is in the graph, for the mouse.
    Points places;
    /// A place to ring, and what to say of it.
    std::optional<Point> hover;
    QString hover_text;
    /// The x of the cursor that the graph shares with the profile.
    std::optional<double> pointer;
    /// The x at the picture's own left and right edges, to line it up with one above it. It overrules `x_range`.
    std::optional<std::pair<double, double>> x_edges;
};

Points paired(std::span<const double> x, std::span<const double> y);

} // namespace batten::ui
