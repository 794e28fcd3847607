#include "ui/fin/raster.h"

namespace batten::ui {
namespace {

FinVertex between(const FinVertex& a, const FinVertex& b, const FinVertex& c, double second, double third) {
    const auto blend = [=](const auto& x, const auto& y, const auto& z) {
        return (1 - second - third) * x + second * y + third * z;
    };
    return {blend(a.position, b.position, c.position),
            unit(blend(a.normal, b.normal, c.normal)),
            blend(a.span, b.span, c.span),
            blend(a.curvature, b.curvature, c.curvature),
            blend(a.span_curvature, b.span_curvature, c.span_curvature),
            a.deviation && b.deviation && c.deviation
                ? std::optional(blend(*a.deviation, *b.deviation, *c.deviation))
                : std::nullopt};
}

} // namespace

Raster::Raster(const Tessellation& mesh, const Camera& camera, const Shader& shader, const QColor& paper,
               double fineness)
    : fineness_(fineness), image_(camera.size * fineness, QImage::Format_RGB32),
      fragments_(static_cast<size_t>(image_.width()) * static_cast<size_t>(image_.height())) {
    std::vector<Point3> projected;
    projected.reserve(mesh.vertices.size());
    for (const FinVertex& vertex : mesh.vertices) {
        projected.push_back(fineness * camera.project(vertex.position));
    }
    for (std::uint32_t i = 0; i < mesh.triangles.size(); ++i) {
        const auto [a, b, c] = mesh.triangles[i];
        fill({projected[a], projected[b], projected[c]}, i);
    }
    image_.fill(paper);
    auto* pixels = reinterpret_cast<QRgb*>(image_.bits());
    for (size_t i = 0; i < fragments_.size(); ++i) {
        if (const Fragment& fragment = fragments_[i]; std::isfinite(fragment.depth)) {
            const auto [a, b, c] = mesh.triangles[fragment.triangle];
            pixels[i] = shader(
                between(mesh.vertices[a], mesh.vertices[b], mesh.vertices[c], fragment.second, fragment.third));
        }
    }
}

void Raster::fill(const std::array<Point3, 3>& corners, std::uint32_t triangle) {
    const auto& [a, b, c] = corners;
    const Point ab = (b - a).xy();
    const Point ac = (c - a).xy();
    const double area = cross(ab, ac);
    if (std::abs(area) < 1e-12) {
        return;
    }
    const auto first = [](double low, int count) {
        return static_cast<int>(std::clamp<double>(std::ceil(low - 0.5), 0, count));
    };
    const int left = first(std::min({a.x, b.x, c.x}), image_.width());
    const int right = first(std::max({a.x, b.x, c.x}), image_.width());
    const int bottom = first(std::max({a.y, b.y, c.y}), image_.height());
    // Slightly beyond the edges, so that rounding leaves no pixel between two triangles.
    constexpr double slack = 1e-9;
    for (int y = first(std::min({a.y, b.y, c.y}), image_.height()); y < bottom; ++y) {
        for (int x = left; x < right; ++x) {
            const Point p{x + 0.5 - a.x, y + 0.5 - a.y};
            const double second = cross(p, ac) / area;
            const double third = cross(ab, p) / area;
            const auto depth = static_cast<float>(a.z + second * (b.z - a.z) + third * (c.z - a.z));
            Fragment& fragment =
                fragments_[static_cast<size_t>(y) * static_cast<size_t>(image_.width()) + static_cast<size_t>(x)];
            if (second >= -slack && third >= -slack && second + third <= 1 + slack && depth > fragment.depth) {
                fragment = {depth, triangle, static_cast<float>(second), static_cast<float>(third)};
            }
        }
    }
}

QImage Raster::image(double pixel_ratio) const {
    QImage shown = fineness_ > pixel_ratio ? image_.scaled(image_.size() * (pixel_ratio / fineness_),
                                                           Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                                           : image_;
    shown.setDevicePixelRatio(std::min(pixel_ratio, fineness_));
    return shown;
}

std::optional<double> Raster::depth_at(QPointF pixel) const {
    pixel *= fineness_;
    if (!(pixel.x() >= 0 && pixel.y() >= 0 && pixel.x() < image_.width() && pixel.y() < image_.height())) {
        return std::nullopt;
    }
    const float depth = fragments_[static_cast<size_t>(pixel.y()) * static_cast<size_t>(image_.width()) +
                                   static_cast<size_t>(pixel.x())]
                            .depth;
    return std::isfinite(depth) ? std::optional(depth / fineness_) : std::nullopt;
}

bool Raster::shows(const Point3& projected) const {
    constexpr double pixels_of_doubt = 3;
    return !(depth_at({projected.x, projected.y}) > projected.z + pixels_of_doubt);
}

} // namespace batten::ui
