#include "core/io/exchange/foreign.h"

#include "core/geometry/units.h"
#include "core/io/encoding.h"

#include <array>

namespace batten {
namespace {

using namespace std::string_view_literals;

struct Signature {
    std::string_view start;
    std::string_view format;
    /// The start is too short to tell the format from a title, unless the file is binary.
    bool needs_binary = false;
};

constexpr std::array<Signature, 24> signatures{{{"%PDF-", "PDF"},
                                                {"%!PS", "PostScript"},
                                                {"\xC5\xD0\xD3\xC6", "EPS"},
                                                {"\x89PNG", "PNG"},
                                                {"\xFF\xD8\xFF", "JPEG"},
                                                {"GIF8", "GIF", true},
                                                {"II*\0"sv, "TIFF"},
                                                {"MM\0*"sv, "TIFF"},
                                                {"BM", "BMP", true},
                                                {"AC10", "DWG", true},
                                                {"\xD0\xCF\x11\xE0", "OLE (.xls, .doc, .sldprt)"},
                                                {"{\\rtf", "RTF"},
                                                {"\x1F\x8B", "gzip"},
                                                {"7z\xBC\xAF", "7z"},
                                                {"Rar!\x1A", "RAR"},
                                                {"3D Geometry File Format", "3DM"},
                                                {"MATLAB ", "MAT", true},
                                                {"\x89HDF", "HDF5"},
                                                {"\x93NUMPY", "NumPy"},
                                                {"V5_CFV2", "CATIA"},
                                                {"$MeshFormat", "Gmsh"},
                                                {"# vtk DataFile", "VTK"},
                                                {"NDIME=", "SU2"},
                                                {"CASCADE Topology", "BREP"}}};

} // namespace

std::string_view foreign_format(std::string_view bytes) {
    const std::string_view head = bytes.substr(0, 4096);
    const auto has = [&](std::string_view text) { return head.find(text) != std::string_view::npos; };
    for (const Signature& signature : signatures) {
        if (head.starts_with(signature.start) && (!signature.needs_binary || has("\0"sv))) {
            return signature.format;
        }
    }
    if (head.starts_with("RIFF") && has("WEBP")) {
        return "WebP";
    }
    // These two would pass for tables of other points than they mean.
    if (has("Top Start") && has("Bottom Start")) {
        return "Xoptfoil2 (.bez, .hicks)";
    }
    if (has("\nPoint(") && has("};")) {
        return "Gmsh (.geo)";
    }
    return {};
}

bool is_avl(std::string_view text) {
    bool has_surface = false;
    for (text = text.substr(0, 20'000); !text.empty();) {
        const std::string_view line = trimmed(take_line(text));
        const std::string_view keyword = line.substr(0, line.find_first_of(" \t#!|"));
        if (has_surface && (keyword == "SECTION" || keyword == "SECT")) {
            return true;
        }
        has_surface = has_surface || keyword == "SURFACE" || keyword == "SURF";
    }
    return false;
}

} // namespace batten
