#include "core/io/dxf/entities.h"

#include "core/geometry/bspline.h"
#include "core/geometry/circular_arc.h"
#include "core/geometry/polyline.h"
#include "core/geometry/profile.h"

namespace batten {
namespace {

using Eigen::Vector3d;

Error malformed(const DxfEntity& entity) {
    return Error(Diagnostic(Code::dxf_bad_entity, std::string(entity.type)).at_line(entity.line));
}

// Enough that an arc sags from its points by 1e-4 of its length.
size_t steps_for(double sweep) {
    return static_cast<size_t>(std::ceil(std::sqrt(1250 * std::min(2 * pi, std::abs(sweep))) + 1e-9));
}

Vertices vertices_of(const DxfEntity& entity, int x_code) {
    Vertices points;
    for (const DxfGroup& group : entity.groups) {
        if (group.code == x_code) {
            points.emplace_back(group.number, 0, 0);
        } else if (!points.empty() && (group.code == x_code + 10 || group.code == x_code + 20)) {
            points.back()[(group.code - x_code) / 10] = group.number;
        }
    }
    return points;
}

std::vector<double> numbers_of(const DxfEntity& entity, int code) {
    std::vector<double> numbers;
    for (const DxfGroup& group : entity.groups) {
        if (group.code == code) {
            numbers.push_back(group.number);
        }
    }
    return numbers;
}

DxfPath elliptic_path(const Vector3d& centre, const Vector3d& major, const Vector3d& minor, double start,
                      double end, size_t density) {
    double sweep = std::fmod(end - start, 2 * pi);
    sweep += sweep < 1e-9 ? 2 * pi : 0.0;
    const size_t steps = density * steps_for(sweep);
    DxfPath path{{}, {0, steps}};
    for (size_t i = 0; i <= steps; ++i) {
        const Point way = heading(start + sweep * ratio(i, steps));
        path.points.emplace_back(centre + way.x * major + way.y * minor);
    }
    return path;
}

std::optional<DxfPath> polyline_path(const DxfEntity& entity) {
    struct Vertex {
        Vector3d at = Vector3d::Zero();
        double bulge = 0;
        bool is_frame = false;
    };
    const bool light = entity.type == "LWPOLYLINE";
    const unsigned flags = entity.flags(70);
    const bool in_space = !light && (flags & 8U) != 0;
    if (!light && (flags & (16U | 64U)) != 0) {
        return std::nullopt;
    }
    std::vector<Vertex> vertices;
    const double elevation = entity.number(light ? 38 : 30);
    for (const DxfGroup& group : entity.groups) {
        if (group.code == (light ? 10 : 0)) {
            vertices.push_back({{0, 0, in_space ? 0 : elevation}});
        }
        if (vertices.empty()) {
            continue;
        }
        Vertex& vertex = vertices.back();
        if (group.code == 10 || group.code == 20 || (group.code == 30 && in_space)) {
            vertex.at[group.code / 10 - 1] = group.number;
        }
        vertex.bulge = group.code == 42 ? group.number : vertex.bulge;
        vertex.is_frame = vertex.is_frame || (!light && group.code == 70 && std::fmod(group.number, 32) >= 16);
    }
    std::erase_if(vertices, [](const Vertex& vertex) { return vertex.is_frame; });
    if ((flags & 1U) != 0 && !vertices.empty()) {
        vertices.push_back(vertices.front());
    }
    DxfPath path;
    for (size_t i = 0; i < vertices.size(); ++i) {
        const Vector3d& from = vertices[i].at;
        path.points.push_back(from);
        if (i + 1 == vertices.size() || vertices[i].bulge == 0) {
            continue;
        }
        const CircularArc arc{{from.x(), from.y()},
                              {vertices[i + 1].at.x(), vertices[i + 1].at.y()},
                              4 * std::atan(vertices[i].bulge)};
        const size_t steps = steps_for(arc.sweep);
        path.curve_ends.insert(path.curve_ends.end(), {path.points.size() - 1, path.points.size() - 1 + steps});
        for (size_t step = 1; step < steps; ++step) {
            const Point p = arc.at(ratio(step, steps)).position;
            path.points.emplace_back(p.x, p.y, from.z());
        }
        if (path.points.size() > most_points) {
            throw Error(Code::too_many_points, most_points);
        }
    }
    const Eigen::Affine3d to_world = in_space ? Eigen::Affine3d::Identity() : entity.to_world();
    for (Vector3d& p : path.points) {
        p = to_world * p;
    }
    return path;
}

class SplineSampler {
public:
    SplineSampler(BSpline spline, Vertices control) : spline_(std::move(spline)), control_(std::move(control)) {}

    // A knot as multiple as the degree may be a corner, so it gets a point.
    [[nodiscard]] DxfPath path() const {
        const std::vector<double>& knots = spline_.knots;
        DxfPath path{{at(spline_.start())}, {0}};
        std::vector<double> breaks{spline_.start()};
        for (size_t i = spline_.degree + 1; i <= control_.size(); ++i) {
            if (knots[i] == breaks.back()) {
                continue;
            }
            breaks.push_back(knots[i]);
            if (knots[i] == spline_.end() || knots[i + spline_.degree - 1] == knots[i]) {
                add_stretch(breaks, path);
                breaks = {knots[i]};
            }
        }
        return path;
    }

private:
    [[nodiscard]] Vector3d at(double t) const {
        const Basis basis = spline_.basis(t);
        Vector3d sum = Vector3d::Zero();
        double total = 0;
        for (size_t j = 0; j <= spline_.degree; ++j) {
            const double weight =
                basis.values[j] * (spline_.weights.empty() ? 1.0 : spline_.weights[basis.first + j]);
            sum += weight * (control_[basis.first + j] - control_[0]);
            total += weight;
        }
        return control_[0] + sum / total;
    }

    // Points even in a measure of length and of sag, so that their spacing varies smoothly.
    void add_stretch(std::span<const double> breaks, DxfPath& path) const {
        const size_t fine = spline_.degree == 1 ? 1 : std::clamp<size_t>(4000 / control_.size(), 2, 200);
        std::vector<double> t{breaks[0]};
        Vertices dense{at(breaks[0])};
        for (size_t i = 1; i < breaks.size(); ++i) {
            for (size_t step = 1; step <= fine; ++step) {
                t.push_back(std::lerp(breaks[i - 1], breaks[i], ratio(step, fine)));
                dense.push_back(at(t.back()));
            }
        }
        double length = 0;
        std::vector<double> measure{0};
        for (size_t i = 1; i < dense.size(); ++i) {
            length += (dense[i] - dense[i - 1]).norm();
        }
        for (size_t i = 1; i < dense.size(); ++i) {
            const size_t middle = std::min(i, dense.size() - 2);
            const Vector3d a = dense[middle] - dense[std::max<size_t>(middle, 1) - 1];
            const Vector3d b = dense[middle + 1] - dense[middle];
            const double curvature = 2 * std::atan2(a.cross(b).norm(), a.dot(b)) / (a.norm() + b.norm());
            const double step = (dense[i] - dense[i - 1]).norm();
            measure.push_back(measure.back() + step / length * std::pow(1 + square(curvature * length), 0.25));
        }
        const double wanted =
            spline_.degree == 1 || !(measure.back() > 0) ? 1 : std::min(2000.0, 100 * measure.back());
        const auto count = static_cast<size_t>(
            std::max(1.0, wanted * std::min(1.0, 2 * static_cast<double>(breaks.size() + spline_.degree) /
                                                     static_cast<double>(control_.size()))));
        for (size_t k = 1; k < count; ++k) {
            const double value = measure.back() * ratio(k, count);
            const size_t i = interval_at(measure, value);
            path.points.push_back(
                at(std::lerp(t[i], t[i + 1], (value - measure[i]) / (measure[i + 1] - measure[i]))));
        }
        if (spline_.degree > 1) {
            path.curve_ends.push_back(path.points.size());
        }
        path.points.push_back(dense.back());
        if (path.points.size() > most_points) {
            throw Error(Code::too_many_points, most_points);
        }
    }

    BSpline spline_;
    Vertices control_;
};

DxfPath spline_path(const DxfEntity& entity) {
    Vertices control = vertices_of(entity, 10);
    const bool closed = (entity.flags(70) & 3U) != 0;
    if (control.empty()) {
        DxfPath path{vertices_of(entity, 11), {}, true};
        if (closed && !path.points.empty() && path.points.front() != path.points.back()) {
            path.points.push_back(path.points.front());
        }
        return path;
    }
    BSpline spline{entity.flags(71), numbers_of(entity, 40), {}, numbers_of(entity, 41)};
    std::vector<double>& knots = spline.knots;
    const size_t degree = spline.degree;
    const size_t count = control.size();
    if (degree < 1 || degree > highest_degree || count <= degree ||
        (!spline.weights.empty() && spline.weights.size() != count)) {
        throw malformed(entity);
    }
    // A periodic spline may give just one period of its knots and control points.
    if (closed && knots.size() == count + 1) {
        const double period = knots.back() - knots.front();
        for (size_t i = 0; i < degree; ++i) {
            knots.push_back(knots[knots.size() - count] + period);
            knots.insert(knots.begin(), knots[count - 1] - period);
            control.push_back(control[i]);
            if (!spline.weights.empty()) {
                spline.weights.push_back(spline.weights[i]);
            }
        }
    }
    if (knots.size() != control.size() + degree + 1 || !std::is_sorted(knots.begin(), knots.end()) ||
        !(spline.start() < spline.end()) || !std::isfinite(knots.back() - knots.front()) ||
        std::any_of(spline.weights.begin(), spline.weights.end(), [](double weight) { return weight <= 0; })) {
        throw malformed(entity);
    }
    return SplineSampler(std::move(spline), std::move(control)).path();
}

} // namespace

double DxfEntity::number(int code, double otherwise) const {
    const auto found = std::find_if(groups.begin(), groups.end(),
                                    [&](const DxfGroup& group) { return group.code == code || group.code == 0; });
    return found != groups.end() && found->code == code ? found->number : otherwise;
}

unsigned DxfEntity::flags(int code) const {
    return static_cast<unsigned>(std::clamp(number(code), 0.0, 65535.0));
}

std::string_view DxfEntity::text(int code) const {
    const auto found =
        std::find_if(groups.begin(), groups.end(), [&](const DxfGroup& group) { return group.code == code; });
    return found != groups.end() ? found->text : std::string_view();
}

Vector3d DxfEntity::point(int x_code) const {
    return {number(x_code), number(x_code + 10), number(x_code + 20)};
}

// The DXF reference's "arbitrary axis algorithm".
Eigen::Affine3d DxfEntity::to_world() const {
    const Vector3d z = Vector3d(number(210), number(220), number(230, 1)).normalized();
    const bool near_pole = std::abs(z.x()) < 1.0 / 64 && std::abs(z.y()) < 1.0 / 64;
    const Vector3d x = (near_pole ? Vector3d::UnitY() : Vector3d::UnitZ()).cross(z).normalized();
    Eigen::Affine3d frame = Eigen::Affine3d::Identity();
    frame.linear() << x, z.cross(x), z;
    return frame;
}

std::optional<DxfPath> path_of(const DxfEntity& entity) {
    const std::string_view type = entity.type;
    if (type == "LINE") {
        return DxfPath{{entity.point(10), entity.point(11)}};
    }
    if (type == "POINT") {
        return DxfPath{{entity.point(10)}};
    }
    if (type == "ARC" || type == "CIRCLE") {
        const Eigen::Affine3d frame = entity.to_world();
        const double radius = entity.number(40);
        return elliptic_path(frame * entity.point(10), radius * frame.linear().col(0),
                             radius * frame.linear().col(1), radians(entity.number(50)), radians(entity.number(51)),
                             1);
    }
    if (type == "ELLIPSE") {
        const Vector3d normal = entity.to_world().linear().col(2);
        return elliptic_path(entity.point(10), entity.point(11),
                             entity.number(40, 1) * normal.cross(entity.point(11)), entity.number(41),
                             entity.number(42), 2);
    }
    if (type == "LWPOLYLINE" || type == "POLYLINE") {
        return polyline_path(entity);
    }
    return type == "SPLINE" ? std::optional(spline_path(entity)) : std::nullopt;
}

} // namespace batten
