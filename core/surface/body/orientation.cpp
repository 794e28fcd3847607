#include "core/surface/body/orientation.h"

#include "core/numerics/band_matrix.h"
#include "core/numerics/statistics.h"
#include "core/surface/body/cut_outline.h"
#include "core/surface/span_direction.h"

#include <fmt/format.h>

#include <map>
#include <numeric>

namespace batten::surface {
namespace {

Point3 facet_normal(const Mesh& mesh, const Triangle& t) {
    return cross(mesh.vertices[t[1]] - mesh.vertices[t[0]], mesh.vertices[t[2]] - mesh.vertices[t[0]]);
}

// The standard deviation of a vertex and its neighbours about the nearest paraboloid.
double scatter_about_paraboloid(std::span<const Point3> offsets, const Point3& normal, double size) {
    constexpr size_t terms = 6;
    const Axes axes = axes_square_to(normal);
    const auto row_of = [&](const Point3& offset) {
        const Point p = axes.to_local(offset).xy() / size;
        return std::array{1.0, p.x, p.y, p.x * p.x, p.x * p.y, p.y * p.y};
    };
    BandMatrix matrix(terms, terms);
    std::vector<double> right_side(terms);
    for (const Point3& offset : offsets) {
        matrix.add_outer_product(0, row_of(offset), 1);
        std::ranges::transform(right_side, row_of(offset), right_side.begin(),
                               [&](double sum, double term) { return sum + term * dot(offset, normal); });
    }
    matrix.factor();
    const std::vector<double> weights = matrix.solve(std::move(right_side));
    double squares = 0;
    for (const Point3& offset : offsets) {
        squares += square(
            std::inner_product(weights.begin(), weights.end(), row_of(offset).begin(), -dot(offset, normal)));
    }
    return std::sqrt(squares / static_cast<double>(offsets.size() - terms));
}

// The normals of the largest plane faces, one of which may be the root.
std::vector<Point3> plane_face_normals(const Mesh& mesh) {
    constexpr size_t wanted = 5;
    std::map<std::array<long, 3>, Point3> faces;
    for (const Triangle& triangle : mesh.triangles) {
        Point3 area = facet_normal(mesh, triangle);
        area = sign_of(dot(area, {1, 0.37, 0.11})) * area;
        const Point3 key = 300 * unit(area);
        Point3& sum = faces[{std::lround(key.x), std::lround(key.y), std::lround(key.z)}];
        sum = sum + area;
    }
    // The largest may be the root of a stubby part. Otherwise it is on a side, and so are those that face like it.
    Point3 largest;
    std::vector<Point3> sums;
    for (const auto& [key, sum] : faces) {
        largest = norm(sum) > norm(largest) ? sum : largest;
        sums.push_back(sum);
    }
    std::ranges::sort(sums, std::greater<>(), [](const Point3& sum) { return norm(sum); });
    std::vector<Point3> normals(norm(largest) > 0 ? 1 : 0, unit(largest));
    for (const Point3& sum : sums) {
        if (normals.size() < wanted && norm(sum) > 0 && std::abs(dot(unit(sum), unit(largest))) < 0.5) {
            normals.push_back(unit(sum));
        }
    }
    return normals;
}

struct SpanCandidate {
    Axes axes;
    /// The share of its cuts that look like airfoils.
    double likeness = 0;
    /// The sum of their chords' directions.
    Point aft;
    /// How much of the surface faces along the direction: least along the span, whatever the cuts look like.
    double facing = 0;
    bool grows = false;
    /// It ends in a section about as large as any, as a fin does at its root.
    bool has_root = false;
    double score = 0;
};

SpanCandidate judged(const Mesh& mesh, const Point3& direction, const PartChoice& choice) {
    // Close to the ends too, where only a cut along the root's own plane is whole.
    constexpr std::array shares{0.003, 0.03, 0.15, 0.31, 0.47, 0.69, 0.85, 0.97, 0.997};
    SpanCandidate candidate{axes_square_to(direction)};
    const MeshCutter cutter(mesh, candidate.axes);
    SpanRange range = cutter.extent();
    if (choice.between) {
        range = {std::max(range.from, choice.between->from), std::min(range.to, choice.between->to)};
    }
    const auto near = choice.near ? std::optional(candidate.axes.to_local(*choice.near).xy()) : std::nullopt;
    double growth = 0;
    double largest = 0;
    double at_end = 0;
    for (const double share : shares) {
        const std::vector<CutLoop> loops = cutter.loops(range.at(share));
        const CutLoop* loop = chosen_loop(loops, near);
        largest = std::max(largest, loop != nullptr ? loop->area : 0.0);
        if (const auto chord = loop != nullptr ? airfoil_chord(*loop) : std::nullopt) {
            candidate.likeness += ratio(1, shares.size());
            candidate.aft += unit(*chord);
            growth += (share - 0.5) * loop->area;
            at_end = share == shares.front() || share == shares.back() ? std::max(at_end, loop->area) : at_end;
        }
    }
    candidate.has_root = at_end > 0.5 * largest && candidate.likeness > 0.7;
    candidate.grows = growth > 0;
    for (const Triangle& triangle : mesh.triangles) {
        const Point3 area = facet_normal(mesh, triangle);
        if (const double along = std::abs(dot(area, direction)); along < 0.95 * norm(area)) {
            candidate.facing += square(along) / norm(area);
        }
    }
    return candidate;
}

bool is_world_axis(const Point3& direction) {
    return std::max({std::abs(direction.x), std::abs(direction.y), std::abs(direction.z)}) > 1 - 1e-9;
}

std::string direction_text(const Point3& d) {
    return !is_world_axis(d)     ? fmt::format("{:.4f},{:.4f},{:.4f}", d.x, d.y, d.z)
           : std::abs(d.x) > 0.5 ? "x"
           : std::abs(d.y) > 0.5 ? "y"
                                 : "z";
}

// The best first.
std::vector<SpanCandidate> span_candidates(const Mesh& mesh, const PartChoice& choice, const JobControl& control) {
    std::vector<SpanCandidate> candidates;
    const auto add = [&](const Point3& direction) {
        control.throw_if_stopped();
        const auto is_same = [&](const SpanCandidate& other) {
            return std::abs(dot(other.axes.z, direction)) > 1 - 1e-9;
        };
        if (std::ranges::none_of(candidates, is_same)) {
            candidates.push_back(judged(mesh, direction, choice));
        }
    };
    std::ranges::for_each(std::array<Point3, 3>{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}}, add);
    // A range is given in coordinates that the user knows.
    const auto is_evident = [](const SpanCandidate& candidate) {
        return candidate.has_root && candidate.likeness > 0.85;
    };
    const bool is_settled = choice.between || (!choice.is_scan && std::ranges::any_of(candidates, is_evident));
    if (!is_settled) {
        std::ranges::for_each(choice.is_scan ? std::vector<Point3>() : plane_face_normals(mesh), add);
        add(find_span_direction(mesh, surface_samples(mesh, choice.is_scan ? 30'000 : 6000)));
    }
    double least = std::numeric_limits<double>::max();
    for (const SpanCandidate& candidate : candidates) {
        least = candidate.likeness > 0.3 ? std::min(least, candidate.facing) : least;
    }
    for (SpanCandidate& candidate : candidates) {
        // Between directions that are nearly the same, the cuts decide, and then the order of their trial.
        const double alignment = candidate.facing <= 2 * least ? 1.0 : 2 * least / candidate.facing;
        candidate.score = candidate.likeness + 0.4 * alignment + (candidate.has_root ? 0.4 : 0.0) +
                          (is_world_axis(candidate.axes.z) && !choice.is_scan ? 0.25 : 0.0);
    }
    if (choice.is_scan) {
        std::ranges::reverse(candidates);
    }
    std::ranges::stable_sort(candidates, std::greater<>(), &SpanCandidate::score);
    return candidates;
}

} // namespace

bool is_noisy_mesh(const Mesh& mesh) {
    constexpr size_t fewest_scanned_vertices = 1000;
    constexpr size_t tried = 400;
    if (mesh.vertices.size() < fewest_scanned_vertices) {
        return false;
    }
    struct Fan {
        std::vector<std::uint32_t> neighbours;
        Point3 normal;
    };
    // No multiple of 2 or 3, so that the vertices of a grid are seldom all taken from one line.
    const size_t stride = mesh.vertices.size() / tried < 7 ? 5 : mesh.vertices.size() / tried / 6 * 6 + 1;
    std::vector<Fan> fans(mesh.vertices.size() / stride + 1);
    double area = 0;
    for (const Triangle& triangle : mesh.triangles) {
        const Point3 normal = facet_normal(mesh, triangle);
        area += norm(normal) / 2;
        for (const std::uint32_t vertex : triangle) {
            if (Fan& fan = fans[vertex / stride]; vertex % stride == 0) {
                fan.neighbours.insert(fan.neighbours.end(), triangle.begin(), triangle.end());
                fan.normal = fan.normal + sign_of(dot(fan.normal, normal)) * normal;
            }
        }
    }
    std::vector<double> scatters;
    std::vector<double> reaches;
    for (size_t k = 0; k < fans.size(); ++k) {
        std::vector<std::uint32_t>& near = fans[k].neighbours;
        std::ranges::sort(near);
        near.erase(std::unique(near.begin(), near.end()), near.end());
        std::vector<Point3> offsets(near.size());
        std::ranges::transform(near, offsets.begin(),
                               [&](std::uint32_t i) { return mesh.vertices[i] - mesh.vertices[k * stride]; });
        if (offsets.size() > 6 && norm(fans[k].normal) > 0) {
            reaches.push_back(
                norm(std::ranges::max(offsets, {}, [](const Point3& offset) { return norm(offset); })));
            scatters.push_back(scatter_about_paraboloid(offsets, unit(fans[k].normal), reaches.back()));
        }
    }
    // The chord of a wing of this area and an aspect ratio of 4.
    const double chord = std::sqrt(area / 8);
    // Noise is the same everywhere, with quartiles 3.6 times apart. What a smooth shape leaves varies far more.
    return 3 * scatters.size() > fans.size() && median(reaches) < 0.25 * chord && median(scatters) > 2e-5 * chord &&
           quantile(scatters, 0.75) < 5.5 * quantile(scatters, 0.25);
}

Axes find_fin_axes(const Mesh& mesh, const std::optional<Point3>& given, const PartChoice& choice,
                   Diagnostics& notes, const JobControl& control) {
    const std::vector<SpanCandidate> candidates =
        given ? std::vector{judged(mesh, unit(*given), choice)} : span_candidates(mesh, choice, control);
    const SpanCandidate& best = candidates.front();
    if (best.likeness < (given ? 0.1 : 0.3)) {
        throw given ? Error(Code::mesh_no_section, best.axes.z.x, best.axes.z.y, best.axes.z.z)
                    : Error(Code::mesh_no_fin);
    }
    std::string others;
    for (const SpanCandidate& other : candidates) {
        if (other.score > best.score - 0.2 && other.likeness > 0.3 &&
            std::abs(dot(other.axes.z, best.axes.z)) < 0.9) {
            others += (others.empty() ? "" : "; ") + direction_text(other.axes.z);
        }
    }
    // Off the world's axes, the span runs from the root to the tip.
    const bool turns_round = !given && !is_world_axis(best.axes.z) && best.grows;
    const Axes axes = turns_round ? Axes{best.axes.x, -1 * best.axes.y, -1 * best.axes.z} : best.axes;
    if (!others.empty()) {
        notes.emplace_back(Code::mesh_span_in_doubt, direction_text(axes.z), others);
    }
    return axes_facing(axes, {best.aft.x, turns_round ? -best.aft.y : best.aft.y});
}

} // namespace batten::surface
