#include "core/io/table/printed_cells.h"

#include <algorithm>
#include <cmath>

namespace batten {
namespace {

bool is_bracketed(const Cell& cell) {
    return cell.kind == CellKind::number && (cell.text.front() == '(' || cell.text.front() == '[');
}

bool is_lone_sign(const Cell& cell) {
    return cell.text == "-" || cell.text == "+";
}

bool is_unsigned(const Cell& cell) {
    return cell.kind == CellKind::number && cell.text.find_first_of("+-([") != 0;
}

void join_signs(std::vector<Cell>& cells, std::string_view line, size_t usual_numbers) {
    // Spaced dots are one empty cell.
    cells.erase(std::unique(cells.begin(), cells.end(),
                            [](const Cell& a, const Cell& b) { return a.text == "." && b.text == "."; }),
                cells.end());
    const auto may_be_sign = [&](size_t i) {
        return is_lone_sign(cells[i]) && i + 1 < cells.size() && is_unsigned(cells[i + 1]);
    };
    size_t without_signs = 0;
    for (size_t i = 0; i < cells.size(); ++i) {
        without_signs += may_be_sign(i) ? 0 : 1;
    }
    size_t kept = 0;
    for (size_t i = 0; i < cells.size(); ++i) {
        Cell cell = cells[i];
        if (may_be_sign(i)) {
            const Cell& number = cells[i + 1];
            const auto at = static_cast<size_t>(cell.text.data() - line.data());
            const bool clings = number.text.data() == cell.text.data() + 2 && line[at + 1] == ' ' &&
                                (line.substr(0, at).ends_with("  ") || line.substr(0, at).ends_with('\t'));
            if (clings || without_signs >= usual_numbers || cell.text == "+") {
                cell = {CellKind::number,
                        {cell.text.data(), number.text.data() + number.text.size()},
                        cell.text == "-" ? -number.value : number.value,
                        number.unit};
                ++i;
            }
        }
        cells[kept++] = cell;
    }
    cells.resize(kept);
}

} // namespace

void settle_printed_cells(std::vector<Cell>& cells, std::string_view line, Dialect dialect) {
    if (std::ranges::all_of(
            cells, [](const Cell& cell) { return cell.kind == CellKind::number && !is_bracketed(cell); })) {
        return;
    }
    const auto numbers = std::ranges::count(cells, CellKind::number, &Cell::kind);
    const bool prose =
        numbers < 2 && std::ranges::any_of(cells, [](const Cell& cell) { return cell.kind == CellKind::word; });
    if (numbers == 0 || prose) {
        for (Cell& cell : cells) {
            const bool is_rule = cell.kind == CellKind::empty && !cell.text.empty();
            cell.kind = is_rule ? CellKind::word : is_bracketed(cell) ? CellKind::broken : cell.kind;
        }
        return;
    }
    if (dialect.separator == ' ') {
        join_signs(cells, line, dialect.usual_numbers);
    }
    // NACA bracketed the trailing edge's ordinates; accountants bracket what is negative.
    const auto is_trailing_edge = [](const Cell& cell) {
        return !is_bracketed(cell) && (cell.value == 1 || cell.value == 100);
    };
    if (!dialect.has_minus && !is_trailing_edge(*std::ranges::find(cells, CellKind::number, &Cell::kind))) {
        for (Cell& cell : cells) {
            cell.kind = is_bracketed(cell) && !std::signbit(cell.value) ? CellKind::broken : cell.kind;
        }
    }
}

} // namespace batten
