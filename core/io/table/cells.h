#pragma once

#include "core/geometry/units.h"

#include <vector>

namespace batten {

inline constexpr std::size_t most_columns = 64;

/// How a table is written. A separator of ' ' is any run of spaces and tabs.
struct Dialect {
    char separator = ' ';
    char decimal_mark = '.';
    /// How many numbers most rows have, if known. It tells a minus that stands apart from a dash for an empty cell.
    std::size_t usual_numbers = 0;
    /// Negative numbers have a minus, so brackets cannot stand for one.
    bool has_minus = false;
};

/// `broken` is what was meant as a number but is none, such as "0.O5" or "nan". An `empty` cell with text is
/// printed as dots or dashes.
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
    /// The same for up to `most_cells` instead of `most_columns`.
    const std::vector<Cell>& split(std::string_view line, Dialect dialect, std::size_t most_cells);

private:
    std::string_view tidied(std::string_view line);
    void split_on_blanks(std::string_view line, char decimal_mark);
    void split_on_separator(std::string_view line, Dialect dialect);

    std::string tidy_;
    std::vector<Cell> cells_;
    std::size_t most_cells_ = most_columns;
};

/// The dialect in which most lines are numbers. Throws Error if commas may as well group thousands.
Dialect detect_dialect(std::string_view text, std::optional<char> decimal_mark);

/// The same where the separator may be known.
Dialect detect_dialect(std::string_view text, std::optional<char> decimal_mark, std::optional<char> separator);

} // namespace batten
