#pragma once

#include "core/surface/body/mesh_cutter.h"
#include "core/surface/mesh_scan.h"

namespace batten::surface {

/// Fills `scan` from a cloud or a noisy mesh in its axes, which it turns about z to have the chords along x.
/// Returns the noise of its cuts. Throws Error.
double fit_noisy_fin(MeshScan& scan, Mesh& mesh, SpanRange range, const ScanOptions& options,
                     const JobControl& control);

void change_axes(std::vector<Point3>& points, const Axes& from, const Axes& to);

} // namespace batten::surface
