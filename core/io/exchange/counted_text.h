#pragma once

#include "core/io/outline.h"

namespace batten {

/// The outlines of an OpenVSP, AeroDyn, Pointwise or ANSYS file: tables whose counts, flags and closing rows are no
/// points. Empty for any other text. Throws Error.
std::vector<Outline> counted_outlines(std::string_view text, const ReadOptions& options);

} // namespace batten
