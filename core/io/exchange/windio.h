#pragma once

#include "core/io/outline.h"

namespace batten {

/// Whether the text has the keys of windIO's airfoils.
bool is_windio(std::string_view text);

/// The airfoils of a windIO turbine, or of a part of one that is kept in its own file. Throws Error.
std::vector<Outline> windio_outlines(std::string_view text, const ReadOptions& options);

} // namespace batten
