#pragma once

#include "core/diagnostic.h"
#include "core/surface/mesh.h"
#include "core/surface/scanned_fin.h"

namespace batten {

struct ScanOptions {
    /// So many, evenly from the first whole section to the last.
    size_t stations = 9;
    /// Instead: the stations' ascending places along the span's direction, in millimetres.
    std::vector<double> places;
    /// The normal of the cuts. By default that of the root's plane, or an axis that fits as well.
    std::optional<Point3> span_direction;
};

/// The points of a station's cut in their order, without outliers and base, and where the surface has each.
struct ScannedSection {
    Points measured;
    Points feet;
    double noise = 0;
};

struct MeshScan {
    ScannedFin fin;
    Axes axes;
    /// One for each of the surface's stations.
    std::vector<ScannedSection> sections;
    Diagnostics notes;
};

/// The fin that a mesh or a cloud in millimetres shows. Its cuts are recovered one by one, and the surface through
/// them is then fitted to all the points and faired along the span. Time is linear in the size of the mesh.
/// Throws Error, naming the station where one is at fault, and Cancelled.
MeshScan scan_fin(Mesh mesh, const ScanOptions& options = {}, const JobControl& control = {});

} // namespace batten
