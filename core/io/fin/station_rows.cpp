#include "core/io/fin/station_rows.h"

#include "core/io/encoding.h"
#include "core/io/table/column_names.h"
#include "core/io/table/fields.h"
#include "core/model/fin/stations.h"

#include <numeric>

namespace batten {
namespace {

using Fields = std::vector<std::string>;

constexpr size_t most_title_lines = 100;
constexpr Names<StationColumn, 4> other_station_columns{{{StationColumn::section, "airfoil"},
                                                         {StationColumn::section, "aerofoil"},
                                                         {StationColumn::section, "profile"},
                                                         {StationColumn::note, "notes"}}};

std::optional<StationColumn> column_named(std::string_view heading) {
    const Fields words = words_of(heading);
    const auto own = words.empty() ? std::nullopt : value_in(station_columns, words[0]);
    return own || words.empty() ? own : value_in(other_station_columns, words[0]);
}

// Between blanks, a unit in brackets belongs to the name before it.
Fields heading_fields(std::string_view line, char separator) {
    Fields fields;
    for (std::string& field : split_fields(line, separator)) {
        if (separator == ' ' && !fields.empty() && (field.starts_with('[') || field.starts_with('('))) {
            fields.back() += ' ' + field;
        } else if (separator != ' ' || field != "#") {
            fields.push_back(std::move(field));
        }
    }
    return fields;
}

struct StationHeading {
    size_t line = 0;
    char separator = ',';
    Fields fields;
    /// What a title above it names.
    Unit unit = Unit::none;
};

// Takes the lines up to the heading off the text. Of several that may be one, it has the most known columns.
std::optional<StationHeading> take_heading(std::string_view& text) {
    std::optional<StationHeading> best;
    if (ascii_lowercase(text.substr(0, most_title_lines * 200)).find("span") == std::string::npos) {
        return best;
    }
    std::string_view rest = text;
    Unit unit = Unit::none;
    for (size_t number = 1, most = 0; number <= most_title_lines && !rest.empty(); ++number) {
        const std::string_view line = take_line(rest).substr(0, 2000);
        for (const char separator : {',', ';', '\t', '|', ' '}) {
            Fields fields = heading_fields(line, separator);
            const auto has = [&](StationColumn kind) { return std::ranges::count(fields, kind, column_named) > 0; };
            const auto known = static_cast<size_t>(std::ranges::count_if(
                fields, [](const std::string& field) { return column_named(field).has_value(); }));
            // A sentence has such words too, but among many others.
            const bool is_prose = separator == ' ' && (known + 1 < fields.size() ||
                                                       line.find_first_of(",;\t|") != std::string_view::npos);
            if (has(StationColumn::section) && has(StationColumn::span) && !is_prose && known > most) {
                most = known;
                best = {number, separator, std::move(fields), unit};
                text = rest;
            }
        }
        unit = millimetres_in(unit_in_title(line)) ? unit_in_title(line) : unit;
    }
    return best;
}

// Letters that are changed, missing or extra; two that have changed places count as two.
size_t edit_distance(std::string_view a, std::string_view b) {
    std::vector<size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), size_t{0});
    for (const char letter : a) {
        size_t diagonal = row[0]++;
        for (size_t j = 0; j < b.size(); ++j) {
            diagonal = std::exchange(row[j + 1],
                                     std::min({row[j] + 1, row[j + 1] + 1, diagonal + (letter == b[j] ? 0 : 1)}));
        }
    }
    return row.back();
}

// To pass over a misspelt column, or one that places a section in other terms, would give another fin than was
// meant.
bool seems_meant(std::string_view heading, const Fields& all) {
    const Fields words = words_of(heading);
    const std::string_view name = words.empty() ? std::string_view() : words[0];
    constexpr auto other_terms = std::to_array<std::string_view>(
        {"z", "sweep", "incidence", "washout", "offset", "scale", "xle", "yle", "zle"});
    return std::ranges::count(other_terms, name) > 0 ||
           std::ranges::any_of(station_columns, [&](const auto& known) {
               const auto& [kind, spelling] = known;
               return kind != StationColumn::note && spelling.size() > 3 &&
                      std::ranges::count(all, kind, column_named) == 0 && name.starts_with(spelling[0]) &&
                      edit_distance(name, spelling) <= 2;
           });
}

// `below` is the column's cell in the row of units.
Unit unit_of_column(StationColumn kind, const std::string& heading, const std::string& below, Unit usual) {
    if (kind == StationColumn::section || kind == StationColumn::crease || kind == StationColumn::note) {
        return usual;
    }
    const Fields words = words_of(heading + ' ' + (below == "-" ? "" : below));
    const std::string last = words.size() > 1 ? words.back() : "";
    const bool in_degrees = last.starts_with("deg") || last == "°";
    const Unit own = parse_unit(last).value_or(Unit::none);
    // A further word that is no unit, as in "Span position", only describes the column.
    const bool has_unit = in_degrees || own != Unit::none || last.starts_with("rad") ||
                          (!last.empty() && (heading.find_first_of("[(/") != std::string::npos || !below.empty()));
    const bool is_angle =
        kind == StationColumn::twist || (kind == StationColumn::dihedral && (in_degrees || !has_unit));
    if (has_unit && (is_angle ? !in_degrees : !millimetres_in(own))) {
        throw Error(Code::station_column_unit, plain_line(heading + ' ' + below, 40));
    }
    return is_angle ? Unit::none : has_unit ? own : usual;
}

std::vector<StationRows::Column> columns_of(const StationHeading& heading, Fields units, Unit usual,
                                            Diagnostics& notes) {
    const Fields& names = heading.fields;
    // Blanks leave no trace of the empty cell below "section".
    units.insert(units.begin(), heading.separator == ' ' && units.size() < names.size() ? 1 : 0, "");
    units.resize(names.size());
    const bool has_own_name = std::ranges::any_of(
        names, [](const std::string& name) { return ascii_lowercase(name).starts_with("section"); });
    std::vector<StationRows::Column> columns;
    for (size_t i = 0; i < names.size(); ++i) {
        std::optional<StationColumn> kind = column_named(names[i]);
        if (kind == StationColumn::section && has_own_name && !ascii_lowercase(names[i]).starts_with("section")) {
            kind.reset();
        }
        const bool is_twice = kind && kind != StationColumn::note &&
                              std::ranges::count(columns, kind, &StationRows::Column::kind) > 0;
        if (is_twice || (!kind && seems_meant(names[i], names))) {
            std::string known;
            for (const auto& [column, name] : station_columns) {
                known += (known.empty() ? "" : ", ") + std::string(name);
            }
            throw Error(Code::station_column_unknown, plain_line(names[i], 40), known);
        }
        if (!kind && !names[i].empty()) {
            notes.push_back(Diagnostic(Code::column_not_read, plain_line(names[i], 40)).at_line(heading.line));
        }
        columns.push_back({kind.value_or(StationColumn::note),
                           unit_of_column(kind.value_or(StationColumn::note), names[i], units[i], usual)});
    }
    return columns;
}

bool has_number(const Fields& fields) {
    return std::ranges::any_of(fields,
                               [](const std::string& field) { return number_in_either_mark(field).has_value(); });
}

bool is_sum(std::string_view row, char separator) {
    const Fields words = words_of(row.substr(0, row.find(separator)));
    return words.size() == 1 && (words[0] == "total" || words[0] == "sum");
}

bool is_row_of_units(const Fields& fields) {
    return !has_number(fields) && std::ranges::any_of(fields, [](const std::string& field) {
        const Fields words = words_of(field);
        return !words.empty() &&
               (parse_unit(words.back()) || words.back().starts_with("deg") || words.back() == "°");
    });
}

// The mark of a number that can be read with only one.
std::optional<char> evident_decimal_mark(const StationRows& table) {
    for (const StationRows::Row& row : table.rows) {
        for (size_t i = 0; i < std::min(row.fields.size(), table.columns.size()); ++i) {
            const bool with_point = read_cell(row.fields[i], '.').kind == CellKind::number;
            if (table.columns[i].kind != StationColumn::note &&
                with_point != (read_cell(row.fields[i], ',').kind == CellKind::number)) {
                return with_point ? '.' : ',';
            }
        }
    }
    return std::nullopt;
}

} // namespace

bool has_station_heading(std::string_view text) {
    return take_heading(text).has_value();
}

StationRows station_rows(std::string_view text, const ReadOptions& options, Diagnostics& notes) {
    std::optional<StationHeading> heading = take_heading(text);
    if (!heading) {
        throw Error(Code::no_table);
    }
    while (heading->fields.back().empty()) {
        heading->fields.pop_back();
    }
    StationRows table{.separator = heading->separator};
    Fields units;
    bool after_blank = false;
    for (size_t number = heading->line + 1; !text.empty(); ++number) {
        const std::string_view line = take_line(text);
        const size_t start = line.find_first_not_of(" \t,;|-=:\"");
        Fields fields = split_fields(line, table.separator);
        if (start == std::string_view::npos) {
            after_blank = !table.rows.empty();
        } else if (line[start] == '#') {
            continue;
        } else if (table.rows.empty() && units.empty() && is_row_of_units(fields)) {
            units = std::move(fields);
        } else if (is_sum(line.substr(start), table.separator) ||
                   (after_blank && !has_number(fields) &&
                    !ascii_lowercase(line.substr(start)).starts_with("naca"))) {
            notes.push_back(
                Diagnostic(Code::text_ignored,
                           plain_line(line.substr(start, line.find_last_not_of(" \t,;|") + 1 - start), 60))
                    .at_line(number));
            heading->unit = millimetres_in(unit_in_title(line)) ? unit_in_title(line) : heading->unit;
        } else if (table.rows.size() <= most_fin_stations) {
            table.rows.push_back({number, std::move(fields)});
        }
    }
    try {
        table.columns = columns_of(
            *heading, units, options.unit.value_or(heading->unit == Unit::none ? Unit::millimetre : heading->unit),
            notes);
    } catch (const Error& error) {
        throw Error(error.causes().front().at_line(heading->line));
    }
    table.decimal_mark = options.decimal_mark ? options.decimal_mark : evident_decimal_mark(table);
    return table;
}

} // namespace batten
