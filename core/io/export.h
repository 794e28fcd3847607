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
};

/// What writing a file came to.
struct Delivery {
    Diagnostics notes;
    /// As in `Exported`.
    std::optional<Fairness> curve;
    std::optional<size_t> control_points;
};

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
