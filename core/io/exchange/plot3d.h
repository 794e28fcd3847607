#pragma once

#include "core/io/outline.h"

namespace batten {

/// The curve, or the wall line, of each block of a formatted Plot3D grid. Empty for any other text. Throws Error.
std::vector<Outline> plot3d_outlines(std::string_view text, const ReadOptions& options);

} // namespace batten
