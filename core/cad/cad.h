#pragma once

#include "core/diagnostic.h"
#include "core/io/cad/shapes.h"

namespace batten {

// These run OpenCASCADE in the caller's process. It keeps its settings in globals, so call them from one thread
// only; it prints, and a damaged file can crash it. core/io/cad/cad_files.h does the same in a process of its own.

/// The curves and points of a STEP or IGES file, in its own unit if Batten has that one. Throws Error.
CadShapes read_shapes(std::string_view bytes, CadFormat format);

/// Its faces as `facets`, which lie within about 0.003% of the body's size of them. Throws Error.
CadShapes read_facets(std::string_view bytes, CadFormat format);

/// The contents of a STEP or IGES file. Throws Error.
std::string shapes_text(const CadShapes& shapes, CadFormat format);

} // namespace batten
