#pragma once

#include "core/io/table/cells.h"

namespace batten {

/// A line's fields as they are written, such as the names of files: only the blanks and quotes round them are taken
/// off. They are split as `CellSplitter` splits them.
std::vector<std::string> split_fields(std::string_view line, char separator);

/// One field as a cell.
Cell read_cell(std::string_view field, char decimal_mark);

/// The field's number with a decimal point, or else with a comma.
std::optional<double> number_in_either_mark(std::string_view field);

} // namespace batten
