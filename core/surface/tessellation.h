#pragma once

#include "core/surface/deviation.h"
#include "core/surface/fin.h"
#include "core/surface/mesh.h"

namespace batten {

struct FinVertex {
    /// In the world's axes. The normal has length 1 and points outwards.
    Point3 position;
    Point3 normal;
    double span = 0;
    /// In 1/mm, positive where convex: of the cut through the vertex, and of the surface along the span.
    double curvature = 0;
    double span_curvature = 0;
    /// How far outwards the measured points lie here, in millimetres.
    std::optional<double> deviation;
};

/// A closed surface of triangles, anticlockwise from outside. Along an edge each face has its own vertices, at
/// exactly the same positions.
struct Tessellation {
    std::vector<FinVertex> vertices;
    std::vector<Triangle> triangles;
};

/// About how many steps to take. The defaults stay within some 0.005% of chord of the surface.
struct TessellationSteps {
    size_t around = 240;
    size_t along = 64;
};

Tessellation tessellate(const Fin& fin, const Axes& axes, const DeviationMap& deviation = {},
                        TessellationSteps steps = {});

} // namespace batten
