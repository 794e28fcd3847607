#pragma once

#include "core/io/table/cells.h"

#include <span>

namespace batten {

/// What a heading such as "Span [mm]", "x (in)" or "chord_mm" says, in lower case.
struct ColumnHeading {
    std::string name;
    std::string unit;
};

ColumnHeading column_heading(std::string_view text);

/// One for each column. A comment's mark is left out, and a unit that stands apart in brackets joins its name.
std::vector<ColumnHeading> column_headings(std::span<const Cell> cells);

} // namespace batten
