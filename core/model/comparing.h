#pragma once

#include "core/model/section.h"

namespace batten {

/// How the measured points differ from the nominal, by the section's settings and its probe radius. Points that are
/// aside do not count, which a note says, and the current points have no bearing. Throws Error if there is no
/// nominal.
Comparison compare_section(const Section& section, const JobControl& control = {});

/// A row for each point of the section's comparison, by its number in its file.
std::string comparison_csv(const Comparison& comparison, const Section& section);

} // namespace batten
