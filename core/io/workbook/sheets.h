#pragma once

#include "core/diagnostic.h"

namespace batten {

struct Sheet {
    std::string name;
    /// A line for each row, and tabs between the cells, which keep their places.
    std::string text;
    bool hidden = false;
    /// Ascending, from 0. Only those that hold something.
    std::vector<std::size_t> hidden_rows;
    /// The formulas whose values were never stored, and the first one's cell.
    std::size_t uncomputed = 0;
    std::string first_uncomputed;
};

/// Such as B4. Both count from 0.
std::string cell_name(std::size_t row, std::size_t column);

/// The sheets of an .xlsx or .ods archive. Throws Error, which for any other archive names its format.
std::vector<Sheet> packed_sheets(std::string_view bytes);

/// The sheets of OpenDocument's XML, which a flat .fods file holds unpacked. Throws Error.
std::vector<Sheet> opendocument_sheets(std::string_view text);

} // namespace batten
