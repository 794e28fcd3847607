#pragma once

#include "core/io/cad/shapes.h"

#include <TopoDS_Shape.hxx>

namespace batten {

/// The wires and the body as the kernel holds them, in millimetres. Throws Error for a solid that is not valid.
TopoDS_Shape kernel_shape(const CadShapes& shapes);

/// The curves and points of a shape, in `unit`.
CadShapes plain_shapes(const TopoDS_Shape& shape, Unit unit);

/// The faces of a shape as triangles, in `unit`.
CadShapes faceted_shapes(const TopoDS_Shape& shape, Unit unit);

/// Whether it has curved faces that are not those of an extrusion.
bool is_body(const TopoDS_Shape& shape);

} // namespace batten
