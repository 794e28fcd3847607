#pragma once

#include "core/surface/body/part.h"

namespace batten::surface {

/// Whether a mesh is dense and its vertices are noisy, as a scanner's are. Those of CAD are sparse or exact.
bool is_noisy_mesh(const Mesh& mesh);

/// Axes with z along the span and x about aft: of the world's axes, the normals of large plane faces and the
/// estimate of `find_span_direction`, the direction whose cuts look most like airfoils, unless one is `given`. The
/// choice is in the world's coordinates. Notes a doubt, and throws Error if the body is no fin.
Axes find_fin_axes(const Mesh& mesh, const std::optional<Point3>& given, const PartChoice& choice,
                   Diagnostics& notes, const JobControl& control);

} // namespace batten::surface
