#pragma once

#include "ui/fin/camera.h"

#include <QImage>

#include <functional>
#include <vector>

namespace batten::ui {

/// A surface drawn without a graphics card: a depth buffer, then one call of a shader for each pixel.
class Raster {
public:
    /// Gives the colour of a point of the surface, which is interpolated between three vertices.
    using Shader = std::function<QRgb(const FinVertex&)>;

    /// It takes `fineness` samples each way for a pixel of the camera, and the image has as many.
    Raster(const Tessellation& mesh, const Camera& camera, const Shader& shader, const QColor& paper,
           double fineness = 1);

    /// With the samples averaged for a screen of this pixel ratio, which smooths the edges.
    [[nodiscard]] QImage image(double pixel_ratio) const;
    /// Of the surface at a pixel of the camera, if it shows there.
    [[nodiscard]] std::optional<double> depth_at(QPointF pixel) const;
    /// Whether a projected point is in front of the surface, or on it.
    [[nodiscard]] bool shows(const Point3& projected) const;

private:
    struct Fragment {
        float depth = -std::numeric_limits<float>::infinity();
        std::uint32_t triangle = 0;
        float second = 0;
        float third = 0;
    };

    void fill(const std::array<Point3, 3>& corners, std::uint32_t triangle);

    double fineness_;
    QImage image_;
    std::vector<Fragment> fragments_;
};

} // namespace batten::ui
