#pragma once

#include "core/io/table/table.h"

namespace batten {

enum class Layout {
    /// x, y.
    pairs,
    /// x, y, z.
    space,
    /// x, upper, lower.
    ordinates,
    /// x and y of each side.
    two_sides
};

struct Columns {
    Layout layout = Layout::pairs;
    std::vector<size_t> indices;
    /// What the header or a title gives for each of those.
    std::vector<Unit> units;
    /// The row of column names, if there is one, and how many it has.
    const TextRow* header = nullptr;
    size_t named = 0;
};

/// Which columns are the coordinates: those `chosen`, or by their names, or by their numbers.
/// Throws Error if that is not clear.
Columns choose_columns(const TextTable& table, const TextBlock& block, std::span<const size_t> chosen);

} // namespace batten
