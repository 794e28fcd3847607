#pragma once

#include <string_view>

namespace batten {

/// The name of the format, if the bytes are in a well-known one that is not read; otherwise empty.
std::string_view foreign_format(std::string_view bytes);

/// Whether the text has the keywords of an aircraft for the vortex-lattice program AVL.
bool is_avl(std::string_view text);

} // namespace batten
