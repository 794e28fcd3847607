#pragma once

#include "core/model/export_options.h"

#include <filesystem>

namespace batten {

/// By extension, in any case: .csv, .tsv or .txt, .dat, .sldcrv, .dxf, .svg, .batten, .step or .stp, .iges or .igs,
/// .cst.
std::optional<Format> format_of(const std::filesystem::path& path);

/// The usual extension, with its dot.
std::string_view extension_of(Format format);

/// Whether the path's extension is one that the format has.
bool has_extension_for(const std::filesystem::path& path, Format format);

} // namespace batten
