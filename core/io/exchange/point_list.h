#pragma once

#include "core/io/table/series.h"

namespace batten {

/// Points as a format lists them, on their way to being an outline.
struct PointList {
    std::vector<SpacePoint> points;
    /// Their lines, the name, the notes and the bad rows.
    Series rows;

    void add(const SpacePoint& p, size_t line) {
        points.push_back(p);
        rows.lines.push_back(line);
    }
    /// Adds a fault unless the list has as many rows as the file announced.
    void expect_count(double announced, size_t line);
};

/// A number of a format that has no bad rows to skip. Throws Error, naming the line.
double number_in(std::string_view text, size_t line);

/// The points of a list of x and a list of y, which should be equally long.
PointList paired(std::span<const double> x, std::span<const double> y, size_t line);

/// One outline for each list, or for two in a row that are a section's sides. Throws Error if there is none.
std::vector<Outline> listed_outlines(std::vector<PointList> lists, std::string_view format,
                                     const ReadOptions& options);

/// The same for the segments of curves, of which any number may meet end to end.
std::vector<Outline> segment_outlines(std::vector<PointList> segments, std::string_view format,
                                      const ReadOptions& options);

} // namespace batten
