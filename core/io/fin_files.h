#pragma once

#include "core/io/cad/shapes.h"
#include "core/model/fin/loft.h"

#include <filesystem>

namespace batten {

enum class FinFormat { step, iges, stl, dxf, svg, project };

/// By the extension: .step, .stp, .iges, .igs, .stl, .dxf, .svg or .batten.
std::optional<FinFormat> fin_format_of(const std::filesystem::path& path);

/// Files that are ready to be written. Making them all first means that an error leaves nothing behind.
struct FinFiles {
    std::vector<std::pair<std::filesystem::path, std::string>> files;
    Diagnostics notes;

    void add(FinFiles more);
    /// Each atomically. If one fails, those that did not exist before are removed again.
    void write() const;
};

// All of these are in millimetres, choose the format by the extension, and throw Error.

/// One solid in STEP, its faces in IGES, or a watertight binary STL, in the world's axes.
FinFiles body_file(const std::filesystem::path& path, const Loft& loft, const JobControl& control = {});

/// A closed outline for each span, in the fin's x and y, as DXF or SVG: NAME-1, NAME-2 and so on, or NAME for a
/// single one. `offset` moves the outline outwards; a rib under a skin has a negative one.
FinFiles rib_files(const std::filesystem::path& path, const Loft& loft, std::span<const double> spans,
                   double offset = 0, const JobControl& control = {});

/// Each station's splines where they stand in space, all on the same knots, as DXF, STEP or IGES; named as ribs
/// are.
FinFiles section_files(const std::filesystem::path& path, const Loft& loft, const JobControl& control = {});

FinFiles project_file(const std::filesystem::path& path, const Design& design);

} // namespace batten
