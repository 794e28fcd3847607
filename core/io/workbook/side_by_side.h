#pragma once

#include "core/io/workbook/grid.h"

namespace batten {

/// The profiles among a block's columns, from left to right: each has its own column of x, or shares the last one.
/// Empty if no columns look like a profile.
std::vector<CellBlock> profiles_in(const SheetGrid& grid, const CellBlock& block);

/// Whether the headings name the coordinates of just one profile.
bool names_one_profile(const SheetGrid& grid, const CellBlock& block);

} // namespace batten
