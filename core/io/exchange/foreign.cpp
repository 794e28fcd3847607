#include "core/io/exchange/foreign.h"

#include "core/geometry/units.h"
#include "core/io/encoding.h"

#include <cstdint>
#include <cstring>

namespace batten {
namespace {

using namespace std::string_view_literals;

struct Signature {
    std::string_view start;
    std::string_view format;
    /// The start is too short to tell the format from a title, unless the file is binary.
    bool needs_binary = false;
};

constexpr std::array<Signature, 27> signatures{{{"%PDF-", "PDF"},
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
                                                {"ISO-10303-21", "STEP"},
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
                                                {"CASCADE Topology", "BREP"},
                                                {"ply\nformat", "PLY"},
                                                {"ply\r\nformat", "PLY"}}};

// An 80-byte header, a count, and 50 bytes for each triangle.
bool is_binary_stl(std::string_view bytes) {
    constexpr size_t header = 80;
    std::uint32_t triangles = 0;
    if (bytes.size() > header + sizeof triangles) {
        std::memcpy(&triangles, bytes.data() + header, sizeof triangles);
    }
    return triangles > 0 && bytes.size() == header + sizeof triangles + size_t{50} * triangles;
}

// Records of 80 columns, of which the last eight name the section and count its lines.
bool is_iges(std::string_view bytes) {
    const std::string_view line = take_line(bytes);
    return line.size() >= 80 && (line.substr(72, 8) == "S      1" || line.substr(72, 8) == "S0000001");
}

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
    if (is_binary_stl(bytes) || (trimmed(head).starts_with("solid") && has("facet normal"))) {
        return "STL";
    }
    if (has("\nv ") && bytes.find("\nf ") != std::string_view::npos) {
        return "OBJ";
    }
    // These two would pass for tables of other points than they mean.
    if (has("Top Start") && has("Bottom Start")) {
        return "Xoptfoil2 (.bez, .hicks)";
    }
    if (has("\nPoint(") && has("};")) {
        return "Gmsh (.geo)";
    }
    return is_iges(head) ? "IGES" : "";
}

} // namespace batten
