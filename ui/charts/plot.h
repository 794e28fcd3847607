#pragma once

#include "ui/charts/plot_painter.h"

#include <QWidget>

namespace batten::ui {

/// A graph on the screen. Unless the owner takes them over, the wheel zooms along x and a double click shows all.
class Plot : public QWidget {
public:
    explicit Plot(const Theme& theme, const QString& name = {});

    void show_data(PlotData content);
    /// The data is asked for when it is next needed after `outdate`, so a hidden graph costs nothing.
    void set_source(std::function<PlotData()> source);
    void outdate();
    [[nodiscard]] const PlotData& content();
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
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    [[nodiscard]] std::optional<size_t> place_near(QPointF pixel);

    Theme theme_;
    PlotData content_;
    PlotMapping mapping_;
    std::function<PlotData()> source_;
    bool outdated_ = false;
};

} // namespace batten::ui
