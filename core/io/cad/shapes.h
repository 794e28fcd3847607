#pragma once

#include "core/geometry/units.h"
#include "core/io/plane.h"

#include <string>
#include <vector>

namespace batten {

enum class CadFormat { step, iges };

/// A B-spline curve in space; rational when it has weights. A line has degree 1.
struct SpaceSpline {
    size_t degree = 1;
    std::vector<double> knots;
    std::vector<SpacePoint> control;
    std::vector<double> weights;
};

/// A clamped, non-rational B-spline surface: `rows[j][i]` is control point i in u and j in v.
struct SplineSurface {
    size_t degree_u = 1;
    size_t degree_v = 1;
    std::vector<double> knots_u;
    std::vector<double> knots_v;
    std::vector<std::vector<SpacePoint>> rows;
};

/// What goes into a STEP or IGES file, or comes out of one, as plain data.
struct CadShapes {
    std::string name;
    /// That of the numbers here and in the file. Always a physical one.
    Unit unit = Unit::millimetre;
    /// Curves that follow one another. When read, the boundaries of plane faces, whose curves may come in any
    /// order.
    std::vector<std::vector<SpaceSpline>> wires;
    /// Read only: what belongs to no face.
    std::vector<SpaceSpline> loose_curves;
    std::vector<SpacePoint> loose_points;
    /// Written only: the walls of a body, each ending in u where the next one starts. Their first rows lie in one
    /// plane and their last rows in another, and plane faces close those ends. STEP gets a solid, IGES its faces.
    std::vector<SplineSurface> walls;
    /// The walls are those of so many panels, one after another, each starting with the last rows of the one
    /// before.
    size_t panels = 1;
    /// Read only: it has curved faces, and is no extrusion of a profile.
    bool is_body = false;
    /// Read only, and only when asked for: triangles whose corners lie on the faces.
    std::vector<std::array<SpacePoint, 3>> facets;
};

} // namespace batten
