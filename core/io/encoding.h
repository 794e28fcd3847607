#pragma once

#include "core/diagnostic.h"

#include <optional>

namespace batten {

/// The bytes as UTF-8 without a byte-order mark. `encoding` is an iconv name, or empty to detect it.
/// A guessed code page is noted. Throws Error for binary data or an encoding that does not fit.
std::string decoded(std::string_view bytes, const std::string& encoding, Diagnostics& notes);

/// The same for a file that declares a code page, which is obeyed unless the bytes are Unicode or do not fit it.
std::string decoded(std::string_view bytes, const std::string& encoding, const std::string& declared,
                    Diagnostics& notes);

/// Whether `decoded` would give the bytes back as they are, so that a large file need not be copied.
bool is_plain_ascii(std::string_view bytes);

/// Takes the next line off `text`, whether it ends in LF, CR or both.
std::string_view take_line(std::string_view& text);

/// The first lines, each cut to a length that can be shown and ended by LF.
std::string first_lines(std::string_view text, std::size_t count);

/// A number with a decimal point, or with the comma that some programs take from their locale.
std::optional<double> parse_either_mark(std::string_view text);

/// The text on one line, with control characters as spaces and broken UTF-8 as "?".
std::string plain_line(std::string_view text, std::size_t most_bytes = 200);

} // namespace batten
