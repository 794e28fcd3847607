#pragma once

#include "core/io/read.h"

namespace batten {

enum class StationColumn { section, span, x, y, chord, twist, dihedral, crease, tolerance, note };

inline constexpr Names<StationColumn, 10> station_columns{{{StationColumn::section, "section"},
                                                           {StationColumn::span, "span"},
                                                           {StationColumn::x, "x"},
                                                           {StationColumn::y, "y"},
                                                           {StationColumn::chord, "chord"},
                                                           {StationColumn::twist, "twist"},
                                                           {StationColumn::dihedral, "dihedral"},
                                                           {StationColumn::crease, "crease"},
                                                           {StationColumn::tolerance, "tolerance"},
                                                           {StationColumn::note, "note"}}};

/// A table of stations as rows of fields, without its titles, its row of units and its remarks.
struct StationRows {
    struct Column {
        StationColumn kind = StationColumn::note;
        /// `none` for an angle.
        Unit unit = Unit::none;
    };
    struct Row {
        size_t line = 0;
        std::vector<std::string> fields;
    };

    char separator = ',';
    /// Empty if no number shows it.
    std::optional<char> decimal_mark;
    std::vector<Column> columns;
    std::vector<Row> rows;
};

/// Whether one of the first lines of a UTF-8 text is a heading with the columns "section" and "span".
bool has_station_heading(std::string_view text);

/// There must be such a heading. Throws Error, with its line, for one that cannot be obeyed.
StationRows station_rows(std::string_view text, const ReadOptions& options, Diagnostics& notes);

} // namespace batten
