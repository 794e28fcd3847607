#include "core/io/format.h"

namespace batten {
namespace {

// The first entry of a format is its usual extension, and the first of an extension its usual format.
constexpr Names<Format, 15> extensions{{{Format::csv, ".csv"},
                                        {Format::tsv, ".tsv"},
                                        {Format::tsv, ".txt"},
                                        {Format::selig, ".dat"},
                                        {Format::lednicer, ".dat"},
                                        {Format::solidworks, ".sldcrv"},
                                        {Format::dxf, ".dxf"},
                                        {Format::dxf_r12, ".dxf"},
                                        {Format::svg, ".svg"},
                                        {Format::project, ".batten"},
                                        {Format::step, ".step"},
                                        {Format::step, ".stp"},
                                        {Format::iges, ".iges"},
                                        {Format::iges, ".igs"},
                                        {Format::cst, ".cst"}}};

} // namespace

std::optional<Format> format_of(const std::filesystem::path& path) {
    return value_in(extensions, ascii_lowercase(path.extension().string()));
}

std::string_view extension_of(Format format) {
    return name_in(extensions, format);
}

bool has_extension_for(const std::filesystem::path& path, Format format) {
    return format_of(path) == value_in(extensions, extension_of(format));
}

} // namespace batten
