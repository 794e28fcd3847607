#include "core/fairing/optimal/symmetry.h"

namespace batten::optimal {

std::optional<Mirror> Mirror::for_request(const FairingRequest& request, const Profile& start) {
    const bool wanted = request.settings.make_symmetric;
    if (!start.is_airfoil()) {
        if (wanted) {
            throw Error(Code::needs_airfoil);
        }
        return std::nullopt;
    }
    if (!wanted && asymmetry(start) > symmetry_rounding) {
        return std::nullopt;
    }
    const Points& p = start.points;
    const Point nose = (p[p.size() / 2] + p[(p.size() - 1) / 2]) / 2;
    const Mirror mirror(Frame{nose, unit(trailing_edge(p) - nose)});
    const double slack = 2 * symmetry_rounding * chord_of(start);
    for (size_t i = 0; 2 * i < p.size(); ++i) {
        const size_t j = p.size() - 1 - i;
        const Leeway& a = request.band[i];
        const Leeway& b = request.band[j];
        double room = 2 * std::min(a.limit, b.limit);
        if (a.anchored || b.anchored) {
            room = (a.anchored ? 0.0 : a.limit) + (b.anchored ? 0.0 : b.limit);
        }
        if (!(distance(p[i], mirror.image(p[j])) <= room + slack)) {
            throw Error(a.anchored && b.anchored ? Code::symmetry_anchored : Code::symmetry_out_of_reach, i + 1,
                        j + 1);
        }
    }
    return mirror;
}

Point Mirror::image(Point p) const {
    const Point normal = left_of(axis_.axis);
    return p - 2 * dot(p - axis_.origin, normal) * normal;
}

void Mirror::pair_up(Points& points, Band& band) const {
    const Points given = points;
    enforce(points, band);
    for (size_t i = 0; 2 * i < points.size(); ++i) {
        const size_t j = points.size() - 1 - i;
        const double left =
            std::min(band[i].limit - distance(points[i], given[i]), band[j].limit - distance(points[j], given[j]));
        band[i].limit = band[j].limit = band[i].anchored || band[j].anchored || i == j ? 0.0 : std::max(0.0, left);
    }
}

void Mirror::enforce(Points& points, const Band& band) const {
    for (size_t i = 0; 2 * i < points.size(); ++i) {
        const size_t j = points.size() - 1 - i;
        if (!band[i].anchored) {
            points[i] = band[j].anchored ? image(points[j]) : (points[i] + image(points[j])) / 2;
        }
        if (!band[j].anchored && i != j) {
            points[j] = image(points[i]);
        }
    }
}

} // namespace batten::optimal
