#include "core/io/table/transposed.h"

#include "core/geometry/profile.h"
#include "core/io/encoding.h"

namespace batten {
namespace {

constexpr size_t fewest_across = 6;
constexpr size_t most_coordinates = 5;

struct PrintedCell {
    std::string text;
    size_t line = 0;
    bool readable = true;
};

struct LongRow {
    std::string label;
    std::vector<PrintedCell> cells;
};

LongRow long_row(std::span<const Cell> cells, size_t line) {
    LongRow row;
    for (; cells.front().kind == CellKind::word || (row.label.empty() && cells.front().text.empty());
         cells = cells.subspan(1)) {
        row.label += (row.label.empty() ? "" : " ") + std::string(cells.front().text);
    }
    for (const Cell& cell : cells) {
        row.cells.push_back(
            {std::string(cell.text), line, cell.kind == CellKind::number || cell.kind == CellKind::empty});
    }
    return row;
}

void add_columns(const std::vector<LongRow>& rows, Transposed& table) {
    const auto add_line = [&](size_t line, const auto& text_of) {
        for (const LongRow& row : rows) {
            table.text += text_of(row) + (&row == &rows.back() ? '\n' : '\t');
        }
        table.lines.push_back(line);
    };
    add_line(rows[0].cells[0].line, [](const LongRow& row) { return row.label; });
    for (size_t i = 0; i < rows[0].cells.size(); ++i) {
        const auto bad = std::ranges::find_if(rows, [&](const LongRow& row) { return !row.cells[i].readable; });
        add_line((bad == rows.end() ? rows[0] : *bad).cells[i].line,
                 [&](const LongRow& row) { return row.cells[i].text; });
    }
}

} // namespace

Diagnostics Transposed::at_given_lines(Diagnostics messages) const {
    for (Diagnostic& message : messages) {
        message.line = message.line > 0 && message.line <= lines.size() ? lines[message.line - 1] : 0;
    }
    return messages;
}

std::optional<Transposed> transposed(std::string_view text, Dialect dialect) {
    Transposed table{.dialect = {'\t', dialect.decimal_mark, 0, dialect.has_minus}};
    std::vector<LongRow> rows;
    CellSplitter splitter;
    for (size_t line = 1; !text.empty(); ++line) {
        const std::string_view content = take_line(text);
        const std::vector<Cell>& cells = splitter.split(content, dialect, most_points);
        // Below a long row, one of damaged numbers must not pass for a remark.
        const auto numbers =
            static_cast<size_t>(std::ranges::count(cells, CellKind::number, &Cell::kind) +
                                (rows.empty() ? 0 : std::ranges::count(cells, CellKind::broken, &Cell::kind)));
        const auto words = static_cast<size_t>(std::ranges::count(cells, CellKind::word, &Cell::kind));
        if (numbers == 0 && rows.empty() && words < fewest_across + 2 && words >= fewest_across &&
            dialect.separator != ' ') {
            return std::nullopt;
        }
        LongRow row = numbers == 0 ? LongRow{} : long_row(cells, line);
        const auto same = std::ranges::find(rows, row.label, &LongRow::label);
        if (!row.label.empty() && same != rows.end()) {
            same->cells.insert(same->cells.end(), row.cells.begin(), row.cells.end());
        } else if (numbers >= fewest_across) {
            rows.push_back(std::move(row));
        } else if (numbers >= 2 && words <= 1 && (words == 0 || line > most_coordinates)) {
            return std::nullopt;
        } else if (rows.empty()) {
            table.text += plain_line(content.substr(0, content.find_last_not_of(",;\t ") + 1)) + '\n';
            table.lines.push_back(line);
        }
        if (rows.size() > most_coordinates || table.lines.size() > most_points) {
            return std::nullopt;
        }
    }
    if (rows.size() < 2) {
        return std::nullopt;
    }
    for (const LongRow& row : rows) {
        if (row.cells.size() != rows[0].cells.size()) {
            throw Error(
                Diagnostic(Code::lists_differ, rows[0].cells.size(), row.cells.size()).at_line(row.cells[0].line));
        }
    }
    add_columns(rows, table);
    return table;
}

} // namespace batten
