#pragma once

#include "core/analysis/findings.h"
#include "core/model/section.h"

namespace batten {

/// What the shape owes to the settings: points outside their tolerance, and demands that are not met by
/// more than the dead band.
std::vector<Finding> broken_promises(const Section& section);

/// The broken promises, the dents, steps and gaps of a recovery, then the faults of the current points.
std::vector<Finding> section_findings(const Section& section);

/// The largest share of its own tolerance that a point has moved; over 1 if one is outside. Empty without a
/// tolerance, with the automatic one, and with one that does not suit the section.
std::optional<double> tolerance_used(const Section& section);

} // namespace batten
