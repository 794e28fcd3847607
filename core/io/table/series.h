#pragma once

#include "core/io/outline.h"
#include "core/io/plane.h"
#include "core/io/table/table.h"

namespace batten {

/// How many rows are quoted for one kind of message.
inline constexpr size_t most_reported = 20;
inline constexpr size_t most_blocks = 5000;

/// Rows that follow one another, on their way to being an outline.
struct Series {
    Points points;
    std::vector<size_t> lines;
    Diagnostics bad_rows;
    Outline outline;
    /// Text stands between it and the series before, not just a blank line.
    bool after_text = false;
    bool two_sided = false;
    /// The bad rows cast doubt on how the others were read.
    bool doubtful = false;

    void add(Point p, size_t line) {
        points.push_back(p);
        lines.push_back(line);
    }
};

/// A message that quotes the row and names its line.
Diagnostic quoting(Code code, const TextRow& row);

/// One series for each run of rows between blank lines, or for each side. Throws Error if the columns are unclear.
std::vector<Series> series_in(const TextTable& table, const TextBlock& block, const ReadOptions& options);

/// Gives the series these points in their plane, with a note if they are tilted or scatter. False if they have
/// none.
bool lay_flat(std::vector<SpacePoint> points, Series& series);

struct SpaceSeries {
    std::vector<SpacePoint> points;
    /// Their lines and unit, and the bad rows.
    Series rows;
};

/// Nothing unless the block's columns are x, y and z.
std::optional<SpaceSeries> space_series_in(const TextTable& table, const TextBlock& block,
                                           const ReadOptions& options);

} // namespace batten
