#include "core/io/encoding.h"
#include "core/io/mesh/mesh_builder.h"
#include "core/io/mesh/mesh_file.h"

#include <bit>
#include <cstring>

namespace batten {
namespace {

static_assert(std::endian::native == std::endian::little);

constexpr size_t stl_title_bytes = 80;
constexpr size_t stl_header_bytes = stl_title_bytes + sizeof(std::uint32_t);
constexpr size_t stl_facet_bytes = 50;

/// The normal and the three corners.
using StlFacet = std::array<std::array<float, 3>, 4>;

size_t announced_facets(std::string_view bytes) {
    std::uint32_t count = 0;
    std::memcpy(&count, &bytes[stl_title_bytes], sizeof count);
    return count;
}

void read_binary_stl(std::string_view bytes, MeshBuilder& mesh, Diagnostics& notes) {
    if (bytes.size() < stl_header_bytes) {
        throw Error(Code::mesh_cut_short, "STL");
    }
    const size_t announced = announced_facets(bytes);
    const size_t present = (bytes.size() - stl_header_bytes) / stl_facet_bytes;
    if (announced > present) {
        throw Error(Code::mesh_cut_short, "STL");
    }
    // A program that streams its triangles may leave the count at 0, or behind. Other bytes after them are padding.
    const bool is_padding =
        bare_text(bytes.substr(stl_header_bytes + announced * stl_facet_bytes)).size() < stl_facet_bytes / 2;
    const bool goes_on = !is_padding && (bytes.size() - stl_header_bytes) % stl_facet_bytes == 0;
    const size_t count = goes_on || announced == 0 ? present : announced;
    if (announced > 0 && announced < present && !is_padding) {
        notes.emplace_back(Code::mesh_count_wrong, announced, present, count);
    }
    MeshBuilder::check_counts(0, count);
    for (size_t i = 0; i < count; ++i) {
        StlFacet facet;
        std::memcpy(&facet, &bytes[stl_header_bytes + i * stl_facet_bytes], sizeof facet);
        const auto corner = [&](size_t k) { return Point3{facet[k][0], facet[k][1], facet[k][2]}; };
        mesh.add_triangle({corner(1), corner(2), corner(3)});
    }
}

void read_text_stl(std::string_view text, MeshBuilder& mesh) {
    std::array<Point3, 3> corners;
    size_t count = 0;
    bool ended = false;
    for (size_t number = 1; !text.empty(); ++number) {
        const std::string_view line = take_line(text);
        std::string_view rest = line;
        const std::string word = ascii_lowercase(take_word(rest).substr(0, 12));
        ended = word.empty() ? ended : word.starts_with("endsolid") || word == "end";
        if (word == "vertex") {
            const std::optional<Point3> p = take_point(rest);
            if (!p || count == corners.size()) {
                throw text.empty() ? Error(Code::mesh_cut_short, "STL") : bad_mesh_line("STL", line, number);
            }
            corners[count++] = *p;
        } else if (word == "endloop") {
            if (std::exchange(count, 0) != corners.size()) {
                throw bad_mesh_line("STL", line, number);
            }
            mesh.add_triangle(corners);
        }
    }
    if (!ended) {
        throw Error(Code::mesh_cut_short, "STL");
    }
}

} // namespace

bool is_binary_stl(std::string_view start, size_t size) {
    return start.size() >= stl_header_bytes && size == stl_header_bytes + announced_facets(start) * stl_facet_bytes;
}

// Many binary files start with "solid" too.
void read_stl(std::string_view bytes, MeshBuilder& mesh, Diagnostics& notes) {
    const std::string start = ascii_lowercase(trimmed(bare_text(bytes).substr(0, 1000)));
    if (!is_binary_stl(bytes, bytes.size()) && start.find("solid") < 10 && start.find('\0') == std::string::npos) {
        read_text_stl(bare_text(bytes), mesh);
    } else {
        read_binary_stl(bytes, mesh, notes);
    }
}

std::string stl_bytes(const Tessellation& surface) {
    std::string bytes = "Batten, in millimetres";
    bytes.resize(stl_title_bytes, ' ');
    const auto append = [&](const auto& value) {
        bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
    };
    const auto rounded = [](const Point3& p) {
        return std::array{static_cast<float>(p.x), static_cast<float>(p.y), static_cast<float>(p.z)};
    };
    append(std::uint32_t{0});
    std::uint32_t count = 0;
    for (const Triangle& triangle : surface.triangles) {
        const auto corner = [&](size_t k) { return surface.vertices[triangle[k]].position; };
        const StlFacet facet{rounded(unit(cross(corner(1) - corner(0), corner(2) - corner(0)))), rounded(corner(0)),
                             rounded(corner(1)), rounded(corner(2))};
        // Where rounding closes a thin base, its triangles vanish and the sides meet.
        if (facet[1] != facet[2] && facet[2] != facet[3] && facet[3] != facet[1]) {
            append(facet);
            append(std::uint16_t{0});
            ++count;
        }
    }
    std::memcpy(&bytes[stl_title_bytes], &count, sizeof count);
    return bytes;
}

} // namespace batten
