#include "core/io/mesh/mesh_builder.h"

#include "core/geometry/profile.h"
#include "core/io/encoding.h"

#include <bit>
#include <charconv>

namespace batten {
namespace {

constexpr size_t between_stop_checks = 1U << 14U;

bool is_finite_place(const Point3& p) {
    return dot(p, p) < square(largest_coordinate);
}

} // namespace

void MeshBuilder::check_counts(size_t vertices, size_t triangles) {
    if (vertices > most_vertices || triangles > most_triangles) {
        throw Error(Code::mesh_too_large, most_triangles / 1'000'000, most_vertices / 1'000'000);
    }
}

void MeshBuilder::add_vertex(const Point3& p) {
    check_counts(vertex_count() + 1, 0);
    if (vertex_count() % between_stop_checks == 0) {
        control_.throw_if_stopped();
    }
    mesh_.vertices.push_back(p);
}

void MeshBuilder::add_face(std::span<const size_t> corners) {
    const auto number = [&](size_t k) { return static_cast<std::uint32_t>(std::min(corners[k], most_vertices)); };
    for (size_t k = 2; k < corners.size(); ++k) {
        check_counts(0, mesh_.triangles.size() + 1);
        if (mesh_.triangles.size() % between_stop_checks == 0) {
            control_.throw_if_stopped();
        }
        mesh_.triangles.push_back({number(0), number(k - 1), number(k)});
    }
}

void MeshBuilder::add_triangle(const std::array<Point3, 3>& corners) {
    if (std::ranges::all_of(corners, is_finite_place)) {
        add_face(std::array<size_t, 3>{vertex_at(corners[0]), vertex_at(corners[1]), vertex_at(corners[2])});
    } else {
        not_finite_ += static_cast<size_t>(std::ranges::count(corners, false, is_finite_place));
    }
}

size_t MeshBuilder::slot_of(const Point3& p) const {
    std::uint64_t hash = 0;
    for (const double value : {p.x, p.y, p.z}) {
        // Adding zero makes −0 into +0.
        hash =
            (std::rotl(hash, 29) ^ std::rotl(std::bit_cast<std::uint64_t>(value + 0.0), 32)) * 0x9E3779B97F4A7C15U;
    }
    size_t slot = hash >> (64 - std::countr_zero(slots_.size()));
    while (slots_[slot] != 0 && mesh_.vertices[slots_[slot] - 1] != p) {
        slot = (slot + 1) & (slots_.size() - 1);
    }
    return slot;
}

std::uint32_t MeshBuilder::vertex_at(const Point3& p) {
    if (2 * vertex_count() >= slots_.size()) {
        slots_.assign(std::max<size_t>(1024, 4 * slots_.size()), 0);
        for (std::uint32_t number = 0; const Point3& known : mesh_.vertices) {
            slots_[slot_of(known)] = ++number;
        }
    }
    std::uint32_t& slot = slots_[slot_of(p)];
    if (slot == 0) {
        add_vertex(p);
        slot = static_cast<std::uint32_t>(vertex_count());
    }
    return slot - 1;
}

Mesh MeshBuilder::finish(Diagnostics& notes) {
    if (std::ranges::any_of(mesh_.triangles,
                            [&](const Triangle& t) { return std::ranges::max(t) >= vertex_count(); })) {
        throw Error(Code::mesh_bad_index, vertex_count());
    }
    if (!std::ranges::all_of(mesh_.vertices, is_finite_place)) {
        std::vector<std::uint32_t> numbers;
        numbers.reserve(vertex_count());
        for (std::uint32_t kept = 0; const Point3& p : mesh_.vertices) {
            numbers.push_back(is_finite_place(p) ? kept++ : static_cast<std::uint32_t>(most_vertices));
        }
        for (Triangle& triangle : mesh_.triangles) {
            triangle = {numbers[triangle[0]], numbers[triangle[1]], numbers[triangle[2]]};
        }
        std::erase_if(mesh_.triangles, [](const Triangle& t) { return std::ranges::max(t) == most_vertices; });
        not_finite_ += std::erase_if(mesh_.vertices, std::not_fn(is_finite_place));
    }
    if (not_finite_ > 0) {
        notes.emplace_back(Code::mesh_not_finite, not_finite_);
    }
    return std::move(mesh_);
}

std::string_view without_byte_order_mark(std::string_view bytes) {
    return bytes.substr(bytes.starts_with("\xEF\xBB\xBF") ? 3 : 0);
}

std::string_view bare_text(std::string_view bytes) {
    bytes = without_byte_order_mark(bytes);
    return bytes.substr(0, bytes.find_last_not_of(std::string_view("\0\x1A \t\r\n", 6)) + 1);
}

std::string_view take_word(std::string_view& line) {
    const auto is_blank = [](char c) { return c == ' ' || c == '\t' || c == '\r' || c == '\n'; };
    const auto* start = std::ranges::find_if_not(line, is_blank);
    const auto* end = std::find_if(start, line.end(), is_blank);
    line = {end, line.end()};
    return {start, end};
}

std::optional<double> mesh_number(std::string_view word) {
    word.remove_prefix(word.starts_with('+') ? 1 : 0);
    double value = 0;
    const auto [end, fault] = std::from_chars(word.begin(), word.end(), value);
    return fault == std::errc() && end == word.end() ? std::optional(value) : std::nullopt;
}

std::optional<Point3> take_point(std::string_view& line) {
    const std::array parts{mesh_number(take_word(line)), mesh_number(take_word(line)),
                           mesh_number(take_word(line))};
    return parts[0] && parts[1] && parts[2] ? std::optional(Point3{*parts[0], *parts[1], *parts[2]}) : std::nullopt;
}

Error bad_mesh_line(const char* format, std::string_view text, size_t line) {
    return Error(Diagnostic(Code::mesh_bad_line, format, plain_line(trimmed(text), 60)).at_line(line));
}

} // namespace batten
