#pragma once

#include "core/io/read.h"
#include "core/surface/tessellation.h"

namespace batten {

inline constexpr size_t largest_mesh_file = size_t{4096} << 20U;

enum class MeshFormat { stl, ply, obj };

/// By a file's first bytes and its size, or else by its extension.
std::optional<MeshFormat> mesh_format_of(const std::filesystem::path& path, std::string_view start, size_t size);

/// A PLY or OBJ file without faces is a cloud. Throws Error.
Mesh parse_mesh(std::string_view bytes, MeshFormat format, Diagnostics& notes, const JobControl& control = {});

struct PointTable {
    Mesh cloud;
    /// As the heading or the cells name it.
    Unit unit = Unit::none;
};

/// The rows of x, y and z in a UTF-8 table: the columns that the options or the heading name, or else the first
/// three that hold numbers. Titles and blank lines between rows are passed over. Throws Error for a broken row.
PointTable parse_point_table(std::string_view text, const ReadOptions& options, Diagnostics& notes,
                             const JobControl& control = {});

/// A binary STL file.
std::string stl_bytes(const Tessellation& surface);

} // namespace batten
