#pragma once

#include "core/geometry/bspline.h"
#include "core/geometry/polyline.h"
#include "core/geometry/units.h"

#include <set>

namespace batten {

/// Collects entities, and writes them as a DXF R2000 or R12 drawing.
class DxfWriter {
public:
    enum class Version { r12, r2000 };
    enum class Layer { profile, points, measured, triangles, holes };

    explicit DxfWriter(Version version) : version_(version) {}

    /// `bulges` may be empty. Equal ends close the polyline.
    void add_polyline(Layer layer, PointSpan points, std::span<const double> bulges = {});
    /// R2000 only. `heights` holds the control points' z, or is empty. A single straight span becomes a line.
    void add_spline(const BSpline& spline, std::span<const double> heights = {});
    void add_line(Point from, Point to);
    void add_circle(Layer layer, Point centre, double radius);
    void add_points(PointSpan points);

    [[nodiscard]] std::string text(std::string_view name, Unit unit) const;

private:
    void begin(std::string_view type, Layer layer, std::string_view subclass);
    void add_place(Point p, std::optional<double> z);

    Version version_;
    std::string entities_;
    std::set<Layer> layers_;
    std::optional<Box> extent_;
    size_t next_handle_ = 0x100;
};

} // namespace batten
