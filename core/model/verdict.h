#pragma once

#include "core/analysis/findings.h"
#include "core/model/section.h"

namespace batten {

/// What the current points owe to the settings: points outside their tolerance, and demands that are not met by
/// more than the dead band.
std::vector<Finding> broken_promises(const Section& section);

/// The broken promises, the dents, steps and gaps of a recovery, then the faults of the current points.
std::vector<Finding> section_findings(const Section& section);

} // namespace batten
