#pragma once

#include "ui/canvas/tools/tool.h"
#include "ui/canvas/viewport.h"
#include "ui/workspace.h"

#include <QWidget>

namespace batten::ui {

/// The profile, to look at and to edit. Each gesture of the mouse is a Tool.
class Canvas : public QWidget {
public:
    explicit Canvas(Workspace& workspace);

    [[nodiscard]] Workspace& workspace() const { return workspace_; }
    [[nodiscard]] const Viewport& viewport() const { return viewport_; }

    void fit();
    void zoom(double factor, std::optional<QPointF> about = {});
    void pan(QPointF pixels);
    void set_stretch(double stretch);
    /// Shows the surroundings of an airfoil's nose or a curve's start, or of the trailing edge or end.
    void go_to_edge(bool front);
    std::function<void()> on_stretch;

    [[nodiscard]] std::optional<size_t> point_near(QPointF pixel) const;
    [[nodiscard]] std::optional<size_t> span_near(QPointF pixel) const;
    [[nodiscard]] std::optional<size_t> control_near(QPointF pixel) const;
    /// After the selected control point, or else where the context menu was opened.
    void add_control();
    void remove_control();
    void toggle_anchor(size_t point);
    void open_menu(QPointF pixel);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    void reset_view();
    void show_box(const Box& box);
    void moved_view(bool fitted);
    void follow_change(Parts parts);
    void follow_deflection();
    void follow_playback();
    void nudge(Point direction);
    [[nodiscard]] std::optional<size_t> nearest_in_reach(PointSpan points, QPointF pixel) const;

    Workspace& workspace_;
    Document& document_;
    Viewport viewport_;
    std::optional<Point> menu_place_;
    bool fitted_ = true;
    bool painted_ = false;
    std::unique_ptr<Tool> tool_;
    /// Nudges of one selection are one step of the history.
    int nudge_gesture_ = 0;
};

/// The step of an arrow key, in the profile's unit.
double nudge_step(const Workspace& workspace);

} // namespace batten::ui
