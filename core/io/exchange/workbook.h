#pragma once

#include "core/io/exchange/sheets.h"
#include "core/io/outline.h"

namespace batten {

/// The outlines of all visible sheets, each read as a table whose lines are its rows. Throws Error.
std::vector<Outline> workbook_outlines(std::span<const Sheet> sheets, const ReadOptions& options,
                                       const JobControl& control);

/// The first rows of each visible sheet, below its name in brackets.
std::string workbook_preview(std::span<const Sheet> sheets, size_t lines);

} // namespace batten
