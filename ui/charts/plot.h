#pragma once

#include "core/geometry/point.h"
#include "ui/support/theme.h"

#include <QWidget>

#include <functional>
#include <optional>

namespace batten::ui {

struct Series {
    /// Left out of the legend if empty.
    QString name;
    QColor colour;
    Points points;
    Qt::PenStyle style = Qt::SolidLine;
    bool marks = false;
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
    /// Shown in place of empty axes.
    QString placeholder;
};

/// A line graph. The wheel zooms along x, and a double click shows all again.
class Plot : public QWidget {
public:
    explicit Plot(const Theme& theme, const QString& name = {});

    void show_data(PlotData content);
    [[nodiscard]] const PlotData& content() const { return content_; }

    /// Marks places on the x axis.
    void set_cursors(std::optional<double> hover, std::vector<double> selected);
    void set_x_range(std::optional<std::pair<double, double>> range);

    /// Draws the graph as vectors, at the widget's own size.
    void paint_to(QPainter& painter, const QRectF& target);

    std::function<void(std::optional<double>)> on_hover;
    std::function<void(double)> on_click;

protected:
    void showEvent(QShowEvent* event) override;

private:
    class View;
    void update_chart();

    Theme theme_;
    PlotData content_;
    std::optional<std::pair<double, double>> x_range_;
    View* view_;
};

/// At most four points for each of `columns` steps of x: the first, the lowest, the highest and the last.
Points thinned_for_pixels(PointSpan points, double low, double high, size_t columns);

} // namespace batten::ui
