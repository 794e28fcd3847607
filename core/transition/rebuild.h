#pragma once

#include "core/contour/natural_arc.h"
#include "core/geometry/profile.h"

namespace batten {

/// The tangent and curvature at both ends of a stretch, taken from the sound points outside it.
/// Throws Error unless two smooth points lie beyond each end.
std::pair<CurvePoint, CurvePoint> stretch_ends(const Profile& profile, IndexRange stretch);

/// Moves the stretch's inner points to their feet on `curve`, which joins its `stretch_ends`,
/// and fills gaps in it at the spacing of its surroundings.
EditedProfile rebuilt(const Profile& profile, IndexRange stretch, const NaturalArc& curve);

/// The wall of a de Laval nozzle, in millimetres: three transitions through the inlet, the throat and the exit.
Profile laval_nozzle();

} // namespace batten
