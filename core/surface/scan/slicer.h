#pragma once

#include "core/geometry/bspline.h"
#include "core/surface/body/mesh_cutter.h"

#include <optional>

namespace batten::surface {

/// The points of a cut, in no order.
struct Slice {
    /// On the mesh. Those of a cloud lie beside the plane.
    std::vector<Point3> found;
    /// The same in the plane.
    Points flat;
    /// Their length and height, without a few wild ones.
    Point size;
};

/// Cuts a mesh or a cloud square to z, each cut in time linear in its size. A mesh gives the points where its edges
/// cross the plane. A cloud gives its nearest points, carried to the plane along the drift of its two edges.
class Slicer {
public:
    /// Keeps a reference to the mesh. Its chords run about along x. Nothing outside `range` counts.
    Slicer(const Mesh& mesh, std::span<const Point3> samples, const std::optional<SpanRange>& range = {});

    [[nodiscard]] double low() const { return low_; }
    [[nodiscard]] double high() const { return high_; }

    /// Where the mesh ends between its lowest or highest point and `inner`: in the middle of a ring of vertices
    /// that noise has scattered, but at most `slack` from the outermost.
    [[nodiscard]] double true_end(double outermost, double inner, double slack) const;

    /// A cloud's points are taken between `from` and `to` only.
    [[nodiscard]] Slice cut(double z, double from, double to) const;

private:
    void follow_edges(std::vector<Point3> samples);
    [[nodiscard]] std::vector<Point3> crossings(double z) const;
    [[nodiscard]] std::vector<Point3> nearest_points(double z, double from, double to) const;

    const Mesh& mesh_;
    double low_ = 0;
    double high_ = 0;
    MeshCutter cutter_;
    /// Of a cloud: its points by ascending z, and its two edges over z.
    std::vector<Point3> sorted_;
    std::array<BSpline, 2> edges_;
};

} // namespace batten::surface
