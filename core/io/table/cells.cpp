#include "core/io/table/cells.h"

#include "core/io/table/fields.h"
#include "core/io/table/printed_cells.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace batten {
namespace {

constexpr size_t longest_number = 80;

bool is_digit(char c) {
    return c >= '0' && c <= '9';
}
bool is_blank(char c) {
    return c == ' ' || c == '\t';
}

// Whether the mark at `i` stands between one to three digits, which do not start with 0, and exactly three.
bool groups_thousands(std::string_view text, size_t i) {
    const size_t first = text.find_first_not_of("+-");
    return i > first && first + 4 > text.find_first_not_of("0123456789", first) && text[first] != '0' &&
           is_digit(text[i - 1]) && std::min(text.find_first_not_of("0123456789", i + 1), text.size()) == i + 4;
}

std::optional<Cell> as_number(std::string_view text, char decimal_mark) {
    Cell cell{CellKind::number, text};
    if (decimal_mark == '.') {
        const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), cell.value);
        if (error == std::errc() && end == text.data() + text.size() && std::isfinite(cell.value)) {
            return cell;
        }
    }
    if (text.size() > longest_number) {
        return std::nullopt;
    }
    std::string plain;
    size_t i = 0;
    for (bool whole_part = true; i < text.size(); ++i) {
        const char c = text[i];
        const char next = i + 1 < text.size() ? text[i + 1] : '\0';
        if (c == decimal_mark && (c == '.' || is_digit(next))) {
            plain += '.';
            whole_part = false;
        } else if ((c == 'e' || c == 'E' || c == 'd' || c == 'D') &&
                   (is_digit(next) || next == '+' || next == '-')) {
            plain += 'e';
        } else if (is_digit(c) || c == '+' || c == '-') {
            plain += c;
        } else if (c == ' ' && (plain == "-" || plain == "+")) {
            continue;
        } else if (!whole_part || std::string_view(".,' ").find(c) == std::string_view::npos ||
                   !groups_thousands(text, i)) {
            break;
        }
    }
    const auto value = parse_number(plain);
    const auto unit = i == text.size() ? Unit::none : parse_unit(text.substr(i));
    return value && unit ? std::optional(Cell{CellKind::number, text, *value, *unit}) : std::nullopt;
}

bool looks_like_a_number(std::string_view text) {
    const std::string word = ascii_lowercase(text.substr(0, longest_number));
    for (const std::string_view failure : {"nan", "-nan", "inf", "-inf", "+inf", "infinity", "-infinity", "#n/a",
                                           "n/a", "#value!", "#div/0!", "#ref!", "#num!"}) {
        if (word == failure) {
            return true;
        }
    }
    const auto count = [&](std::string_view set) {
        return static_cast<size_t>(
            std::count_if(word.begin(), word.end(), [&](char c) { return set.find(c) != std::string_view::npos; }));
    };
    const bool date = count(":/") > 0 || (count(".") == 2 && word.size() >= 8 && word.size() <= 10 &&
                                          word[2] == '.' && word[5] == '.');
    // "E178" is a name, and "O.178" a slip of the finger.
    const bool name = word.front() >= 'a' && word.front() <= 'z' &&
                      (count(".,") == 0 || (word.front() != 'o' && word.front() != 'l' && word.front() != 'i'));
    return !date && !name && count("0123456789.,") > 0 && 2 * count("0123456789.,+-()") > word.size();
}

Cell classified(std::string_view text, char decimal_mark) {
    text = trimmed(text);
    // Spreadsheets guard cells as ="1.5" or '1.5.
    text.remove_prefix(text.starts_with("=\"") ? 1 : 0);
    if (text.size() > 1 && (text.front() == '"' || text.front() == '\'') && text.back() == text.front()) {
        text = trimmed(text.substr(1, text.size() - 2));
    }
    text.remove_prefix(text.starts_with('\'') ? 1 : 0);
    if (text.empty()) {
        return {};
    }
    if (const auto number = as_number(text, decimal_mark)) {
        return *number;
    }
    if (text.find_first_not_of(".- ") == std::string_view::npos) {
        return {CellKind::empty, text};
    }
    if (text.size() > 2 && (text.front() == '(' || text.front() == '[') &&
        (text.back() == ')' || text.back() == ']')) {
        const auto number = as_number(trimmed(text.substr(1, text.size() - 2)), decimal_mark);
        if (number && number->unit == Unit::none) {
            return {CellKind::number, text, number->value};
        }
    }
    return {looks_like_a_number(text) ? CellKind::broken : CellKind::word, text};
}

size_t end_of_field(std::string_view line, size_t start, Dialect dialect) {
    size_t end = start;
    for (bool quoted = false; end < line.size(); ++end) {
        // A quote after a digit is an inch mark, unless it closes a cell.
        quoted = line[end] == '"' ? !quoted && (end == start || !is_digit(line[end - 1])) : quoted;
        const bool is_decimal = dialect.separator == dialect.decimal_mark && end > start && end + 1 < line.size() &&
                                is_digit(line[end - 1]) && is_digit(line[end + 1]) &&
                                line.substr(start, end - start).find(',') == std::string_view::npos;
        if (!quoted && line[end] == dialect.separator && !is_decimal) {
            break;
        }
    }
    return end;
}

// The line itself, or `tidy` if it had typographic signs or spaces.
std::string_view with_plain_signs(std::string_view line, std::string& tidy) {
    if (std::any_of(line.begin(), line.end(), [](char c) { return static_cast<unsigned char>(c) >= 0x80; })) {
        using Swap = std::pair<std::string_view, std::string_view>;
        constexpr std::array<Swap, 16> swaps{{{"\u2212", "-"},
                                              {"\u2012", "-"},
                                              {"\u2014", "-"},
                                              {"\u2015", "-"},
                                              {"\u2026", "..."},
                                              {"\u2013", "-"},
                                              {"\u2010", "-"},
                                              {"\u2011", "-"},
                                              {"\u00A0", " "},
                                              {"\u202F", " "},
                                              {"\u2009", " "},
                                              {"\u3000", " "},
                                              {"\u200B", ""},
                                              {"\uFEFF", ""},
                                              {"\u200E", ""},
                                              {"\u2019", "'"}}};
        tidy.clear();
        while (!line.empty()) {
            // The full-width forms U+FF01 to U+FF3F, which East Asian keyboards give for digits and signs.
            if (line.size() >= 3 && line.starts_with("\xEF\xBC")) {
                tidy += static_cast<char>(' ' + (line[2] & 0x3F));
                line.remove_prefix(3);
                continue;
            }
            const auto* swap =
                std::find_if(swaps.begin(), swaps.end(), [&](const Swap& s) { return line.starts_with(s.first); });
            tidy += swap == swaps.end() ? line.substr(0, 1) : swap->second;
            line.remove_prefix(swap == swaps.end() ? 1 : swap->first.size());
        }
        line = tidy;
    }
    return line;
}

} // namespace

std::vector<std::string> split_fields(std::string_view line, char separator) {
    std::vector<std::string> fields;
    for (size_t start = 0; start <= line.size();) {
        const size_t end = end_of_field(line, start, {separator});
        std::string field(trimmed(line.substr(start, end - start)));
        if (field.size() > 1 && field.front() == '"' && field.back() == '"') {
            field = trimmed(std::string_view(field).substr(1, field.size() - 2));
            for (size_t at = field.find("\"\""); at != std::string::npos; at = field.find("\"\"", at + 1)) {
                field.erase(at, 1);
            }
        }
        if (separator != ' ' || !field.empty()) {
            fields.push_back(std::move(field));
        }
        start = end + 1;
    }
    return fields;
}

Cell read_cell(std::string_view field, char decimal_mark) {
    std::string tidy;
    Cell cell = classified(with_plain_signs(field, tidy), decimal_mark);
    cell.text = field;
    return cell;
}

std::optional<double> number_in_either_mark(std::string_view field) {
    for (const char mark : {'.', ','}) {
        if (const Cell cell = read_cell(field, mark); cell.kind == CellKind::number) {
            return cell.value;
        }
    }
    return std::nullopt;
}

std::string_view CellSplitter::tidied(std::string_view line) {
    line = with_plain_signs(line, tidy_);
    // Points written as "(1, 0.5)" or "[1, 0.5],".
    const std::string_view inner = trimmed(line);
    if (!inner.empty() && (inner.front() == '(' || inner.front() == '[' || inner.front() == '{')) {
        const size_t close = inner.find_first_of(")]}");
        if (close != std::string_view::npos && inner.find_first_not_of(",;", close + 1) == std::string_view::npos) {
            return inner.substr(1, close - 1);
        }
    }
    return line;
}

void CellSplitter::split_on_blanks(std::string_view line, char decimal_mark) {
    for (size_t start = 0; start < line.size() && cells_.size() <= most_cells_; ++start) {
        size_t end = start;
        bool has_point = false;
        // Fixed-width output runs a negative number into the one before.
        for (; end < line.size() && !is_blank(line[end]); ++end) {
            if (has_point && line[end] == '-' && is_digit(line[end - 1]) &&
                line.substr(end, 6).find('.') != std::string_view::npos) {
                break;
            }
            has_point = has_point || line[end] == '.';
        }
        if (end == start) {
            continue;
        }
        const Cell cell = classified(line.substr(start, end - start), decimal_mark);
        const bool follows_number = !cells_.empty() && cells_.back().kind == CellKind::number;
        if (follows_number && (line[start] == '#' || line[start] == '!')) {
            return;
        }
        if (const auto unit =
                cell.kind == CellKind::word && follows_number ? parse_unit(cell.text) : std::nullopt) {
            cells_.back().unit = *unit;
        } else {
            cells_.push_back(cell);
        }
        start = end - 1;
    }
}

void CellSplitter::split_on_separator(std::string_view line, Dialect dialect) {
    for (size_t start = 0; start <= line.size() && cells_.size() <= most_cells_;) {
        const size_t end = end_of_field(line, start, dialect);
        std::string_view text = line.substr(start, end - start);
        text = end == line.size() && start > 0 ? text.substr(0, text.find(" #")) : text;
        cells_.push_back(classified(text, dialect.decimal_mark));
        start = end + 1;
    }
}

const std::vector<Cell>& CellSplitter::split(std::string_view line, Dialect dialect) {
    return split(line, dialect, most_columns);
}

const std::vector<Cell>& CellSplitter::split(std::string_view line, Dialect dialect, size_t most_cells) {
    most_cells_ = most_cells;
    cells_.clear();
    line = tidied(line);
    if (dialect.separator == ' ') {
        split_on_blanks(line, dialect.decimal_mark);
    } else {
        split_on_separator(line, dialect);
    }
    while (!cells_.empty() && (cells_.back().text.empty() || cells_.size() > most_cells)) {
        cells_.pop_back();
    }
    settle_printed_cells(cells_, line, dialect);
    return cells_;
}

} // namespace batten
