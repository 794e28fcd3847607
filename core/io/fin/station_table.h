#pragma once

#include "core/io/open_fin.h"

namespace batten {

/// Whether a UTF-8 text has, below any titles, a heading with the columns "section" and "span".
bool is_station_table(std::string_view text);

/// The design that a table of stations describes. Its files are looked for from `folder`. Throws Error, with the
/// station and its line.
Design parse_station_table(std::string_view text, const std::filesystem::path& folder,
                           const FinOpenOptions& options, Diagnostics& notes, const JobControl& control);

} // namespace batten
