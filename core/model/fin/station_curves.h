#pragma once

#include "core/model/design.h"
#include "core/surface/skinning.h"

namespace batten {

/// The design's prepared sections as splines on the same knots, in their places. If any trailing edge is blunt, all
/// are. Throws Error, naming the station.
std::vector<PlacedCurve> station_curves(const Design& design, size_t degree, Diagnostics& notes,
                                        const JobControl& control);

/// A station's section in millimetres at its size on the fin, with settings that are lengths to match. It is not
/// turned or moved, since a tolerance may be vertical.
Section sized_section(const Design& design, size_t station);

} // namespace batten
