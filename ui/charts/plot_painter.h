#pragma once

#include "core/geometry/polyline.h"
#include "ui/charts/plot_data.h"
#include "ui/support/theme.h"

#include <QRectF>

class QPainter;

namespace batten::ui {

/// Where a graph's values are on the screen.
struct PlotMapping {
    QRectF area;
    /// In the units that are linear on the screen.
    Box range;
    std::optional<double> log_below;
    bool inverted = false;

    [[nodiscard]] double height_of(double y) const {
        return (inverted ? -1 : 1) * (log_below ? std::asinh(y / *log_below) : y);
    }
    [[nodiscard]] QPointF to_pixel(Point p) const {
        return {area.left() + (p.x - range.low.x) / range.size().x * area.width(),
                area.bottom() - (height_of(p.y) - range.low.y) / range.size().y * area.height()};
    }
    [[nodiscard]] double x_at(double pixel) const {
        return range.low.x + (pixel - area.left()) / area.width() * range.size().x;
    }
};

/// Draws a graph with a painter alone, so that it works on any thread and on paper.
PlotMapping paint_plot(QPainter& painter, const PlotData& graph, const Theme& theme, QSizeF size);

/// At most four points for each of `columns` steps of x: the first, the lowest, the highest and the last.
Points thinned_for_pixels(PointSpan points, double low, double high, size_t columns);

} // namespace batten::ui
