#pragma once

#include <QPointF>

#include <memory>

class QMouseEvent;
class QPainter;

namespace batten::ui {

class Canvas;

/// One gesture on the canvas, from the press of a button to its release.
class Tool {
public:
    Tool() = default;
    Tool(const Tool&) = delete;
    Tool& operator=(const Tool&) = delete;
    virtual ~Tool() = default;

    virtual void move(const QMouseEvent& event) = 0;
    virtual void release(const QMouseEvent& /*event*/) {}
    virtual void paint(QPainter& /*painter*/) const {}
};

/// A press is a click until the mouse has gone this many pixels.
inline constexpr double click_reach = 4;

// Each gives its tool if the press starts that gesture, and else nothing. They are asked in this order.

/// The right or the middle button. A click with the right one opens the context menu.
std::unique_ptr<Tool> begin_pan(Canvas& canvas, const QMouseEvent& press);
/// On a control point of the lean spline: selects it, and drags it.
std::unique_ptr<Tool> begin_control_drag(Canvas& canvas, const QMouseEvent& press);
/// On an outlier.
std::unique_ptr<Tool> begin_take_back(Canvas& canvas, const QMouseEvent& press);
/// On a point: selects it, and drags the selection.
std::unique_ptr<Tool> begin_point_drag(Canvas& canvas, const QMouseEvent& press);
/// Anywhere else: selects by a box, or the span that is clicked.
std::unique_ptr<Tool> begin_box_select(Canvas& canvas, const QMouseEvent& press);

} // namespace batten::ui
