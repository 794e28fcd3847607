#pragma once

#include "core/geometry/units.h"

namespace batten {

/// The values of $INSUNITS.
inline constexpr std::array<std::pair<Unit, int>, 7> dxf_unit_codes{{{Unit::none, 0},
                                                                     {Unit::inch, 1},
                                                                     {Unit::foot, 2},
                                                                     {Unit::millimetre, 4},
                                                                     {Unit::centimetre, 5},
                                                                     {Unit::metre, 6},
                                                                     {Unit::micrometre, 13}}};

} // namespace batten
