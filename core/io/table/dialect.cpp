#include "core/diagnostic.h"
#include "core/io/encoding.h"
#include "core/io/table/cells.h"

#include <algorithm>
#include <map>
#include <set>

namespace batten {
namespace {

Dialect with_habits(Dialect dialect, const std::vector<std::string_view>& lines) {
    CellSplitter splitter;
    std::array<size_t, most_columns + 1> rows_with{};
    bool has_minus = false;
    for (const std::string_view line : lines) {
        const std::vector<Cell>& cells = splitter.split(line, dialect);
        const auto numbers = static_cast<size_t>(std::ranges::count(cells, CellKind::number, &Cell::kind));
        if (numbers >= 2) {
            ++rows_with[numbers];
            has_minus = has_minus || std::ranges::any_of(cells, [](const Cell& cell) { return cell.value < 0; });
        }
    }
    dialect.usual_numbers = static_cast<size_t>(std::ranges::max_element(rows_with) - rows_with.begin());
    dialect.has_minus = has_minus;
    return dialect;
}

// Whether runs of tabs only line the columns up: nearly all rows have as many cells, which stand in different
// places, and no heading has more.
bool is_aligned_by_tabs(std::string_view text) {
    struct Rows {
        size_t count = 0;
        std::set<std::uint64_t> patterns;
    };
    std::map<size_t, Rows> by_cells;
    size_t rows = 0;
    size_t heading = 0;
    for (text = text.find("\t\t") == std::string_view::npos ? "" : text; !text.empty();) {
        std::string_view line = take_line(text);
        const bool has_digits = line.find_first_of("0123456789") != std::string_view::npos;
        std::uint64_t pattern = 0;
        size_t cells = 0;
        for (size_t column = 0; !line.empty() && column < most_columns; ++column) {
            const std::string_view field = line.substr(0, line.find('\t'));
            line.remove_prefix(std::min(field.size() + 1, line.size()));
            pattern |= trimmed(field).empty() ? 0 : std::uint64_t{1} << column;
            cells += trimmed(field).empty() ? 0 : 1;
        }
        if (has_digits && cells > 1) {
            ++rows;
            ++by_cells[cells].count;
            by_cells[cells].patterns.insert(pattern);
        }
        heading = has_digits ? heading : std::max(heading, cells);
    }
    return std::ranges::any_of(by_cells, [&](const auto& entry) {
        return 10 * entry.second.count >= 9 * rows && entry.second.patterns.size() > 1 && heading <= entry.first;
    });
}

} // namespace

Dialect detect_dialect(std::string_view text, std::optional<char> decimal_mark) {
    return detect_dialect(text, decimal_mark, std::nullopt);
}

Dialect detect_dialect(std::string_view text, std::optional<char> decimal_mark, std::optional<char> separator) {
    std::vector<std::string_view> lines;
    for (std::string_view part : {text, text.size() > 40'000 ? text.substr(text.size() / 2) : std::string_view()}) {
        for (size_t count = 0; count < 60 && !part.empty();) {
            const std::string_view line = take_line(part).substr(0, 2000);
            if (line.find_first_of("0123456789") != std::string_view::npos) {
                lines.push_back(line);
                ++count;
            }
        }
    }
    CellSplitter splitter;
    const auto score = [&](Dialect dialect) {
        size_t total = 0;
        for (const std::string_view line : lines) {
            std::array<size_t, 4> kinds{};
            for (const Cell& cell : splitter.split(line, dialect)) {
                ++kinds[static_cast<size_t>(cell.kind)];
            }
            // Leading zeros are the decimals of a number that was split at its comma.
            const bool torn = dialect.separator == ',' && dialect.decimal_mark == '.' &&
                              line.find(",00") != std::string_view::npos;
            total += kinds[1] < 2 ? 0 : torn || kinds[2] > 0 ? 1 : kinds[3] > 0 ? 2 : 3;
        }
        return total;
    };
    Dialect best{separator.value_or(' '), decimal_mark.value_or('.')};
    size_t best_score = 0;
    // On a tie the earlier wins; tabs come first since they keep empty cells in their columns.
    for (const Dialect dialect : {Dialect{'\t', '.'},
                                  {' ', '.'},
                                  {',', '.'},
                                  {';', '.'},
                                  {'|', '.'},
                                  {'\t', ','},
                                  {';', ','},
                                  {' ', ','},
                                  {'|', ','},
                                  {',', ','}}) {
        const bool possible =
            (!decimal_mark || *decimal_mark == dialect.decimal_mark) &&
            separator.value_or(dialect.separator) == dialect.separator && best_score < 3 * lines.size() &&
            (dialect.separator == ' ' || text.substr(0, 100'000).find(dialect.separator) != std::string_view::npos);
        if (const size_t points = possible ? score(dialect) : 0; points > best_score) {
            best = dialect;
            best_score = points;
        }
    }
    if (!separator && best.separator == '\t' && score({' ', best.decimal_mark}) >= best_score &&
        is_aligned_by_tabs(text)) {
        best.separator = ' ';
    }
    if (!decimal_mark && best.decimal_mark == '.' && score({best.separator, ','}) >= best_score) {
        for (const std::string_view line : lines) {
            for (const Cell& cell : splitter.split(line, best)) {
                if (cell.kind == CellKind::number && cell.text.find(',') != std::string_view::npos) {
                    throw Error(Code::ambiguous_decimal_mark, std::string(cell.text));
                }
            }
        }
    }
    return with_habits(best, lines);
}

} // namespace batten
