#pragma once

#include "core/measurement/defect.h"
#include "core/measurement/figure/figure_fit.h"

namespace batten::measurement {

/// The dents, steps and gaps of a fitted figure, in its coordinates and in order along it.
std::vector<Defect> defects_of(const FittedFigure& fitted);

} // namespace batten::measurement
