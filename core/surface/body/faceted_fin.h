#pragma once

#include "core/surface/body/mesh_cutter.h"
#include "core/surface/mesh_scan.h"

namespace batten::surface {

/// Fills `scan` from the sides of one part of a mesh whose chords run about along x. `noise` is 0 for exact
/// vertices. Throws Error.
void fit_faceted_fin(MeshScan& scan, const Mesh& mesh, SpanRange range, const ScanOptions& options, double noise,
                     const JobControl& control);

} // namespace batten::surface
