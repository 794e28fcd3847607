#pragma once

#include "core/io/table/cells.h"

namespace batten {

/// Decides what takes the whole row to tell: whether a lone dash is a minus or an empty cell, and whether brackets
/// might be a minus, which makes their cell broken. The cells refer to `line`.
void settle_printed_cells(std::vector<Cell>& cells, std::string_view line, Dialect dialect);

} // namespace batten
