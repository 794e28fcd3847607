#pragma once

#include "core/io/dxf/reader.h"

namespace batten {

/// The visible outlines of an SVG, with y up from the foot of its page, in the unit of its width. Throws Error.
Drawing read_svg(std::string_view text, const JobControl& control);

} // namespace batten
