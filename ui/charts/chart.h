#pragma once

#include "ui/charts/plot_scale.h"
#include "ui/support/theme.h"

#include <QChart>

class QAreaSeries;
class QCategoryAxis;
class QLineSeries;

namespace batten::ui {

/// The Qt chart of a PlotData. Making series and laying axes out is slow, so it keeps both from frame to frame, and
/// changes only what differs.
class Chart : public QChart {
public:
    Chart(const Theme& theme, const QFont& font);

    /// For a graph that has points. `note_height` stays free above the axes.
    PlotMapping show_graph(const PlotData& graph, QSizeF picture, double note_height);

private:
    struct Axis {
        QCategoryAxis* axis = nullptr;
        std::vector<Tick> ticks;

        void show(double low, double high, const std::vector<Tick>& wanted, const QString& title);
    };

    double place_legend(const PlotData& graph, double width);
    void show_band(const PlotData& graph);
    void show_series(const Series& series);
    /// Fills the next of `lines_`. One with a name is in the legend.
    void show_line(const QString& name, const QPen& pen, PointSpan points, double dot_radius = 0);
    void add(QAbstractSeries* series);
    void name_in_legend(QAbstractSeries& series, const QString& name);

    Theme theme_;
    QFont font_;
    Axis x_;
    Axis y_;
    QAreaSeries* band_;
    std::vector<QLineSeries*> lines_;
    size_t used_ = 0;
    PlotMapping mapping_;
};

} // namespace batten::ui
