#pragma once

#include "core/contour/convex_bezier.h"
#include "core/io/export.h"

namespace batten {

/// What to do with a row that is unreadable or lies far outside. Each is reported by its line in any case.
enum class BadRows { refuse, skip, keep_far };

inline constexpr Names<BadRows, 3> bad_rows_names{
    {{BadRows::refuse, "refuse"}, {BadRows::skip, "skip"}, {BadRows::keep_far, "keep-far"}}};

/// What settles an ambiguous file. Whatever is empty is found from the contents.
struct ReadOptions {
    /// From 0. Two are x, y; three are x, upper, lower; four are x and y of each side. (--columns, from 1)
    std::vector<size_t> columns;
    /// '.' or ','. (--decimal point|comma)
    std::optional<char> decimal_mark;
    /// An iconv name. (--encoding)
    std::string encoding;
    /// The unit that the numbers are in; nothing is rescaled. (--unit)
    std::optional<Unit> unit;
    /// From 0, among `ReadResult::outlines`. (--outline, from 1)
    std::optional<size_t> outline;
    /// (--as airfoil|open)
    std::optional<ProfileKind> kind;
    /// (--bad-rows)
    BadRows bad_rows = BadRows::refuse;
    /// Mark a repeated point as a corner, as XFOIL does. (--repeats-are-corners)
    bool repeats_are_corners = false;
};

struct OutlineSummary {
    /// A title or layer from the file; may be empty.
    std::string name;
    size_t points = 0;
    double chord = 0;
};

struct ReadResult {
    /// Valid, and in Selig order if it is an airfoil. Of a project, the working points.
    Profile profile;
    /// What the reader did and left out.
    Diagnostics notes;
    /// The options that write the same form again; `format` is set.
    ExportOptions form;
    std::vector<OutlineSummary> outlines;
    size_t chosen_outline = 0;
    /// The columns that were used, from 0; empty for a drawing.
    std::vector<size_t> columns;
};

/// Reads a text table, a DXF drawing or a project, told apart by content. Throws Error with the line and the cause.
ReadResult parse_profile(std::string_view bytes, const ReadOptions& options = {}, const JobControl& control = {});

/// The same for a file, whose name is put into every message, and is the profile's name if it has none.
ReadResult read_profile(const std::filesystem::path& path, const ReadOptions& options = {},
                        const JobControl& control = {});

/// The same for a file whose bytes have been read.
ReadResult open_profile(const std::filesystem::path& path, std::string_view bytes, const ReadOptions& options = {},
                        const JobControl& control = {});

/// The first lines of a file as UTF-8, for a preview; empty for a binary file.
std::string preview_text(std::string_view bytes, const ReadOptions& options, size_t lines);

struct SpacePoints {
    std::vector<Coordinates> points;
    Unit unit = Unit::none;
};

/// The rows of a table whose three columns are x, y and z; empty for any other file. Throws Error for bad rows.
std::optional<SpacePoints> read_space_points(const std::filesystem::path& path, const ReadOptions& options = {});

} // namespace batten
