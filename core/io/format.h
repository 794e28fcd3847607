#pragma once

#include "core/names.h"

#include <filesystem>

namespace batten {

enum class Format { csv, tsv, selig, lednicer, solidworks, dxf, dxf_r12, svg, project };

inline constexpr Names<Format, 9> format_names{{{Format::csv, "csv"},
                                                {Format::tsv, "tsv"},
                                                {Format::selig, "selig"},
                                                {Format::lednicer, "lednicer"},
                                                {Format::solidworks, "solidworks"},
                                                {Format::dxf, "dxf"},
                                                {Format::dxf_r12, "dxf-r12"},
                                                {Format::svg, "svg"},
                                                {Format::project, "project"}}};

/// By extension, in any case: .csv, .tsv or .txt, .dat, .sldcrv, .dxf, .svg, .batten.
std::optional<Format> format_of(const std::filesystem::path& path);

} // namespace batten
