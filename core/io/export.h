#pragma once

#include "core/contour/convex_bezier.h"
#include "core/contour/make_contour.h"
#include "core/io/format.h"

namespace batten {

enum class DxfGeometry { spline, polyline, arcs };

inline constexpr Names<DxfGeometry, 3> dxf_geometry_names{
    {{DxfGeometry::spline, "spline"}, {DxfGeometry::polyline, "polyline"}, {DxfGeometry::arcs, "arcs"}}};

struct ExportOptions {
    /// By default, from the file's extension.
    std::optional<Format> format;
    /// R12 has no spline, and writes a polyline instead.
    DxfGeometry dxf = DxfGeometry::spline;
    /// Scale to this chord.
    std::optional<Length> chord;
    /// Write this many points of the contour instead of the profile's own.
    std::optional<size_t> samples;
    /// CSV: semicolons and decimal commas.
    bool decimal_comma = false;
    bool curvature_column = false;
    bool deviation_column = false;
    /// DXF: extra layers.
    bool points_layer = false;
    bool measured_layer = false;
    bool triangles_layer = false;

    friend bool operator==(const ExportOptions&, const ExportOptions&) = default;
};

struct ExportSource {
    Profile profile;
    /// One for each of the profile's points; empty means the same as those.
    Points measured;
    ContourOptions contour_options;
    /// A contour through the profile that is at hand. Otherwise one is made where the format needs it.
    const Contour* contour = nullptr;
};

struct Exported {
    std::string contents;
    Diagnostics notes;
};

/// Any format but `project`. Throws Error.
Exported export_text(const ExportSource& source, Format format, const ExportOptions& options = {},
                     const JobControl& control = {});

/// Writes atomically and returns the notes. Throws Error, naming the file.
Diagnostics export_file(const std::filesystem::path& path, const ExportSource& source,
                        const ExportOptions& options = {}, const JobControl& control = {});

/// Writes 3-D Bézier spans as a DXF spline, or as `options.samples` rows of x, y, z in a text format.
void export_space_curve(const std::filesystem::path& path, std::span<const std::vector<Coordinates>> spans,
                        Unit unit, const ExportOptions& options = {});

} // namespace batten
