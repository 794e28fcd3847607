#pragma once

#include "core/geometry/polyline.h"
#include "ui/charts/plot_data.h"

#include <QRectF>

class QFontMetricsF;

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

struct Tick {
    /// In the units of `PlotMapping::range`.
    double place = 0;
    QString label;

    friend bool operator==(const Tick&, const Tick&) = default;
};

/// The ranges and the ascending ticks of a graph, on the screen and on paper alike.
struct PlotScale {
    PlotMapping mapping;
    std::vector<Tick> columns;
    std::vector<Tick> rows;
};

bool has_points(const PlotData& graph);

/// For a graph that has points, in a picture of `size` whose key ends at `top`.
PlotScale scale_plot(const PlotData& graph, QSizeF size, double top, const QFontMetricsF& metrics);

/// Above this many points in sight, wide and dashed pens are slow, and a line that jumps about is a block.
inline constexpr size_t jagged_points = 700;

/// What of a series is worth drawing at a scale.
struct DrawnSeries {
    Points line;
    Points dots;
};
DrawnSeries drawn_series(const Series& series, const PlotMapping& mapping);

/// At most four points for each of `columns` steps of x: the first, the lowest, the highest and the last.
Points thinned_for_pixels(PointSpan points, double low, double high, size_t columns);

} // namespace batten::ui
