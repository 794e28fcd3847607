#pragma once

#include "core/model/design.h"
#include "core/surface/mesh_scan.h"
#include "core/surface/tessellation.h"

namespace batten {

struct LoftOptions {
    /// Of the sections: 3 or 5. A mesh's surface has degree 5.
    size_t degree = 5;
};

struct LoftedStation {
    std::string name;
    CutFigures figures;
    /// Of its measured points from its cut, in millimetres.
    double max_deviation = 0;
    double rms_deviation = 0;
    /// Of its cut.
    size_t inflections = 0;
    size_t extrema = 0;
};

/// A design as a surface, which does not cross itself. `cut_at(loft.surface, span)` gives any cut.
struct Loft {
    Fin surface;
    Axes axes;
    std::vector<LoftedStation> stations;
    /// Of the mesh, or else of the stations' measured points.
    DeviationMap deviation;
    /// While the surface is the one fitted to a mesh.
    std::optional<MeshDeviation> mesh;
    Diagnostics notes;
};

/// Fits the sections on one knot vector, each within its tolerance, and lays the surface through them. A design
/// from a mesh has the mesh's surface for as long as its stations lie on that. Throws Error, naming the station,
/// and Cancelled.
Loft loft(const Design& design, const LoftOptions& options = {}, const JobControl& control = {});

Tessellation tessellate(const Loft& loft, TessellationSteps steps = {});

/// The cut at a span as a section of its own in millimetres, whose shape is that cut. Throws Error outside the fin.
Section cut_section(const Loft& loft, double span, std::string name);

/// A station for each cut. Its tolerance is automatic unless one is given; then throws Error unless every cut keeps
/// that, and the mesh does: every vertex of an exact one, and 99 in 100 of a scan.
Design design_of(MeshScan scan, std::string_view name, const std::optional<Tolerance>& tolerance = {});

} // namespace batten
