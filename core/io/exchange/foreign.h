#pragma once

#include <string_view>

namespace batten {

/// The name of the format, if the bytes are in a well-known one that is not read; otherwise empty.
std::string_view foreign_format(std::string_view bytes);

} // namespace batten
