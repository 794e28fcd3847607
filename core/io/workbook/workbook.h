#pragma once

#include "core/io/outline.h"
#include "core/io/workbook/sheets.h"

namespace batten {

/// The tables of all visible sheets, those that look most like a profile first. Lines are rows. Throws Error.
std::vector<Outline> workbook_outlines(std::span<const Sheet> sheets, const ReadOptions& options,
                                       const JobControl& control);

/// The outlines of a text. Where that holds several tables, as a sheet that was saved as text does, they are found
/// as in a workbook. Throws Error.
std::vector<Outline> untidy_text_outlines(std::string_view text, const ReadOptions& options,
                                          const JobControl& control);

/// The first rows of each visible sheet, below its name in brackets.
std::string workbook_preview(std::span<const Sheet> sheets, size_t lines);

} // namespace batten
