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

/// A value of $INSUNITS that has no Unit, and its size in one that has.
struct DxfOtherUnit {
    int code;
    Length size;
};

inline constexpr double survey_foot_in_metres = 1200.0 / 3937;

inline constexpr std::array<DxfOtherUnit, 18> dxf_other_units{{{3, {5280, Unit::foot}},
                                                               {7, {1e3, Unit::metre}},
                                                               {8, {1e-6, Unit::inch}},
                                                               {9, {1e-3, Unit::inch}},
                                                               {10, {3, Unit::foot}},
                                                               {11, {1e-4, Unit::micrometre}},
                                                               {12, {1e-3, Unit::micrometre}},
                                                               {14, {100, Unit::millimetre}},
                                                               {15, {10, Unit::metre}},
                                                               {16, {100, Unit::metre}},
                                                               {17, {1e9, Unit::metre}},
                                                               {18, {149'597'870'700.0, Unit::metre}},
                                                               {19, {9.4607304725808e15, Unit::metre}},
                                                               {20, {3.0856775814913673e16, Unit::metre}},
                                                               {21, {survey_foot_in_metres, Unit::metre}},
                                                               {22, {survey_foot_in_metres / 12, Unit::metre}},
                                                               {23, {3 * survey_foot_in_metres, Unit::metre}},
                                                               {24, {5280 * survey_foot_in_metres, Unit::metre}}}};

} // namespace batten
