#pragma once

#include "core/model/section.h"

namespace batten {

/// A section of points as a file lists them, with the automatic tolerance chosen. Throws Error if too few differ.
Section section_of_cloud(Profile cloud);

/// Whether the automatic tolerance is worth proposing: the points are a scan that has not been recovered.
bool proposes_automatic(const Section& section);

/// Throws Error if the points are in no order yet.
void require_order(const Section& section);

/// The recovered curve, as long as all the current points are the ones that were put on it. Otherwise null.
const LeanSpline* recovered_curve(const Section& section);

/// Whether it has that curve, and the automatic tolerance is still chosen.
bool is_recovered(const Section& section);

// After these two the section must be faired again. Each throws Error if it cannot be made.

/// Moves measured points to `Scan::aside`, where no recovery takes them from.
void set_aside(Section& section, const Selection& points);

/// Makes measured points of these entries of `Scan::aside`, which no recovery sets aside again. Repeats stay.
void take_back(Section& section, const Selection& entries);

/// Drops what was made from the measured points: the lean spline and the recovered curve.
void drop_curves(Section& section);

/// For measured points that are no longer the instrument's. The points aside stay so for good.
void detach_from_instrument(Section& section);

/// The settings' probe radius in the section's unit, or 0. Throws Error for a unit that does not suit.
double probe_radius_of(const Section& section);

/// Makes the measured points those of the surface for the settings' probe radius, if they are not yet.
void take_off_probe(Section& section, const JobControl& control = {});

/// Words a list of the section's points by their numbers in their file.
std::string file_numbers_text(const Section& section, std::span<const size_t> points);

} // namespace batten
