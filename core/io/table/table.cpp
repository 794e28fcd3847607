#include "core/io/table/table.h"

#include "core/geometry/profile.h"
#include "core/io/encoding.h"

#include <bit>
#include <map>

namespace batten {
namespace {

constexpr size_t most_rows = most_points + 10'000;
constexpr size_t most_cells = 32'000'000;

size_t count_numbers(const std::vector<Cell>& cells) {
    return static_cast<size_t>(
        std::count_if(cells.begin(), cells.end(), [](const Cell& cell) { return cell.kind == CellKind::number; }));
}

bool has_broken_cell(const std::vector<Cell>& cells) {
    return std::ranges::find(cells, CellKind::broken, &Cell::kind) != cells.end();
}

// Numbers, or what was meant as a row of numbers.
bool is_tabular(const TextRow& row) {
    const bool half_a_point =
        row.numbers == 1 && row.cells == 2 && (row.has_decimals || (row.line > 1 && !row.after_blank));
    return std::popcount(row.numbers) >= 2 || half_a_point ||
           (row.words == 0 && row.text.find_first_of("0123456789") != std::string_view::npos);
}

} // namespace

TextTable::TextTable(std::string_view text, std::optional<char> decimal_mark)
    : TextTable(text, detect_dialect(text, decimal_mark)) {}

TextTable::TextTable(std::string_view text, Dialect dialect) : dialect_(dialect) {
    rows_.reserve(std::min(static_cast<size_t>(std::count(text.begin(), text.end(), '\n')) + 1, most_rows));
    values_.reserve(
        std::min(std::max<size_t>(2, dialect.usual_numbers) * rows_.capacity() + most_columns, text.size() / 2));
    CellSplitter splitter;
    CellSplitter second_try;
    bool after_blank = false;
    for (size_t line = 1; !text.empty(); ++line) {
        const std::string_view content = take_line(text);
        const std::vector<Cell>* cells = &splitter.split(content, dialect_);
        // Files edited by hand mix their separators.
        for (const char separator : {' ', ',', ';'}) {
            if ((cells->size() != 1 && !(separator != ' ' && has_broken_cell(*cells))) ||
                separator == dialect_.decimal_mark) {
                continue;
            }
            const std::vector<Cell>& others = second_try.split(content, {separator, dialect_.decimal_mark});
            if (count_numbers(others) == others.size() && others.size() > 1 &&
                (cells->size() == 1 || cells->size() == others.size())) {
                cells = &others;
            }
        }
        if (!cells->empty()) {
            add_row(line, content, *cells, after_blank);
        }
        after_blank = cells->empty();
    }
    const auto ends_element = [&](const TextRow& row) {
        return row.numbers == 3 && value(row, 0) == 999 && value(row, 1) == 999;
    };
    for (size_t first = 0; first < rows_.size(); ++first) {
        size_t end = first;
        while (end < rows_.size() && is_tabular(rows_[end]) && !ends_element(rows_[end])) {
            ++end;
        }
        if (end > first) {
            add_block({first, end - 1});
        }
        first = end;
    }
}

void TextTable::add_row(size_t line, std::string_view text, const std::vector<Cell>& cells, bool after_blank) {
    if (rows_.size() >= most_rows || values_.size() >= most_cells) {
        throw Error(Code::too_many_rows, most_points, most_cells);
    }
    TextRow row{line, text, values_.size(), cells.size()};
    row.after_blank = after_blank;
    const bool comment =
        cells[0].kind != CellKind::broken &&
        (cells[0].text.starts_with('#') || cells[0].text.starts_with('!') || cells[0].text.starts_with("//"));
    for (size_t i = 0; i < cells.size(); ++i) {
        const Cell& cell = cells[i];
        const std::uint64_t bit = std::uint64_t{1} << i;
        row.numbers |= cell.kind == CellKind::number && !comment ? bit : 0;
        row.words |= cell.kind == CellKind::word || comment ? bit : 0;
        row.left_empty |= cell.kind == CellKind::empty && !cell.text.empty() ? static_cast<std::uint32_t>(bit) : 0;
        row.broken = row.broken || cell.kind == CellKind::broken;
        row.has_decimals = row.has_decimals || (!comment && cell.kind != CellKind::word &&
                                                cell.text.find(dialect_.decimal_mark) != std::string_view::npos);
        values_.push_back(cell.value);
    }
    // A title such as "thickness 12%" must not give the table its unit.
    for (size_t i = 0; i < cells.size() && std::popcount(row.numbers) >= 2 && (row.words & 1U) == 0; ++i) {
        if (cells[i].unit != Unit::none) {
            unit_ = unit_ == Unit::none ? cells[i].unit : unit_;
            values_[row.first_value + i] = Length{cells[i].value, cells[i].unit}.in(unit_);
        }
    }
    rows_.push_back(row);
}

void TextTable::add_block(IndexRange range) {
    std::map<std::pair<std::uint64_t, size_t>, size_t> shapes;
    for (size_t i = range.first; i <= range.last; i += range.count() / 500 + 1) {
        if (std::popcount(rows_[i].numbers) >= 2) {
            ++shapes[{rows_[i].numbers, std::bit_width(rows_[i].numbers)}];
        }
    }
    if (shapes.empty()) {
        return;
    }
    auto usual = std::max_element(shapes.begin(), shapes.end(),
                                  [](const auto& a, const auto& b) { return a.second < b.second; });
    // Of two sides in four columns, one may have far fewer rows than the other.
    const auto has_both_sides = [&, one = usual->first.first](const auto& shape) {
        constexpr size_t fewest_rows_of_a_side = 6;
        const std::uint64_t both = shape.first.first;
        return std::popcount(one) == 2 && std::popcount(both) == 4 && (both & one) == one &&
               shape.second >= fewest_rows_of_a_side;
    };
    const auto with_both = std::ranges::find_if(shapes, has_both_sides);
    usual = with_both != shapes.end() &&
                    rows_[range.first + std::min<size_t>(2, range.count() - 1)].numbers == with_both->first.first
                ? with_both
                : usual;
    const auto [numbers, cells] = usual->first;
    // Titles and remarks can hold numbers too: a word stands where the table has its first, or one is a percentage.
    const auto is_prose = [&, first_column = numbers & ~(numbers - 1), width = cells](const TextRow& row) {
        return (row.words & first_column) != 0 ||
               (unit_ == Unit::none && row.text.find('%') != std::string_view::npos) ||
               (row.words != 0 && row.cells > width && !has_empty_cell(row, width) &&
                row.numbers != rows_[(range.first + range.last) / 2].numbers);
    };
    const auto is_heading = [&, wanted = numbers](const TextRow& row) {
        const bool flow_domain = row.cells >= 4 && row.cells <= 5 && row.words == 0 && wanted == 3 && row.line <= 3;
        const std::string_view text = trimmed(row.text);
        const bool starts_with_decimal = text.find(dialect_.decimal_mark) < text.find_first_of(" \t");
        const bool name =
            row.line == 1 &&
            (row.cells == 1 || (dialect_.separator == ' ' && (!starts_with_decimal || row.numbers == 0)));
        const bool counts = !row.has_decimals && !row.broken && row.words == 0 && row.cells <= 2 &&
                            std::abs(value(row, 0) + (row.cells == 2 ? value(row, 1) : 0) -
                                     static_cast<double>(range.count())) <= 2;
        return row.numbers != wanted && (is_prose(row) || flow_domain || name || counts);
    };
    while (range.first < range.last && is_heading(rows_[range.first])) {
        ++range.first;
    }
    const auto is_remark = [&, wanted = numbers](const TextRow& row) {
        return row.numbers != wanted &&
               (is_prose(row) || (row.after_blank && (row.cells == 1 || row.numbers == 0)));
    };
    while (range.first < range.last && is_remark(rows_[range.last])) {
        --range.last;
    }
    const size_t from = blocks_.empty() ? 0 : blocks_.back().rows.last + 1;
    if (range.count() > 2 || rows_[range.first].words == 0) {
        blocks_.push_back({range, std::span(rows_).subspan(from, range.first - from), cells, numbers});
    }
}

} // namespace batten
