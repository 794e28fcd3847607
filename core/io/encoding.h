#pragma once

#include "core/diagnostic.h"

namespace batten {

/// The bytes as UTF-8 without a byte-order mark. `encoding` is an iconv name, or empty to detect it.
/// A guessed code page is noted. Throws Error for binary data or an encoding that does not fit.
std::string decoded(std::string_view bytes, const std::string& encoding, Diagnostics& notes);

/// Takes the next line off `text`, whether it ends in LF, CR or both.
std::string_view take_line(std::string_view& text);

/// The text on one line, with control characters as spaces and broken UTF-8 as "?".
std::string plain_line(std::string_view text, std::size_t most_bytes = 200);

} // namespace batten
