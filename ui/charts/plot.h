#pragma once

#include "ui/charts/plot_scale.h"
#include "ui/support/theme.h"

#include <QChartView>

namespace batten::ui {

class Chart;

/// A graph on the screen. Unless the owner takes them over, the wheel zooms along x and a double click shows all.
class Plot : public QChartView {
public:
    explicit Plot(const Theme& theme, const QString& name = {});

    void show_data(PlotData content);
    /// The data is asked for when it is next needed after `outdate`, so a hidden graph costs nothing.
    void set_source(std::function<PlotData()> source);
    void outdate();
    /// After a change of what `decorate` adds.
    void redecorate();
    [[nodiscard]] const PlotData& content();
    [[nodiscard]] const Theme& theme() const { return theme_; }
    /// As it was last painted.
    [[nodiscard]] const PlotMapping& mapping() const { return mapping_; }

    /// With the nearest of the data's `places`.
    std::function<void(std::optional<size_t>)> on_hover;
    std::function<void(size_t)> on_pick;
    std::function<void(size_t, double factor)> on_zoom;
    std::function<void()> on_reset;
    /// With x.
    std::function<void(double)> on_click;
    /// Adds what changes too often to rebuild the data for: the hover and the cursors.
    std::function<void(PlotData&)> decorate;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void drawForeground(QPainter* painter, const QRectF& exposed) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void leaveEvent(QEvent* event) override;
    [[nodiscard]] QSize sizeHint() const override { return minimumSize(); }

private:
    [[nodiscard]] std::optional<size_t> place_near(QPointF pixel);
    void redraw();
    void paint_cursors(QPainter& painter) const;

    Theme theme_;
    Chart* chart_;
    PlotData content_;
    PlotMapping mapping_;
    std::function<PlotData()> source_;
    bool outdated_ = false;
    /// The chart does not show `content_` yet.
    bool behind_ = true;
    QRectF note_room_;
};

} // namespace batten::ui
