#include "ui/fin/camera.h"

#include "core/geometry/polyline.h"

namespace batten::ui {
namespace {

void rotate_pair(Point3& a, Point3& b, double angle) {
    const Point3 turned = std::cos(angle) * a + std::sin(angle) * b;
    b = std::cos(angle) * b - std::sin(angle) * a;
    a = turned;
}

Box outline_of(const Tessellation& mesh, const Axes& axes) {
    Points seen;
    for (const FinVertex& vertex : mesh.vertices) {
        seen.push_back(axes.to_local(vertex.position).xy());
    }
    return bounding_box(seen);
}

} // namespace

Camera Camera::on(const Tessellation& mesh, StandardView view, bool mirrored, QSize size) {
    const Point3 span{0, 0, 1};
    const Point3 aft{1, 0, 0};
    const Point planform = outline_of(mesh, {aft, span, {}}).size();
    Camera camera{.axes = planform.y > 1.4 * planform.x ? Axes{span, -1 * aft} : Axes{aft, span}, .size = size};
    camera.axes.z = (mirrored ? -1 : 1) * cross(camera.axes.x, camera.axes.y);
    // The upper side faces the eye.
    if (camera.axes.z.y < 0) {
        camera.axes = {-1 * camera.axes.x, camera.axes.y, -1 * camera.axes.z};
    }
    if (view == StandardView::oblique) {
        // Until the root shows.
        camera.turn(camera.axes.x.z == 0 ? QPointF(-25, -70) : QPointF(-65 * camera.axes.x.z, 35));
    } else if (view != StandardView::plan) {
        const Point3 up{0, 1, 0};
        const Point3 eye = -1 * (view == StandardView::front ? aft : span);
        camera.axes = {(mirrored ? -1 : 1) * cross(up, eye), up, eye};
    }
    // Room for the key of the colours, and for the stations' numbers.
    return framing(mesh, camera.axes, size, {90, 28});
}

Camera Camera::framing(const Tessellation& mesh, const Axes& axes, QSize size, QSize margin) {
    const Box box = outline_of(mesh, axes);
    double depth = 0;
    for (const FinVertex& vertex : mesh.vertices) {
        depth += dot(vertex.position, axes.z) / static_cast<double>(mesh.vertices.size());
    }
    const QSize room = (size - 2 * margin).expandedTo({20, 20});
    const Point extent = box.size() + Point{1e-9, 1e-9};
    return {axes, axes.to_world(lifted(box.centre(), depth)),
            std::min(room.width() / extent.x, room.height() / extent.y), size};
}

void Camera::turn(QPointF pixels) {
    constexpr double radians_a_pixel = 0.008;
    rotate_pair(axes.x, axes.z, radians_a_pixel * pixels.x());
    rotate_pair(axes.z, axes.y, radians_a_pixel * pixels.y());
}

void Camera::shift(QPointF pixels) {
    centre = centre + (1 / scale) * axes.to_world({-pixels.x(), pixels.y(), 0});
}

} // namespace batten::ui
