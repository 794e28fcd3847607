#pragma once

#include "core/geometry/circular_arc.h"
#include "ui/canvas/viewport.h"
#include "ui/support/theme.h"

#include <QWidget>

#include <functional>

namespace batten::ui {

/// Two ends to drag, each by its position (square), its tangent (circle) and its curvature (diamond).
class EndsCanvas : public QWidget {
public:
    enum class Handle { position, tangent, curvature };

    EndsCanvas(const Theme& theme, std::array<CurvePoint, 2>& ends);

    void show_curve(Points curve);
    [[nodiscard]] QPointF handle_at(size_t end, Handle handle) const;

    std::function<void()> on_drag;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    void fit();

    Theme theme_;
    std::array<CurvePoint, 2>& ends_;
    Points curve_;
    Viewport viewport_;
    std::optional<std::pair<size_t, Handle>> held_;
};

} // namespace batten::ui
