#include "core/io/mesh/mesh_file.h"

#include "core/io/encoding.h"
#include "core/io/mesh/mesh_builder.h"

namespace batten {
namespace {

bool has_obj_vertices(std::string_view text) {
    size_t count = 0;
    while (!text.empty()) {
        std::string_view line = take_line(text);
        count += take_word(line) == "v" && take_point(line) ? 1 : 0;
    }
    return count >= 3;
}

} // namespace

std::optional<MeshFormat> mesh_format_of(const std::filesystem::path& path, std::string_view start, size_t size) {
    constexpr Names<MeshFormat, 3> extensions{
        {{MeshFormat::stl, ".stl"}, {MeshFormat::ply, ".ply"}, {MeshFormat::obj, ".obj"}}};
    const std::string_view text = trimmed(bare_text(start));
    if (text.starts_with("ply\n") || text.starts_with("ply\r")) {
        return MeshFormat::ply;
    }
    if (is_binary_stl(start, size) ||
        (text.starts_with("solid") && text.find("facet normal") != std::string_view::npos)) {
        return MeshFormat::stl;
    }
    const auto named = value_in(extensions, ascii_lowercase(path.extension().string()));
    return !named && has_obj_vertices(text) ? MeshFormat::obj : named;
}

Mesh parse_mesh(std::string_view bytes, MeshFormat format, Diagnostics& notes, const JobControl& control) {
    MeshBuilder mesh(control);
    if (format == MeshFormat::stl) {
        read_stl(bytes, mesh, notes);
    } else if (format == MeshFormat::ply) {
        read_ply(without_byte_order_mark(bytes), mesh);
    } else {
        read_obj(bare_text(bytes), mesh);
    }
    return mesh.finish(notes);
}

} // namespace batten
