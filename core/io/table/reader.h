#pragma once

#include "core/io/outline.h"

namespace batten {

/// The outlines in a UTF-8 table; at least one. Throws Error.
std::vector<Outline> text_outlines(std::string_view text, const ReadOptions& options);

/// The same where the separator may be known.
std::vector<Outline> text_outlines(std::string_view text, const ReadOptions& options,
                                   std::optional<char> separator);

/// As `read_space_points`.
std::optional<SpacePoints> text_space_points(std::string_view text, const ReadOptions& options);

} // namespace batten
