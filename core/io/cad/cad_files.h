#pragma once

#include "core/geometry/bspline.h"
#include "core/io/cad/shapes.h"
#include "core/io/dxf/reader.h"

namespace batten {

/// Which of the two formats the bytes begin as, if either.
std::optional<CadFormat> cad_format_in(std::string_view bytes);

/// The plane outlines of a STEP or IGES file, in its own unit: its loose curves, chained as those of a DXF are,
/// and the boundaries of its plane faces. Throws Error, also for a body other than an extrusion.
Drawing read_cad_drawing(std::string_view bytes, CadFormat format, const JobControl& control = {});

/// The faces of a STEP or IGES file as `facets`, in its own unit. Throws Error.
CadShapes read_cad_facets(std::string_view bytes, CadFormat format, const JobControl& control = {});

/// A STEP or IGES file of plane splines that follow one another, at z = 0. One of degree 1 with two control points
/// becomes a line. Without a physical unit the numbers are written as millimetres, with a note. Throws Error.
std::string cad_curves_text(std::span<const BSpline> chain, CadFormat format, std::string_view name, Unit unit,
                            Diagnostics& notes, const JobControl& control = {});

/// The same, with a closed wire for each hole.
std::string cad_curves_text(std::span<const BSpline> chain, std::span<const std::vector<BSpline>> holes,
                            CadFormat format, std::string_view name, Unit unit, Diagnostics& notes,
                            const JobControl& control = {});

/// A STEP or IGES file of wires, or of a body. Throws Error, also for a solid that is not valid.
std::string cad_text(const CadShapes& shapes, CadFormat format, const JobControl& control = {});

} // namespace batten
