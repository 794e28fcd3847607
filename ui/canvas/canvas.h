#pragma once

#include "ui/canvas/viewport.h"
#include "ui/document/workspace.h"

#include <QWidget>

namespace batten::ui {

/// The profile, to look at and to edit by mouse and keys.
class Canvas : public QWidget {
public:
    explicit Canvas(Workspace& workspace);

    [[nodiscard]] const Viewport& viewport() const { return viewport_; }
    void fit();
    void zoom(double factor, std::optional<QPointF> about = {});
    void set_stretch(double stretch);
    /// Stretches a flat open curve so that its shape shows, and fits it.
    void reset_view();

    std::function<void()> on_stretch;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    enum class Gesture { none, pan, box, press, drag };

    [[nodiscard]] std::optional<size_t> point_near(QPointF pixel) const;
    void move_selection(QPointF pixels);
    void toggle_anchor(size_t point);

    Workspace& workspace_;
    Document& document_;
    Viewport viewport_;
    bool fitted_ = true;
    bool painted_ = false;
    Gesture gesture_ = Gesture::none;
    int undo_gesture_ = 0;
    QPointF pressed_at_;
    QPointF last_at_;
};

} // namespace batten::ui
