#include "core/io/mesh/mesh_file.h"

#include "core/io/encoding.h"
#include "core/io/mesh/mesh_builder.h"

namespace batten {

std::optional<MeshFormat> mesh_format_of(const std::filesystem::path& path, std::string_view start, size_t size) {
    constexpr Names<MeshFormat, 3> extensions{
        {{MeshFormat::stl, ".stl"}, {MeshFormat::ply, ".ply"}, {MeshFormat::obj, ".obj"}}};
    if (start.starts_with("ply\n") || start.starts_with("ply\r")) {
        return MeshFormat::ply;
    }
    if (is_binary_stl(start, size) ||
        (start.starts_with("solid") && start.find("facet normal") != std::string_view::npos)) {
        return MeshFormat::stl;
    }
    return value_in(extensions, ascii_lowercase(path.extension().string()));
}

Mesh parse_mesh(std::string_view bytes, MeshFormat format, Diagnostics& notes, const JobControl& control) {
    MeshBuilder mesh(control);
    (format == MeshFormat::stl ? read_stl : format == MeshFormat::ply ? read_ply : read_obj)(bytes, mesh);
    return mesh.finish(notes);
}

} // namespace batten
