#pragma once

#include "ui/canvas/exhibit.h"
#include "ui/canvas/viewport.h"

#include <QPainter>

namespace batten::ui {

/// Draws on the profile's plane, for the layers of one picture.
class ScenePen {
public:
    /// Marks closer than this many pixels would only blot each other out.
    static constexpr double mark_spacing = 5;

    ScenePen(QPainter& on, const Exhibit& what, const Viewport& where);

    QPainter& painter;
    const Exhibit& exhibit;
    const Viewport& viewport;

    /// The shown points that are in sight and far enough apart to be marked.
    [[nodiscard]] const std::vector<size_t>& apart() const { return apart_; }
    [[nodiscard]] QPointF pixel(size_t point) const { return viewport.to_pixel(exhibit.scene.shown.points[point]); }
    [[nodiscard]] bool in_sight(QPointF at) const { return sight_.contains(at); }

    template <typename Visit>
    void each_apart(PointSpan points, const Visit& visit, double spacing = mark_spacing) const {
        QPointF last(-1e9, -1e9);
        for (size_t i = 0; i < points.size(); ++i) {
            const QPointF at = viewport.to_pixel(points[i]);
            if ((at - last).manhattanLength() >= spacing && in_sight(at)) {
                visit(i, last = at);
            }
        }
    }

    void line(PointSpan points, const QColor& colour, double width, Qt::PenStyle style = Qt::SolidLine) const;
    void diamond(QPointF at, double size) const;
    void arrow(QPointF from, QPointF to) const;

private:
    QRectF sight_;
    std::vector<size_t> apart_;
};

} // namespace batten::ui
