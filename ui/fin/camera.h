#pragma once

#include "core/surface/tessellation.h"

#include <QPointF>
#include <QSize>

namespace batten::ui {

enum class StandardView { oblique, plan, front, root };

/// A parallel projection of a fin that can be turned, zoomed and shifted.
struct Camera {
    /// The screen's right, its up, and the direction towards the eye.
    Axes axes;
    Point3 centre;
    /// Pixels a millimetre.
    double scale = 1;
    QSize size;

    /// Shows the whole of a fin in its own axes: a short one stands, and a long wing lies.
    static Camera on(const Tessellation& mesh, StandardView view, bool mirrored, QSize size);
    /// Shows the whole of anything from these axes, with a margin of so many pixels on each side.
    static Camera framing(const Tessellation& mesh, const Axes& axes, QSize size, QSize margin);

    /// x and y in pixels; z grows towards the eye.
    [[nodiscard]] Point3 project(const Point3& p) const {
        const Point3 seen = scale * axes.to_local(p - centre);
        return {size.width() / 2.0 + seen.x, size.height() / 2.0 - seen.y, seen.z};
    }
    [[nodiscard]] Point3 unproject(const Point3& pixel) const {
        return centre +
               (1 / scale) * axes.to_world({pixel.x - size.width() / 2.0, size.height() / 2.0 - pixel.y, pixel.z});
    }
    void turn(QPointF pixels);
    void shift(QPointF pixels);
};

} // namespace batten::ui
