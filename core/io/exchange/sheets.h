#pragma once

#include "core/diagnostic.h"

namespace batten {

struct Sheet {
    std::string name;
    /// A line for each row, and tabs between the cells, which keep their places.
    std::string text;
    bool hidden = false;
};

/// The sheets of an .xlsx or .ods archive. Throws Error, which for any other archive names its format.
std::vector<Sheet> packed_sheets(std::string_view bytes);

/// The sheets of OpenDocument's XML, which a flat .fods file holds unpacked. Throws Error.
std::vector<Sheet> opendocument_sheets(std::string_view text);

} // namespace batten
