#pragma once

#include "core/io/read.h"
#include "core/model/design.h"

namespace batten {

/// The name that a section has in release 1.0.
using Project = Section;

inline constexpr size_t project_version = 3;

std::string design_text(const Design& design);
std::string project_text(const Section& section);

/// Reads a project of this or any earlier version, in any encoding that a table may have. What is left out takes
/// its default, and keys that mean nothing are noted. Throws Error for a newer or damaged file.
Design parse_design(std::string_view bytes, Diagnostics& notes, const std::string& encoding = {});

/// The first section of a project.
Section parse_project(std::string_view text);

/// Whether the contents are meant as a project, sound or not.
bool is_project(std::string_view bytes);

} // namespace batten
