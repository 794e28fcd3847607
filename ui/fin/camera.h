#pragma once

#include "core/surface/tessellation.h"

#include <QPointF>
#include <QSize>

namespace batten::ui {

/// A parallel projection of a fin that can be turned, zoomed and shifted.
struct Camera {
    /// The screen's right, its up, and the direction towards the eye.
    Axes axes;
    Point3 centre;
    /// Pixels a millimetre.
    double scale = 1;
    QSize size;

    /// Looks obliquely at the whole of it: a short fin stands, and a long wing lies.
    static Camera on(const Tessellation& mesh, bool mirrored, QSize size);

    /// x and y in pixels; z grows towards the eye.
    [[nodiscard]] Point3 project(const Point3& p) const {
        const Point3 seen = scale * axes.to_local(p - centre);
        return {size.width() / 2.0 + seen.x, size.height() / 2.0 - seen.y, seen.z};
    }
    void turn(QPointF pixels);
    void shift(QPointF pixels);
};

} // namespace batten::ui
