#pragma once

#include "ui/fin/raster.h"
#include "ui/workspace.h"

#include <QWidget>

namespace batten::ui {

/// The fin in space, with its stations and the sliding cut.
class FinView : public QWidget {
public:
    explicit FinView(Workspace& workspace);

    void show_cut(double span);
    void look_from(StandardView view);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void fit();
    void paint_cut(QPainter& painter, const Fin& fin, double span, const QPen& pen) const;
    void paint_numbers(QPainter& painter, const Fin& fin) const;
    void paint_axes(QPainter& painter, const Axes& axes) const;
    void redraw(const FinStudy& study, FinShading shading);

    Workspace& workspace_;
    StandardView view_ = StandardView::oblique;
    /// Empty until the user moves the view, so that it follows the fin.
    std::optional<Camera> chosen_;
    Camera camera_;
    std::optional<Raster> raster_;
    QImage picture_;
    bool dragging_ = false;
    /// What the raster shows.
    std::pair<size_t, FinShading> drawn_;
    QPointF mouse_;
    double cut_ = 0;
};

} // namespace batten::ui
