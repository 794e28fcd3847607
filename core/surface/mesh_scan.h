#pragma once

#include "core/diagnostic.h"
#include "core/fairing/tolerance.h"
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
    /// Instead of `stations`: as few as the shape needs, where it needs them, and with its creases. A cloud, and a
    /// scan of one smooth panel, still get `stations`.
    bool stations_by_shape = false;
    /// All work is confined to this range along the span's direction, in millimetres.
    std::optional<std::array<double, 2>> between;
    /// A point in or near the part that is meant, where a cut of a mesh shows several. By default the largest.
    std::optional<Point3> near;
    /// The surface is faired within this; percent of chord are of the largest chord. See `design_of`.
    std::optional<Tolerance> tolerance;
};

/// A tolerance as a length on a fin with this largest chord, in millimetres, if it is a distance.
std::optional<double> fin_tolerance_length(const std::optional<Tolerance>& tolerance, double chord);

/// The points of a station's cut in their order, without outliers and base, and where the surface has each.
struct ScannedSection {
    Points measured;
    Points feet;
    double noise = 0;
    /// Of a section whose points are the corners of facets: the length within which it was faired.
    std::optional<double> tolerance;
};

struct MeshScan {
    ScannedFin fin;
    Axes axes;
    /// One for each of the surface's stations.
    std::vector<ScannedSection> sections;
    Diagnostics notes;
};

/// The fin that a mesh or a cloud in millimetres shows. The cuts of a CAD mesh are faired on shared knots, as a
/// table's sections are. Those of a scan are recovered, and the surface through them is then fitted to all its
/// points. Time is linear in the size of the mesh. Throws Error, naming the station where one is at fault, and
/// Cancelled.
MeshScan scan_fin(Mesh mesh, const ScanOptions& options = {}, const JobControl& control = {});

/// The outline in which a plane cuts a mesh, in the fin's x and y: anticlockwise from the trailing edge, through
/// the corners of the facets. Of the options, only the direction and `near` count. Throws Error.
Points cut_mesh(Mesh mesh, double span, const ScanOptions& options, Diagnostics& notes,
                const JobControl& control = {});

} // namespace batten
