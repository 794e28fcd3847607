#pragma once

#include "core/geometry/units.h"

#include <vector>

namespace batten {

inline constexpr std::size_t most_columns = 64;

/// How a table is written. A separator of ' ' is any run of spaces and tabs.
struct Dialect {
    char separator = ' ';
    char decimal_mark = '.';
};

/// `broken` is what was meant as a number but is none, such as "0.O5" or "nan".
enum class CellKind { empty, number, broken, word };

struct Cell {
    CellKind kind = CellKind::empty;
    std::string_view text;
    double value = 0;
    Unit unit = Unit::none;
};

/// Splits lines into cells. Those refer to the line or to the splitter, until the next call.
class CellSplitter {
public:
    /// Trailing empty cells are left out.
    const std::vector<Cell>& split(std::string_view line, Dialect dialect);

private:
    std::string_view tidied(std::string_view line);
    void split_on_blanks(std::string_view line, char decimal_mark);
    void split_on_separator(std::string_view line, Dialect dialect);

    std::string tidy_;
    std::vector<Cell> cells_;
};

/// The dialect in which most lines are numbers. Throws Error if commas may as well group thousands.
Dialect detect_dialect(std::string_view text, std::optional<char> decimal_mark);

} // namespace batten
