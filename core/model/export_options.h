#pragma once

#include "core/geometry/units.h"
#include "core/names.h"

namespace batten {

enum class Format { csv, tsv, selig, lednicer, solidworks, dxf, dxf_r12, svg, project, step, iges, cst };

inline constexpr Names<Format, 12> format_names{{{Format::csv, "csv"},
                                                 {Format::tsv, "tsv"},
                                                 {Format::selig, "selig"},
                                                 {Format::lednicer, "lednicer"},
                                                 {Format::solidworks, "solidworks"},
                                                 {Format::dxf, "dxf"},
                                                 {Format::dxf_r12, "dxf-r12"},
                                                 {Format::svg, "svg"},
                                                 {Format::project, "project"},
                                                 {Format::step, "step"},
                                                 {Format::iges, "iges"},
                                                 {Format::cst, "cst"}}};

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
    std::optional<std::size_t> samples;
    /// CSV: semicolons and decimal commas.
    bool decimal_comma = false;
    bool curvature_column = false;
    bool deviation_column = false;
    /// DXF: extra layers.
    bool points_layer = false;
    bool measured_layer = false;
    bool triangles_layer = false;
    /// Drawings: join the ends of a blunt section by a straight base.
    bool close_base = false;
    /// Write the outline this far outside the contour, or inside if negative. It is a length on the output.
    std::optional<Length> offset;
    /// .sldcrv: two files, NAME-upper and NAME-lower, that meet at the nose.
    bool split_sides = false;
    /// Write the shape as its lean spline, and not as a contour. A drawing of it is always closed by its base.
    bool lean_spline = false;
    /// By default 3 in a DXF, since some programs read no other, and the section's own elsewhere.
    std::optional<std::size_t> spline_degree;
    /// Do not split an airfoil's lean spline at the nose.
    bool whole = false;
    /// CST: the weights of each side. By default 8.
    std::optional<std::size_t> cst_weights;

    friend bool operator==(const ExportOptions&, const ExportOptions&) = default;
};

} // namespace batten
