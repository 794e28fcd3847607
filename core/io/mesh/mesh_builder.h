#pragma once

#include "core/diagnostic.h"
#include "core/surface/mesh.h"

#include <optional>

namespace batten {

/// Collects a file's vertices and faces within the limits, and throws Error beyond them.
class MeshBuilder {
public:
    explicit MeshBuilder(const JobControl& control) : control_(control) {}

    [[nodiscard]] size_t vertex_count() const { return mesh_.vertices.size(); }

    /// Refuses at once a file that announces too much.
    static void check_counts(size_t vertices, size_t triangles);

    void add_vertex(const Point3& p);
    /// A polygon, by the numbers from 0 of vertices that may be added later.
    void add_face(std::span<const size_t> corners);
    /// Corners at exactly the same place become one vertex.
    void add_triangle(const std::array<Point3, 3>& corners);

    /// Leaves out the points that are not finite, with their triangles and a note.
    Mesh finish(Diagnostics& notes);

private:
    std::uint32_t vertex_at(const Point3& p);
    [[nodiscard]] size_t slot_of(const Point3& p) const;

    const JobControl& control_;
    Mesh mesh_;
    /// A hash table with linear probing: each vertex's number plus one, or 0.
    std::vector<std::uint32_t> slots_;
    size_t not_finite_ = 0;
};

std::string_view without_byte_order_mark(std::string_view bytes);

/// Also without the NULs or the Ctrl-Z with which some programs end a text.
std::string_view bare_text(std::string_view bytes);

/// Takes the next word off a line; empty at its end.
std::string_view take_word(std::string_view& line);

/// The number that fills a word, which may be "nan" or "inf".
std::optional<double> mesh_number(std::string_view word);

/// The three numbers that come next on a line.
std::optional<Point3> take_point(std::string_view& line);

Error bad_mesh_line(const char* format, std::string_view text, size_t line);

// The readers. Each throws Error.
void read_stl(std::string_view bytes, MeshBuilder& mesh, Diagnostics& notes);
void read_ply(std::string_view bytes, MeshBuilder& mesh);
void read_obj(std::string_view bytes, MeshBuilder& mesh);

/// Whether the size is the one that a binary STL's header announces.
bool is_binary_stl(std::string_view start, size_t size);

} // namespace batten
