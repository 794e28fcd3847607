#pragma once

#include "core/fitting/fair.h"
#include "core/fitting/fit.h"
#include "core/model/section.h"

namespace batten {

// What `fair_section` and `fit_section` do with the automatic tolerance.

/// As `take_recovery`; the settings get the tolerance that holds every kept point.
FairingResult recover_section(Section& section, const JobControl& control);

/// Makes this distance, rounded up, the tolerance of a recovered section.
void hold_within(Section& section, double distance);

/// How near a refitted curve keeps to the recovered one, where it can. The tolerance has room for it.
double conversion_accuracy(double noise, double chord);

/// Whether the settings ask for what a recovery alone does not give: a degree, a count, shapes or symmetry.
bool needs_refit(const FairingSettings& settings, const FitSettings& fit);

/// The nearest curve to the recovered one that has those. The section must have been recovered.
FitResult fit_recovered(const Section& section, const FitSettings& fit, const JobControl& control);

/// What a recovered curve owes: its tolerance and the user's anchors, but no end, nose or corner of noisy points.
Promises recovered_promises(const Section& section);

/// Adds a note if a given tolerance is too tight for the noise or the outliers, and returns one that is not.
std::optional<Tolerance> note_tight_tolerance(const Section& section, size_t inflections, Diagnostics& notes,
                                              const JobControl& control);

} // namespace batten
