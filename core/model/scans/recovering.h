#pragma once

#include "core/fairing/fair.h"
#include "core/fitting/fit.h"
#include "core/model/section.h"

namespace batten {

// What `fair_section` and `fit_section` do with the automatic tolerance.

/// As `take_recovery`; the settings get the tolerance that holds every kept point.
FairingResult recover_section(Section& section, const JobControl& control);

/// Makes this distance, rounded up, the tolerance of a recovered section.
void hold_within(Section& section, double distance);

/// The recovered curve in another degree or count. The section must have one.
FitResult fit_recovered(const Section& section, const FitSettings& fit, const JobControl& control);

/// What a recovered curve owes: its tolerance and the user's anchors, but no end, nose or corner of noisy points.
Promises recovered_promises(const Section& section);

/// Adds a note if a given tolerance is too tight for the noise or the outliers, and returns one that is not.
std::optional<Tolerance> note_tight_tolerance(const Section& section, size_t inflections, Diagnostics& notes,
                                              const JobControl& control);

} // namespace batten
