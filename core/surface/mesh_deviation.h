#pragma once

#include "core/surface/body/mesh_cutter.h"
#include "core/surface/scanned_fin.h"

namespace batten::surface {

/// Sets the figures and the map of a fin from the vertices within `range`, and counts the others as beyond its
/// ends.
void measure_mesh(ScannedFin& fin, std::span<const Point3> vertices, SpanRange range, const JobControl& control);

} // namespace batten::surface
