#include "core/surface/body/part.h"

#include "core/geometry/polyline.h"
#include "core/surface/body/cut_outline.h"

#include <limits>
#include <numeric>

namespace batten::surface {
namespace {

SpanRange reach_of(const Mesh& mesh, const Triangle& t) {
    const auto [from, to] = std::minmax({mesh.vertices[t[0]].z, mesh.vertices[t[1]].z, mesh.vertices[t[2]].z});
    return {from, to};
}

// Twice the area, along the normal.
Point3 area_vector(const Mesh& mesh, const Triangle& t) {
    return cross(mesh.vertices[t[1]] - mesh.vertices[t[0]], mesh.vertices[t[2]] - mesh.vertices[t[0]]);
}

SpanRange extent_of(const Mesh& mesh) {
    const auto [low, high] = std::ranges::minmax(mesh.vertices, {}, &Point3::z);
    return {low.z, high.z};
}

template <typename Predicate>
void erase_triangles(Mesh& mesh, const Predicate& is_unwanted) {
    std::erase_if(mesh.triangles, is_unwanted);
    drop_unused_vertices(mesh);
}

void keep_range(Mesh& mesh, SpanRange range) {
    const SpanRange whole = extent_of(mesh);
    erase_triangles(mesh, [&](const Triangle& triangle) {
        const SpanRange reach = reach_of(mesh, triangle);
        return reach.to <= range.from || reach.from >= range.to || reach.length() < 1e-7 * whole.length();
    });
    if (mesh.triangles.empty()) {
        throw Error(Code::mesh_range_misses, range.from, range.to, whole.from, whole.to);
    }
}

// Of the stretches of the span that have facets, the one that is meant.
SpanRange unbroken_range(const Mesh& mesh, const std::optional<Point3>& near, Diagnostics& notes) {
    struct Stretch {
        SpanRange range;
        double area = 0;
    };
    // Gaps narrower than one of these slabs are cracks.
    constexpr size_t slabs = 2000;
    const SpanRange whole = extent_of(mesh);
    std::vector<Stretch> starting(slabs + 1, {{whole.to, whole.from}});
    for (const Triangle& triangle : mesh.triangles) {
        const SpanRange reach = reach_of(mesh, triangle);
        Stretch& slab = starting[static_cast<size_t>((reach.from - whole.from) / whole.length() * slabs)];
        slab = {{std::min(slab.range.from, reach.from), std::max(slab.range.to, reach.to)},
                slab.area + norm(area_vector(mesh, triangle))};
    }
    std::vector<Stretch> pieces;
    double area = 0;
    for (const Stretch& slab : starting) {
        area += slab.area;
        if (slab.area > 0 &&
            (pieces.empty() || slab.range.from > pieces.back().range.to + whole.length() / slabs)) {
            pieces.push_back(slab);
        } else if (slab.area > 0) {
            pieces.back() = {{pieces.back().range.from, std::max(pieces.back().range.to, slab.range.to)},
                             pieces.back().area + slab.area};
        }
    }
    const auto chosen = std::ranges::min_element(pieces, {}, [&](const Stretch& piece) {
        return near ? std::max(piece.range.from - near->z, near->z - piece.range.to) : -piece.area;
    });
    if (!near && chosen->area < 0.9 * area) {
        const auto before = chosen + 1 == pieces.end() ? chosen - 1 : chosen;
        throw Error(Code::mesh_has_gap, before->range.to, before[1].range.from);
    }
    if (pieces.size() > 1) {
        notes.emplace_back(Code::mesh_beyond_gap, chosen->range.from, chosen->range.to);
    }
    return chosen->range;
}

enum class Belonging : std::uint8_t { unknown, skin, left_out };

// A triangle that no cut has met belongs where the nearest one does that hangs together with it.
void spread(const Mesh& mesh, std::vector<Belonging>& labels) {
    std::vector<std::uint32_t> starts(mesh.vertices.size() + 1);
    for (const Triangle& triangle : mesh.triangles) {
        for (const std::uint32_t vertex : triangle) {
            ++starts[vertex];
        }
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::vector<std::uint32_t> around(starts.back());
    std::vector<std::uint32_t> queue;
    for (std::uint32_t i = 0; i < labels.size(); ++i) {
        for (const std::uint32_t vertex : mesh.triangles[i]) {
            around[--starts[vertex]] = i;
        }
        if (labels[i] != Belonging::unknown) {
            queue.push_back(i);
        }
    }
    std::vector<bool> passed(mesh.vertices.size());
    for (size_t next = 0; next < queue.size(); ++next) {
        for (const std::uint32_t vertex : mesh.triangles[queue[next]]) {
            for (std::uint32_t k = starts[vertex]; !passed[vertex] && k < starts[vertex + 1]; ++k) {
                if (labels[around[k]] == Belonging::unknown) {
                    labels[around[k]] = labels[queue[next]];
                    queue.push_back(around[k]);
                }
            }
            passed[vertex] = true;
        }
    }
}

class LeftOutLoops {
public:
    void add_cut(std::span<const CutLoop* const> loops, double span) {
        std::array<size_t, 2> counts{};
        for (const CutLoop* loop : loops) {
            const Box box = bounding_box(loop->points);
            Kind& kind = loop->is_inner ? inner_ : outer_;
            kind.loops = std::max(kind.loops, ++counts[loop->is_inner ? 1 : 0]);
            if (const double size = std::max(box.size().x, box.size().y); size > kind.largest_size) {
                kind = {kind.loops, size, lifted(box.centre(), span)};
            }
        }
    }

    [[nodiscard]] bool has_parts() const { return outer_.loops > 0; }
    [[nodiscard]] bool has_any() const { return inner_.loops + outer_.loops > 0; }

    void tell(const Axes& axes, Diagnostics& notes) const {
        if (inner_.loops > 0) {
            notes.emplace_back(Code::mesh_inner_left_out, inner_.loops, inner_.largest_size);
        }
        if (const Point3 at = axes.to_world(outer_.largest_at); outer_.loops > 0) {
            notes.emplace_back(Code::mesh_parts_left_out, outer_.loops, at.x, at.y, at.z);
        }
    }

private:
    struct Kind {
        /// The most in one cut.
        size_t loops = 0;
        double largest_size = 0;
        Point3 largest_at;
    };

    Kind inner_;
    Kind outer_;
};

// Follows one outer loop from cut to cut, and labels the triangles of every loop.
class PartTracker {
public:
    PartTracker(const Mesh& mesh, SpanRange range, const PartChoice& choice, const JobControl& control)
        : labels_(mesh.triangles.size()), is_scan_(choice.is_scan) {
        constexpr size_t cuts = 64;
        const MeshCutter cutter(mesh);
        const double step = range.length() / cuts;
        const double start =
            std::clamp(choice.near ? choice.near->z : range.at(0.47), range.from + step / 2, range.to - step / 2);
        const std::vector<CutLoop> first = cutter.loops(start);
        const CutLoop* seed = chosen_loop(first, choice.near ? std::optional(choice.near->xy()) : std::nullopt);
        is_enclosed_ = seed != nullptr && seed->is_inner;
        for (const double way : {-step, step}) {
            std::optional<Box> last = seed != nullptr ? std::optional(bounding_box(seed->points)) : std::nullopt;
            for (int k = 0; last && range.contains(start + k * way); ++k) {
                control.throw_if_stopped();
                label(cutter.loops(start + k * way), start + k * way, *last);
            }
        }
    }

    void leave_out(Mesh& mesh, const Axes& axes, Diagnostics& notes) {
        left_out_.tell(axes, notes);
        if (left_out_.has_any()) {
            spread(mesh, labels_);
            for (size_t i = 0; i < labels_.size(); ++i) {
                mesh.triangles[i] = labels_[i] == Belonging::left_out ? Triangle{} : mesh.triangles[i];
            }
            erase_triangles(mesh, [](const Triangle& triangle) { return triangle == Triangle{}; });
        }
    }

private:
    void label(std::span<const CutLoop> loops, double span, Box& last) {
        const auto shift = [&](const CutLoop& loop) {
            const Box box = bounding_box(loop.points);
            return distance(box.low, last.low) + distance(box.high, last.high) +
                   (loop.is_inner && !is_enclosed_ ? 2 * last.diagonal() : 0.0);
        };
        const auto nearest = std::ranges::min_element(loops, {}, shift);
        // A lone loop may be anywhere, as at a pointed tip. Among several, one far off is another part.
        const bool goes_on = nearest != loops.end() && (shift(*nearest) < 2 * last.diagonal() ||
                                                        (loops.size() == 1 && !left_out_.has_parts()));
        std::vector<const CutLoop*> others;
        for (const CutLoop& loop : loops) {
            const Box box = bounding_box(loop.points);
            const bool is_skin = goes_on && &loop == &*nearest;
            if (!is_skin && is_scan_ && (box.diagonal() < 0.03 * last.diagonal() || loop.bridged_length() > 0)) {
                continue;
            }
            for (const std::uint32_t i : loop.triangles) {
                labels_[i] = is_skin || labels_[i] == Belonging::skin ? Belonging::skin : Belonging::left_out;
            }
            if (!is_skin) {
                others.push_back(&loop);
            }
        }
        left_out_.add_cut(others, span);
        last = goes_on ? bounding_box(nearest->points) : last;
    }

    std::vector<Belonging> labels_;
    bool is_scan_;
    bool is_enclosed_ = false;
    LeftOutLoops left_out_;
};

// A plane face that closes an end at a slant would pass for a tip, and its cuts for sections.
void open_slanted_end(Mesh& mesh, SpanRange range, double outwards) {
    const Point3 outermost = std::ranges::max(mesh.vertices, {}, [&](const Point3& p) { return outwards * p.z; });
    const double precision = 1e-5 * range.length();
    Point3 largest;
    for (const Triangle& triangle : mesh.triangles) {
        const Point3 area = area_vector(mesh, triangle);
        if (std::abs(area.z) > 0.7 * norm(area) && norm(area) > norm(largest) &&
            std::abs(dot(outermost - mesh.vertices[triangle[0]], unit(area))) < 10 * precision) {
            largest = area;
        }
    }
    const auto is_on_end = [&, normal = unit(largest)](const Triangle& triangle) {
        return std::ranges::all_of(triangle,
                                   [&](std::uint32_t i) {
                                       return std::abs(dot(mesh.vertices[i] - outermost, normal)) < 10 * precision;
                                   }) &&
               std::abs(dot(unit(area_vector(mesh, triangle)), normal)) > 0.999;
    };
    double area = 0;
    double depth = 0;
    for (const Triangle& triangle : mesh.triangles) {
        if (is_on_end(triangle)) {
            area += std::abs(area_vector(mesh, triangle).z) / 2;
            const SpanRange reach = reach_of(mesh, triangle);
            depth = std::max({depth, std::abs(reach.from - outermost.z), std::abs(reach.to - outermost.z)});
        }
    }
    // It is an end if it is about as large as the sections some way in, which a facet of a round tip is not.
    if (area > 0 && range.contains(outermost.z)) {
        const std::vector<CutLoop> inside =
            MeshCutter(mesh).loops(outermost.z - outwards * (depth + 0.02 * range.length()));
        if (!inside.empty() && area > 0.5 * inside[0].area) {
            erase_triangles(mesh, is_on_end);
        }
    }
}

} // namespace

const CutLoop* chosen_loop(std::span<const CutLoop> loops, const std::optional<Point>& near) {
    std::vector<const CutLoop*> airfoils;
    for (const CutLoop& loop : loops) {
        const auto holds_it = [&](const CutLoop* other) {
            return loop.is_inner && encloses(other->points, loop.points[0]);
        };
        if (loop.area > 1e-4 * loops[0].area && std::ranges::none_of(airfoils, holds_it) && airfoil_chord(loop)) {
            airfoils.push_back(&loop);
        }
    }
    if (airfoils.empty()) {
        return loops.empty() ? nullptr : loops.data();
    }
    return std::ranges::min(airfoils, {}, [&](const CutLoop* loop) {
        double least = near && !encloses(loop->points, *near) ? std::numeric_limits<double>::max() : 0.0;
        for (size_t i = 0; i < loop->points.size() && near; ++i) {
            least = std::min(
                least, distance_to_segment(*near, loop->points[i], loop->points[(i + 1) % loop->points.size()]));
        }
        return least;
    });
}

void note_other_loops(std::span<const CutLoop> loops, const CutLoop& chosen, const Axes& axes, double span,
                      Diagnostics& notes) {
    std::vector<const CutLoop*> others;
    for (const CutLoop& loop : loops) {
        if (&loop != &chosen) {
            others.push_back(&loop);
        }
    }
    LeftOutLoops left_out;
    left_out.add_cut(others, span);
    left_out.tell(axes, notes);
}

SpanRange keep_one_part(Mesh& mesh, const Axes& axes, const PartChoice& choice, Diagnostics& notes,
                        const JobControl& control) {
    SpanRange range = choice.between.value_or(extent_of(mesh));
    const auto narrow = [&](SpanRange other) {
        range = {std::max(range.from, other.from), std::min(range.to, other.to)};
        keep_range(mesh, range);
    };
    keep_range(mesh, range);
    narrow(unbroken_range(mesh, choice.near, notes));
    PartTracker(mesh, range, choice, control).leave_out(mesh, axes, notes);
    // Another part, such as a fuselage, may have filled a gap.
    narrow(unbroken_range(mesh, choice.near, notes));
    for (const double outwards : {-1.0, 1.0}) {
        if (!choice.is_scan) {
            open_slanted_end(mesh, range, outwards);
        }
    }
    return range;
}

} // namespace batten::surface
