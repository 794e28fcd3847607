#pragma once

#include "core/contour/convex_bezier.h"
#include "core/contour/make_contour.h"
#include "core/io/format.h"
#include "core/model/spline_edits.h"

namespace batten {

struct ExportSource {
    Profile profile;
    /// One for each of the profile's points; empty means the same as those.
    Points measured;
    ContourOptions contour_options;
    /// A contour through the profile that is at hand. Otherwise one is made where the format needs it.
    const Contour* contour = nullptr;
    /// A lean spline of the profile. If there is one it is written instead, and the contour does not count.
    const SplineToWrite* lean = nullptr;
    /// That spline is drawn as a contour would be: whole, and closed only on request.
    bool lean_as_contour = false;
    /// It only follows the points, and is refused like their contour if it loops or strays between them.
    bool lean_follows = false;
};

struct Exported {
    std::string contents;
    Diagnostics notes;
    /// With `split_sides`, the lower side; `contents` is then the upper one.
    std::string lower_side;
    /// The inflections and extrema of what was written, unless that is the profile's own points.
    std::optional<Fairness> curve;
    /// Of a lean spline that was written as one, with those that its cuts add.
    std::optional<size_t> control_points;
    /// How often `curve` also changes sign inside the dead band.
    size_t uncounted_sign_changes = 0;
};

/// What an export would hold, at its size.
struct ExportPreview {
    /// The outline, then each hole.
    std::vector<Points> lines;
    /// The outline is the points that are written, and no curve between them.
    bool is_points = false;
    Unit unit = Unit::none;
    /// Without its contents, and the notes that only writing gives.
    Exported figures;
};

/// What writing a file came to.
struct Delivery {
    Diagnostics notes;
    /// As in `Exported`.
    std::optional<Fairness> curve;
    std::optional<size_t> control_points;
    size_t uncounted_sign_changes = 0;
};

/// Whether the format holds a curve with these options, rather than points.
bool writes_curve(Format format, const ExportOptions& options);

/// Whether that curve is B-splines, which have a degree.
bool writes_splines(Format format, const ExportOptions& options);

/// Whether it is a drawing, which can hold a base and holes.
bool is_drawing_format(Format format);

ExportPreview preview_export(const ExportSource& source, Format format, const ExportOptions& options = {},
                             const JobControl& control = {});

/// Any format but `project`. Throws Error.
Exported export_text(const ExportSource& source, Format format, const ExportOptions& options = {},
                     const JobControl& control = {});

/// Writes atomically and returns the notes. Throws Error, naming the file.
Diagnostics export_file(const std::filesystem::path& path, const ExportSource& source,
                        const ExportOptions& options = {}, const JobControl& control = {});

/// The same, with the counts of the exported curve.
Delivery deliver_file(const std::filesystem::path& path, const ExportSource& source, const ExportOptions& options,
                      const JobControl& control = {});

/// The files that an export to `path` writes: that one, or one for each side.
std::vector<std::filesystem::path> files_written(const std::filesystem::path& path, const ExportOptions& options);

/// Writes 3-D Bézier spans as a DXF spline, or as `options.samples` rows of x, y, z in a text format.
void export_space_curve(const std::filesystem::path& path, std::span<const std::vector<Coordinates>> spans,
                        Unit unit, const ExportOptions& options = {});

} // namespace batten
