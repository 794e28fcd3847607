#pragma once

#include "core/diagnostic.h"
#include "core/io/table/cells.h"

namespace batten {

/// A table that had a row for each coordinate, turned to have a column for each.
struct Transposed {
    std::string text;
    Dialect dialect;
    /// For each line of `text`, the line of the file that is most likely meant by a message about it.
    std::vector<std::size_t> lines;

    [[nodiscard]] Diagnostics at_given_lines(Diagnostics messages) const;
};

/// Empty unless the text's numbers stand in a few long rows. Labelled rows may go on in further bands below.
std::optional<Transposed> transposed(std::string_view text, Dialect dialect);

} // namespace batten
