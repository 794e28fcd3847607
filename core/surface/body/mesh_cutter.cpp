#include "core/surface/body/mesh_cutter.h"

#include "core/geometry/polyline.h"

#include <limits>
#include <numeric>
#include <tuple>
#include <utility>

namespace batten::surface {
namespace {

/// Where a plane crosses a triangle: for each end, the edge as the numbers of its two vertices, and the point.
struct FacetCrossing {
    std::array<std::uint64_t, 2> edges{};
    std::array<Point, 2> ends;
    std::uint32_t triangle = 0;
};

// End e is end e % 2 of crossing e / 2.
class CrossingLinks {
public:
    explicit CrossingLinks(std::vector<FacetCrossing> crossings)
        : crossings_(std::move(crossings)), partners_(2 * crossings_.size(), none) {
        std::vector<size_t> ends(partners_.size());
        std::iota(ends.begin(), ends.end(), 0);
        const auto edge_of = [this](size_t end) { return crossings_[end / 2].edges[end % 2]; };
        std::ranges::sort(ends, {}, edge_of);
        for (auto first = ends.begin(); first != ends.end();) {
            const auto last =
                std::find_if(first, ends.end(), [&](size_t end) { return edge_of(end) != edge_of(*first); });
            if (last - first == 2) {
                link(first[0], first[1]);
            }
            first = last;
        }
        const auto is_linked = [this](size_t end) { return partners_[end] != none; };
        for (std::erase_if(ends, is_linked); !ends.empty(); std::erase_if(ends, is_linked)) {
            link_loose(ends);
        }
    }

    [[nodiscard]] std::vector<CutLoop> loops() const {
        std::vector<CutLoop> all;
        std::vector<bool> used(crossings_.size());
        for (size_t start = 0; start < partners_.size(); start += 2) {
            CutLoop loop;
            for (size_t end = start; !used[end / 2]; end = partners_[end ^ 1U]) {
                used[end / 2] = true;
                loop.triangles.push_back(crossings_[end / 2].triangle);
                for (const auto& [from, to] : {std::pair(end, end ^ 1U), {end ^ 1U, partners_[end ^ 1U]}}) {
                    if (point_of(from) != point_of(to)) {
                        loop.points.push_back(point_of(from));
                        loop.bridged.push_back(from != end);
                    }
                }
            }
            if (!loop.points.empty()) {
                all.push_back(std::move(loop));
            }
        }
        return all;
    }

private:
    static constexpr size_t none = std::numeric_limits<size_t>::max();

    [[nodiscard]] Point point_of(size_t end) const { return crossings_[end / 2].ends[end % 2]; }

    void link(size_t a, size_t b) {
        partners_[a] = b;
        partners_[b] = a;
    }

    // At holes, cracks and junctions of three facets, the nearest ends are joined, and rather straight on than
    // back.
    void link_loose(std::vector<size_t>& ends) {
        // Keeps the time linear where no two facets share their vertices.
        constexpr size_t most_compared = 64;
        std::ranges::sort(ends, {}, [this](size_t end) { return point_of(end).x; });
        const double rounding = 1e-7 * std::abs(point_of(ends.back()).x - point_of(ends.front()).x) + 1e-12;
        const auto outwards = [this](size_t end) { return unit(point_of(end) - point_of(end ^ 1U)); };
        std::vector<std::tuple<double, size_t, size_t>> joints;
        for (size_t i = 0; i < ends.size(); ++i) {
            for (size_t j = i + 1; j < std::min(ends.size(), i + most_compared); ++j) {
                const double gap = distance(point_of(ends[i]), point_of(ends[j])) + rounding;
                const double cost = gap * (1.2 + dot(outwards(ends[i]), outwards(ends[j])));
                joints.emplace_back(ends[i] / 2 == ends[j] / 2 ? std::numeric_limits<double>::max() : cost, ends[i],
                                    ends[j]);
            }
        }
        std::ranges::sort(joints);
        for (const auto& [cost, a, b] : joints) {
            if (partners_[a] == none && partners_[b] == none) {
                link(a, b);
            }
        }
    }

    std::vector<FacetCrossing> crossings_;
    std::vector<size_t> partners_;
};

void make_anticlockwise(CutLoop& loop) {
    loop.area = signed_area(loop.points);
    if (loop.area < 0) {
        loop.area = -loop.area;
        turn_round(loop);
    }
}

} // namespace

double CutLoop::bridged_length() const {
    double length = 0;
    for (size_t i = 0; i < points.size(); ++i) {
        length += bridged[i] ? distance(points[i], points[(i + 1) % points.size()]) : 0.0;
    }
    return length;
}

MeshCutter::MeshCutter(const Mesh& mesh, const Axes& axes)
    : mesh_(mesh), axes_(axes), spans_(mesh.vertices.size()) {
    std::ranges::transform(mesh.vertices, spans_.begin(), [&](const Point3& p) { return dot(p, axes.z); });
    const auto reach_of = [this](const Triangle& t) {
        return std::minmax({spans_[t[0]], spans_[t[1]], spans_[t[2]]});
    };
    double total = 0;
    for (bool first = true; const Triangle& triangle : mesh.triangles) {
        const auto [from, to] = reach_of(triangle);
        extent_ = std::exchange(first, false) ? SpanRange{from, to}
                                              : SpanRange{std::min(extent_.from, from), std::max(extent_.to, to)};
        total += to - from;
    }
    // A slab is about as thick as a triangle is long, so that each triangle lies in two.
    const double wanted = total > 0 ? extent_.length() * static_cast<double>(mesh.triangles.size()) / total : 1.0;
    slabs_.resize(static_cast<size_t>(std::clamp(wanted, 1.0, 512.0)));
    for (std::uint32_t i = 0; i < mesh.triangles.size(); ++i) {
        const auto [from, to] = reach_of(mesh.triangles[i]);
        for (size_t slab = slab_of(from); to > from && slab <= slab_of(to); ++slab) {
            slabs_[slab].push_back(i);
        }
    }
}

size_t MeshCutter::slab_of(double span) const {
    const double share = extent_.length() > 0 ? (span - extent_.from) / extent_.length() : 0.0;
    return static_cast<size_t>(std::clamp(share, 0.0, 1 - 1e-9) * static_cast<double>(slabs_.size()));
}

std::vector<CutLoop> MeshCutter::loops(double span) const {
    std::vector<FacetCrossing> crossings;
    for (const std::uint32_t index : slabs_[slab_of(span)]) {
        const Triangle& triangle = mesh_.triangles[index];
        FacetCrossing crossing{.triangle = index};
        size_t count = 0;
        for (size_t corner = 0; corner < 3; ++corner) {
            std::uint32_t below = triangle[corner];
            std::uint32_t above = triangle[(corner + 1) % 3];
            if (spans_[below] > spans_[above]) {
                std::swap(below, above);
            }
            if (spans_[below] < span && spans_[above] >= span) {
                crossing.edges[count] = std::uint64_t{below} << 32U | above;
                crossing.ends[count++] =
                    mix(axes_.to_local(mesh_.vertices[above]).xy(), axes_.to_local(mesh_.vertices[below]).xy(),
                        (spans_[above] - span) / (spans_[above] - spans_[below]));
            }
        }
        if (count == 2 && crossing.edges[0] != crossing.edges[1]) {
            if (crossing.edges[0] > crossing.edges[1]) {
                std::swap(crossing.edges[0], crossing.edges[1]);
                std::swap(crossing.ends[0], crossing.ends[1]);
            }
            crossings.push_back(crossing);
        }
    }
    // Some programs write each facet twice, once for each side.
    std::ranges::sort(crossings, {}, &FacetCrossing::edges);
    crossings.erase(std::ranges::unique(crossings, {}, &FacetCrossing::edges).begin(), crossings.end());

    std::vector<CutLoop> found = CrossingLinks(std::move(crossings)).loops();
    std::ranges::for_each(found, make_anticlockwise);
    std::ranges::sort(found, std::greater<>(), &CutLoop::area);
    constexpr size_t most_outer_loops = 32;
    for (size_t i = 1; i < found.size(); ++i) {
        found[i].is_inner =
            std::ranges::any_of(std::span(found).first(std::min(i, most_outer_loops)), [&](const CutLoop& larger) {
                return encloses(larger.points,
                                mix(found[i].points[0], found[i].points[found[i].points.size() / 2], 0.01));
            });
    }
    return found;
}

void turn_round(CutLoop& loop) {
    std::reverse(loop.points.begin() + 1, loop.points.end());
    std::reverse(loop.bridged.begin(), loop.bridged.end());
}

bool encloses(PointSpan polygon, Point p) {
    bool inside = false;
    for (Point before = polygon.back(); const Point next : polygon) {
        inside ^=
            (before.y > p.y) != (next.y > p.y) && (cross(next - before, p - before) > 0) == (next.y > before.y);
        before = next;
    }
    return inside;
}

} // namespace batten::surface
