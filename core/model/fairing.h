#pragma once

#include "core/analysis/findings.h"
#include "core/fitting/fair.h"
#include "core/model/section.h"

namespace batten {

/// What a fairing of the whole section starts from: the measured points, but for anchors that the user set and held
/// points that the user placed by hand, which keep their current places. Nothing else of earlier work is in it.
Points fairing_start(const Section& section);

/// Fairs the whole section and takes the result, with its spline if it has one, unless there is an obstacle. A
/// probe radius moves the measured points to the surface first. The automatic tolerance also orders them, sets
/// outliers aside and fills `Scan`, so that indices of points from before mean nothing after it.
FairingResult fair_section(Section& section, const JobControl& control = {});

/// Fairs the selected points while the others stay as they are. The points lead afterwards.
FairingResult fair_selection(Section& section, const Selection& points, const JobControl& control = {});

/// The waves that the faithful fairing would remove, though they may be the designer's. It takes as long as that
/// fairing, and does not depend on whether one has been made.
std::vector<Finding> design_wave_findings(const Section& section, const JobControl& control = {});

/// Makes the next fairing keep the wave of such a finding.
void keep_wave(Section& section, IndexRange points);

} // namespace batten
