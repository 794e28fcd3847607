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
    const Frame axis = symmetry_axis(p);
    const double slack = 2 * symmetry_rounding * chord_of(start);
    for (size_t i = 0; 2 * i < p.size(); ++i) {
        const size_t j = p.size() - 1 - i;
        const Leeway& a = request.band[i];
        const Leeway& b = request.band[j];
        double room = 2 * std::min(a.limit, b.limit);
        if (a.anchored || b.anchored) {
            room = (a.anchored ? 0.0 : a.limit) + (b.anchored ? 0.0 : b.limit);
        }
        if (!(distance(p[i], axis.reflected(p[j])) <= room + slack)) {
            throw Error(a.anchored && b.anchored ? Code::symmetry_anchored : Code::symmetry_out_of_reach, i + 1,
                        j + 1);
        }
    }
    return Mirror(axis);
}

std::vector<PointDemand> on_both_sides(std::span<const PointDemand> demands) {
    std::vector<PointDemand> both;
    std::transform(demands.begin(), demands.end(), demands.rbegin(), std::back_inserter(both),
                   [](const PointDemand& own, const PointDemand& partner) {
                       return PointDemand{own.sign ? own.sign : partner.sign, own.monotone || partner.monotone};
                   });
    return both;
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
            points[i] =
                band[j].anchored ? axis_.reflected(points[j]) : (points[i] + axis_.reflected(points[j])) / 2;
        }
        if (!band[j].anchored && i != j) {
            points[j] = axis_.reflected(points[i]);
        }
    }
}

} // namespace batten::optimal
