#pragma once

#include "ui/canvas/scene_pen.h"

namespace batten::ui {

/// The triangle that holds every convex curve on a span. There is none where the points inflect or run straight.
std::optional<LocationTriangle> location_triangle(const Exhibit& exhibit, size_t span);

/// The location triangles in sight, as they are drawn: all with their heights enlarged by one factor.
struct DrawnTriangles {
    /// A span, or a run of spans that are each too narrow to tell apart.
    struct Span {
        size_t index = 0;
        QPointF from;
        QPointF to;
        /// The unit vector on the screen to the span's left in the plane.
        QPointF left;
        /// Of the triangle, in the profile's unit: positive to the left, and 0 if there is none.
        double height = 0;
        /// In pixels. What is taller is cut off, lest it hide the rest or the other side of the section.
        double room = 0;
        /// It starts where the one before it ends.
        bool follows = false;

        [[nodiscard]] QPointF at(double share, double pixels) const {
            return from + share * (to - from) + pixels * left;
        }
        /// Too narrow for a triangle, so it is part of a band.
        [[nodiscard]] bool is_narrow() const { return QLineF(from, to).length() < 12; }
    };

    std::vector<Span> spans;
    /// Against lengths along x.
    double factor = 1;
    double pixels_a_unit = 1;

    [[nodiscard]] bool is_cut(const Span& span) const { return std::abs(span.height) * pixels_a_unit > span.room; }
};

DrawnTriangles drawn_triangles(const Exhibit& exhibit, const Viewport& viewport);

/// The location triangles, the tangent triangles and the monotone areas.
void paint_span_areas(const ScenePen& pen, const DrawnTriangles& triangles);
/// Crosses on the spans where no monotone curve can lie.
void paint_turning_spans(const ScenePen& pen, const DrawnTriangles& triangles);

} // namespace batten::ui
