#pragma once

#include "core/surface/mesh.h"

namespace batten::surface {

/// A closed polygon along which a plane meets a mesh. Its last point is joined to its first.
struct CutLoop {
    Points points;
    /// For each point, whether the edge to the next one spans a hole or a crack instead of lying on a facet.
    std::vector<bool> bridged;
    /// The triangles that it runs over.
    std::vector<std::uint32_t> triangles;
    double area = 0;
    /// It lies within a larger loop of its cut.
    bool is_inner = false;

    [[nodiscard]] double bridged_length() const;
};

/// A stretch of the span, in millimetres.
struct SpanRange {
    double from = 0;
    double to = 0;

    [[nodiscard]] double length() const { return to - from; }
    [[nodiscard]] double at(double share) const { return std::lerp(from, to, share); }
    [[nodiscard]] bool contains(double span) const { return from <= span && span <= to; }
};

/// Cuts a mesh square to the z of some axes. The facets give the points their order, and say which belong together.
class MeshCutter {
public:
    /// Keeps a reference to the mesh.
    explicit MeshCutter(const Mesh& mesh, const Axes& axes = {});

    /// Of the triangles.
    [[nodiscard]] SpanRange extent() const { return extent_; }

    /// In the x and y of the axes; anticlockwise, and the largest first. A vertex in the plane counts as beyond it.
    [[nodiscard]] std::vector<CutLoop> loops(double span) const;

private:
    [[nodiscard]] size_t slab_of(double span) const;

    const Mesh& mesh_;
    Axes axes_;
    std::vector<double> spans_;
    SpanRange extent_;
    /// The triangles that reach into each of some equal slabs.
    std::vector<std::vector<std::uint32_t>> slabs_;
};

/// Makes a loop run the other way.
void turn_round(CutLoop& loop);

bool encloses(PointSpan polygon, Point p);

} // namespace batten::surface
