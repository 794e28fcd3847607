#include "ui/fin/shading.h"

#include "core/geometry/curvature.h"
#include "ui/support/text.h"

#include <QPainter>

namespace batten::ui {
namespace {

// Maps values to -1 … 1: linearly below `linear_below`, and by their logarithm above.
struct ColourScale {
    double linear_below = 1;
    double top = 1;

    [[nodiscard]] double share(double value) const {
        return std::clamp(std::asinh(value / linear_below) / std::asinh(top / linear_below), -1.0, 1.0);
    }
    [[nodiscard]] double value(double share) const {
        return linear_below * std::sinh(share * std::asinh(top / linear_below));
    }
};

ColourScale scale_of(FinShading shading, const FinStudy& study) {
    const double chord = std::ranges::max(study.loft.stations, {}, [](const LoftedStation& s) {
                             return s.figures.chord;
                         }).figures.chord;
    if (shading != FinShading::deviation) {
        return {dead_band / chord, (shading == FinShading::curvature ? 30 : 3) / chord};
    }
    double largest = 1e-6 * chord;
    for (const FinVertex& vertex : study.mesh.vertices) {
        largest = std::max(largest, std::abs(vertex.deviation.value_or(0)));
    }
    return {1e3 * largest, largest};
}

// Blue through white to orange and brown, which colour-blind readers tell apart too.
Point3 diverging(double share) {
    constexpr std::array<Point3, 5> stops{
        {{5, 48, 97}, {67, 147, 195}, {247, 247, 247}, {241, 163, 64}, {127, 59, 8}}};
    const double at = 2 * (share + 1);
    const size_t below = std::min(static_cast<size_t>(at), stops.size() - 2);
    return stops[below] + (at - static_cast<double>(below)) * (stops[below + 1] - stops[below]);
}

QRgb lit(const Point3& colour, double light) {
    return qRgb(static_cast<int>(light * colour.x), static_cast<int>(light * colour.y),
                static_cast<int>(light * colour.z));
}

// The mirror image of a striped tunnel round the span. A kink in a stripe is a jump in curvature. The rays are
// parallel, as the camera's are: from an eye nearby they would turn along a straight line of the surface, and bend
// the stripes of a plain extrusion.
Raster::Shader zebra(bool along_span, const FinStudy& study, const Camera& camera, const Theme& theme) {
    // Round the tunnel, and along the fin.
    constexpr double staves = 52;
    constexpr double hoops = 14;
    // On dark paper the dark stripes must stand out too, or the fin has no outline.
    const double swing = theme.dark ? 0.32 : 0.42;
    const double length = study.loft.surface.tip() - study.loft.surface.root();
    return [=, scale = camera.scale, ray = -1 * camera.axes.z](const FinVertex& at) {
        const Point3 mirrored = ray - 2 * dot(ray, at.normal) * at.normal;
        const double rise = mirrored.z / std::max(norm(mirrored.xy()), 0.05);
        const double phase =
            along_span ? staves * angle_of(mirrored.xy()) : 2 * pi * hoops * (at.span / length + rise);
        // Stripes finer than the pixels fade to grey.
        const double radians_a_pixel =
            2 * std::abs(along_span ? staves * at.curvature : 2 * pi * hoops * at.span_curvature) / scale;
        const double contrast = 1 / (1 + square(square(radians_a_pixel / 1.6)));
        return lit({245, 245, 245}, (0.96 - swing + swing * contrast * std::clamp(3 * std::sin(phase), -1.0, 1.0)) *
                                        (0.8 + 0.2 * std::abs(dot(ray, at.normal))));
    };
}

} // namespace

QStringList shading_labels() {
    return {Ui::tr("Zebra stripes along the span"), Ui::tr("Zebra stripes along the chord"),
            Ui::tr("Curvature of the sections"), Ui::tr("Curvature along the span"), Ui::tr("Deviation")};
}

Raster::Shader fin_shader(FinShading shading, const FinStudy& study, const Camera& camera, const Theme& theme) {
    if (shading == FinShading::zebra_along || shading == FinShading::zebra_across) {
        return zebra(shading == FinShading::zebra_along, study, camera, theme);
    }
    return [shading, scale = scale_of(shading, study), eye = camera.axes.z,
            unmeasured = theme.measured](const FinVertex& at) {
        const std::optional<double> value = shading == FinShading::deviation   ? at.deviation
                                            : shading == FinShading::curvature ? at.curvature
                                                                               : at.span_curvature;
        const Point3 colour =
            value ? diverging(scale.share(*value))
                  : Point3{1.0 * unmeasured.red(), 1.0 * unmeasured.green(), 1.0 * unmeasured.blue()};
        return lit(colour, 0.7 + 0.24 * std::abs(dot(at.normal, eye)));
    };
}

void paint_shading_key(QPainter& painter, FinShading shading, const FinStudy& study, const Theme& theme,
                       QSizeF size) {
    if (shading == FinShading::zebra_along || shading == FinShading::zebra_across) {
        return;
    }
    const ColourScale scale = scale_of(shading, study);
    constexpr int height = 140;
    const QPointF corner(size.width() - 84, 30);
    painter.fillRect(QRectF(corner - QPointF(6, 26), QSizeF(90, height + 38)), faded(theme.paper, 220));
    for (int row = 0; row <= height; ++row) {
        painter.fillRect(QRectF(corner + QPointF(0, row), QSizeF(14, 1)),
                         QColor(lit(diverging(1 - 2.0 * row / height), 0.92)));
    }
    painter.setPen(theme.ink);
    painter.drawText(corner - QPointF(0, 12), shading == FinShading::deviation ? "mm" : "1/mm");
    for (const double share : {1.0, 0.5, 0.0, -0.5, -1.0}) {
        painter.drawText(corner + QPointF(19, 4 + height * (1 - share) / 2), number_text(scale.value(share), 2));
    }
}

} // namespace batten::ui
