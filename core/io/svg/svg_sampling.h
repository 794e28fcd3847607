#pragma once

#include "core/io/chaining.h"
#include "core/io/svg/svg_syntax.h"

namespace batten {

/// The path's own points, and between them points of its curves, closer where they bend. Throws Error for too many.
Chain sampled_subpath(const Subpath& path);

} // namespace batten
