#pragma once

#include "core/diagnostic.h"
#include "core/geometry/point.h"
#include "core/io/table/cells.h"

namespace batten {

/// A line that is not blank. Bit i of a mask is about cell i.
struct TextRow {
    size_t line = 0;
    std::string_view text;
    size_t first_value = 0;
    size_t cells = 0;
    std::uint64_t numbers = 0;
    std::uint64_t words = 0;
    bool broken = false;
    bool has_decimals = false;
    bool after_blank = false;
    /// Cells printed as dots or dashes, among the first 32.
    std::uint32_t left_empty = 0;
};

/// Rows of numbers without text between them. Some may be unreadable.
struct TextBlock {
    IndexRange rows;
    /// The text above it.
    std::span<const TextRow> above;
    /// The cells and the numeric columns that most of its rows have.
    size_t cells = 0;
    std::uint64_t numbers = 0;
};

/// A text file as rows of cells, in blocks. It refers to the text.
class TextTable {
public:
    /// Throws Error if there are too many rows.
    TextTable(std::string_view text, std::optional<char> decimal_mark);
    TextTable(std::string_view text, Dialect dialect);
    TextTable(const TextTable&) = delete;
    TextTable& operator=(const TextTable&) = delete;

    [[nodiscard]] Dialect dialect() const { return dialect_; }
    [[nodiscard]] const std::vector<TextRow>& rows() const { return rows_; }
    [[nodiscard]] const std::vector<TextBlock>& blocks() const { return blocks_; }
    /// The unit that cells carry; cells in another are converted to it.
    [[nodiscard]] Unit unit() const { return unit_; }

    [[nodiscard]] static bool has_number(const TextRow& row, size_t column) {
        return column < row.cells && ((row.numbers >> column) & 1U) != 0;
    }
    /// An empty cell sets what follows apart from the table's own columns.
    [[nodiscard]] static bool has_empty_cell(const TextRow& row, size_t column) {
        return column < row.cells && !row.broken && (((row.numbers | row.words) >> column) & 1U) == 0;
    }
    [[nodiscard]] double value(const TextRow& row, size_t column) const {
        return values_[row.first_value + column];
    }

private:
    void add_row(size_t line, std::string_view text, const std::vector<Cell>& cells, bool after_blank);
    void add_block(IndexRange rows);

    Dialect dialect_;
    Unit unit_ = Unit::none;
    std::vector<TextRow> rows_;
    std::vector<double> values_;
    std::vector<TextBlock> blocks_;
};

} // namespace batten
