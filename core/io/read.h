#pragma once

#include "core/contour/convex_bezier.h"
#include "core/io/export.h"

namespace batten {

/// What to do with a row that is unreadable or lies far outside. Each is reported by its line in any case.
enum class BadRows { refuse, skip, keep_far };

inline constexpr Names<BadRows, 3> bad_rows_names{
    {{BadRows::refuse, "refuse"}, {BadRows::skip, "skip"}, {BadRows::keep_far, "keep-far"}}};

/// When a file is opened as a cloud, which only the automatic tolerance and a comparison can use.
enum class CloudReading {
    never,
    /// If its points are in no order.
    if_unordered,
    /// Also if they look like a scan, or some lie far off.
    if_scan
};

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
    /// Give the points exactly as the file lists them, in their plane: not ordered, merged, joined or sifted.
    bool as_cloud = false;
    /// For `open_file`.
    CloudReading clouds = CloudReading::never;
    /// A point's index counts in the file's own order. (--nose left|right|POINT, from 1)
    std::optional<NoseChoice> nose;
    /// Do not mirror a section that is upright with its nose to the right. It then counts as inverted. (--as-drawn)
    bool as_drawn = false;
    /// Of a body, which is a mesh or a STEP or IGES solid: the place along the span at which it is cut. (--cut)
    std::optional<Length> cut;
    /// The direction of its span (--span), and a point in the file's unit near the part that is meant (--near).
    std::optional<Coordinates> span_direction;
    std::optional<Coordinates> near;
};

struct OutlineSummary {
    /// A title or layer from the file; may be empty.
    std::string name;
    size_t points = 0;
    double chord = 0;
    /// Of a workbook's table: its cells, such as B4:C44.
    std::string cells;
    /// Enough of its points for a small picture.
    Points sketch;
};

struct ReadResult {
    /// Valid, and in Selig order if it is an airfoil. Of a project, the working points. A cloud is only finite.
    Profile profile;
    /// What the reader did and left out.
    Diagnostics notes;
    /// The options that write the same form again; `format` is set.
    ExportOptions form;
    std::vector<OutlineSummary> outlines;
    size_t chosen_outline = 0;
    /// The columns that were used, from 0; empty unless it is a table.
    std::vector<size_t> columns;
    /// For each point of the profile, its place from 0 among those that `as_cloud` gives, which is the file's own
    /// order. Empty if every point has kept its place.
    std::vector<size_t> file_indices;
};

/// The usual extensions of what can be read, in lower case and with their dots.
std::span<const std::string_view> readable_extensions();

/// The outlines that `ReadOptions::outline` chooses among, even where none stands out. Throws Error if the file has
/// none.
std::vector<OutlineSummary> list_outlines(std::string_view bytes, const ReadOptions& options = {},
                                          const JobControl& control = {});

/// Reads a table, a workbook, a drawing, another program's file or a project, told apart by content.
/// Throws Error with the line and the cause.
ReadResult parse_profile(std::string_view bytes, const ReadOptions& options = {}, const JobControl& control = {});

/// The same for a file, whose name is put into every message, and is the profile's name if it has none.
ReadResult read_profile(const std::filesystem::path& path, const ReadOptions& options = {},
                        const JobControl& control = {});

/// The same for a file whose bytes have been read.
ReadResult open_profile(const std::filesystem::path& path, std::string_view bytes, const ReadOptions& options = {},
                        const JobControl& control = {});

/// The first lines of a file as UTF-8, for a preview; of a workbook, those of each sheet. Empty for other binary
/// files.
std::string preview_text(std::string_view bytes, const ReadOptions& options, size_t lines);

/// The text whose lines a file's messages name, as UTF-8: its own, or that of a workbook's one sheet. Throws Error
/// if there is none.
std::string table_text_of(std::string_view bytes, const ReadOptions& options);

struct SpacePoints {
    std::vector<Coordinates> points;
    Unit unit = Unit::none;
};

/// The rows of a table whose three columns are x, y and z; empty for any other file. Throws Error for bad rows.
std::optional<SpacePoints> read_space_points(const std::filesystem::path& path, const ReadOptions& options = {});

} // namespace batten
