#pragma once

#include "core/io/mesh/mesh_file.h"

namespace batten {

/// So many of a file's first bytes tell what it is.
inline constexpr size_t telling_bytes = 4096;

/// The triangles of a mesh file, or of the faces of a STEP or IGES file with its unit. Empty for any other file.
/// Throws Error.
std::optional<PointTable> read_body(const std::filesystem::path& path, std::string_view bytes, Diagnostics& notes,
                                    const JobControl& control);

/// Brings a body to millimetres from the given unit, or else its own, and returns that unit. Notes if neither is
/// known.
Unit to_millimetres(PointTable& body, std::optional<Unit> given, Diagnostics& notes);

/// One section of a body, in millimetres, if the options ask for a cut. Throws Error, naming the file: also for a
/// mesh without a cut, and for a cut of what is no body.
std::optional<ReadResult> read_body_cut(const std::filesystem::path& path, std::string_view bytes,
                                        const ReadOptions& options, const JobControl& control);

} // namespace batten
