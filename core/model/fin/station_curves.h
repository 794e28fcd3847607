#pragma once

#include "core/model/design.h"
#include "core/surface/skin/skinning.h"

namespace batten {

/// The design's prepared sections as splines on the same knots, in their places. If any trailing edge is blunt, all
/// are. Throws Error, naming the station.
std::vector<PlacedCurve> station_curves(const Design& design, size_t degree, Diagnostics& notes,
                                        const JobControl& control);

} // namespace batten
