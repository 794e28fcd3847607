#include "core/surface/tessellation.h"

#include "core/surface/fin_geometry.h"

namespace batten {
namespace {

class Tessellator {
public:
    Tessellator(const Fin& fin, const DeviationMap& deviation, TessellationSteps steps)
        : fin_(fin), geometry_(fin), deviation_(deviation), steps_(steps),
          parameters_(cut_parameters(fin.knots, std::max<size_t>(steps.around, 8))) {}

    Tessellation run() {
        const std::vector<double>& breaks = geometry_.along().breaks();
        for (size_t panel = 0; panel + 1 < breaks.size(); ++panel) {
            const double share = (breaks[panel + 1] - breaks[panel]) / (fin_.tip() - fin_.root());
            const auto count =
                std::max<size_t>(2, static_cast<size_t>(std::ceil(share * static_cast<double>(steps_.along))));
            if (std::ranges::equal_range(fin_.span_knots, breaks[panel]).size() >= fin_.span_degree) {
                add_ring(breaks[panel], panel);
            }
            for (size_t step = 1; step <= count; ++step) {
                add_ring(std::lerp(breaks[panel], breaks[panel + 1], ratio(step, count)), panel);
                join_last_rings();
            }
        }
        const size_t last_ring = result_.vertices.size() - ring_size();
        add_cap(0, -1);
        add_cap(last_ring, 1);
        return std::move(result_);
    }

private:
    [[nodiscard]] size_t ring_size() const { return parameters_.size() + (fin_.is_blunt() ? 2 : 0); }

    void add_triangle(size_t a, size_t b, size_t c) {
        result_.triangles.push_back(
            {static_cast<std::uint32_t>(a), static_cast<std::uint32_t>(b), static_cast<std::uint32_t>(c)});
    }

    // The positions do not depend on the panel, so that they are the same on both sides of a crease.
    void add_ring(double span, size_t panel) {
        const std::array blends{geometry_.blend(span), geometry_.blend(span, 1, panel),
                                geometry_.blend(span, 2, panel)};
        const auto vertex_at = [&](double t, Point position, Point tangent, double curvature) {
            const Point3 drift = lifted(geometry_.at(blends[1], t).position, 1);
            const Point3 normal = unit(cross(lifted(tangent, 0), drift));
            const double bend = dot(geometry_.at(blends[2], t).position, normal.xy());
            return FinVertex{lifted(position, span), normal, span, curvature, -bend / dot(drift, drift), {}};
        };
        const Point upper_end = geometry_.at(blends[0], 0).position;
        for (const double t : parameters_) {
            const Jet jet = geometry_.at(blends[0], t);
            const Point position = t == 1 && !fin_.is_blunt() ? upper_end : jet.position;
            result_.vertices.push_back(vertex_at(t, position, jet.velocity, jet.curvature()));
            result_.vertices.back().deviation = deviation_.at(t, span);
        }
        if (fin_.is_blunt()) {
            const Point lower_end = result_.vertices.back().position.xy();
            result_.vertices.push_back(vertex_at(1, lower_end, upper_end - lower_end, 0));
            result_.vertices.push_back(vertex_at(0, upper_end, upper_end - lower_end, 0));
        }
    }

    void join_last_rings() {
        const size_t outer = result_.vertices.size() - ring_size();
        const size_t inner = outer - ring_size();
        for (size_t i = 0; i + 1 < ring_size(); ++i) {
            if (i + 1 != parameters_.size()) {
                add_triangle(inner + i, inner + i + 1, outer + i + 1);
                add_triangle(inner + i, outer + i + 1, outer + i);
            }
        }
    }

    // A zip from the trailing edge to the nose, by the shorter diagonal unless that turns a triangle over.
    void add_cap(size_t ring, double facing) {
        size_t upper = result_.vertices.size();
        for (size_t i = 0; i + (fin_.is_blunt() ? 0 : 1) < parameters_.size(); ++i) {
            const FinVertex rim = result_.vertices[ring + i];
            result_.vertices.push_back({rim.position, {0, 0, facing}, rim.span});
        }
        const auto at = [&](size_t i) { return result_.vertices[i].position.xy(); };
        for (size_t lower = result_.vertices.size() - 1; upper + 1 < lower;) {
            const auto is_upright = [&](size_t next) {
                return cross(at(next) - at(upper), at(lower) - at(upper)) > 0;
            };
            const bool upper_first = is_upright(upper + 1) == is_upright(lower - 1)
                                         ? distance(at(upper + 1), at(lower)) < distance(at(lower - 1), at(upper))
                                         : is_upright(upper + 1);
            const size_t next = upper_first ? upper + 1 : lower - 1;
            add_triangle(facing > 0 ? upper : lower, next, facing > 0 ? lower : upper);
            (upper_first ? upper : lower) = next;
        }
    }

    const Fin& fin_;
    surface::FinGeometry geometry_;
    const DeviationMap& deviation_;
    TessellationSteps steps_;
    std::vector<double> parameters_;
    Tessellation result_;
};

} // namespace

Tessellation tessellate(const Fin& fin, const Axes& axes, const DeviationMap& deviation, TessellationSteps steps) {
    Tessellation tessellation = Tessellator(fin, deviation, steps).run();
    for (FinVertex& vertex : tessellation.vertices) {
        vertex.position = axes.to_world(vertex.position);
        vertex.normal = axes.to_world(vertex.normal);
    }
    if (axes.is_left_handed()) {
        for (Triangle& triangle : tessellation.triangles) {
            std::swap(triangle[1], triangle[2]);
        }
    }
    return tessellation;
}

} // namespace batten
