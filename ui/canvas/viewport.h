#pragma once

#include "core/geometry/polyline.h"

#include <QPolygonF>
#include <QRectF>

namespace batten::ui {

/// The mapping from the profile's plane to pixels.
struct Viewport {
    QSizeF size{100, 100};
    Point centre;
    /// Pixels a unit along x; y has `stretch` times as many.
    double scale = 1;
    double stretch = 1;

    [[nodiscard]] QPointF to_pixel(Point p) const {
        return {size.width() / 2 + scale * (p.x - centre.x),
                size.height() / 2 - scale * stretch * (p.y - centre.y)};
    }
    [[nodiscard]] Point to_plane(QPointF pixel) const {
        return centre + Point{pixel.x() - size.width() / 2, (size.height() / 2 - pixel.y()) / stretch} / scale;
    }

    /// The unit vector on the screen that stands square to a curve as drawn, for its normal in the plane.
    [[nodiscard]] QPointF across(Point normal) const {
        const Point direction = unit({stretch * normal.x, -normal.y});
        return {direction.x, direction.y};
    }

    void fit(const Box& box) {
        // In pixels: the key lies along the top, the labels of the graph below stand at the left, and triangles
        // stand round the profile.
        constexpr double key = 30;
        constexpr double labels = 48;
        const double width = std::max(0.6 * size.width(), 0.96 * size.width() - labels - 56);
        const double height = std::max(0.45 * size.height(), 0.94 * size.height() - key - 64);
        scale = 1 / std::max({box.size().x / width, stretch * box.size().y / height, 1e-30});
        centre = box.centre() + Point{-labels, key / stretch} / (2 * scale);
    }

    /// The pixels of a polyline, without those that are less than a pixel on or stay out of sight.
    [[nodiscard]] QPolygonF polyline(PointSpan points) const {
        const auto region = [&](QPointF p) {
            return (p.x() < -20 ? 1 : 0) | (p.x() > size.width() + 20 ? 2 : 0) | (p.y() < -20 ? 4 : 0) |
                   (p.y() > size.height() + 20 ? 8 : 0);
        };
        QPolygonF line;
        for (size_t i = 0; i < points.size(); ++i) {
            const QPointF p = to_pixel(points[i]);
            const bool inner = i > 0 && i + 1 < points.size();
            if (!inner || ((p - line.back()).manhattanLength() >= 1.5 &&
                           (region(p) & region(line.back()) & region(to_pixel(points[i + 1]))) == 0)) {
                line.append(p);
            }
        }
        return line;
    }
};

} // namespace batten::ui
