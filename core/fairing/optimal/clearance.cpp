#include "core/fairing/optimal/clearance.h"

#include "core/geometry/polyline.h"

namespace batten::optimal {
namespace {

constexpr double thickness_kept = 0.35;

} // namespace

Clearance::Clearance(const MoveProblem& problem) : problem_(problem) {
    const Points& p = problem.base.points;
    const std::vector<double> arc = arc_lengths(p);
    const double widest = std::max(*std::max_element(problem.upper.begin(), problem.upper.end()),
                                   -*std::min_element(problem.lower.begin(), problem.lower.end()));
    const double reach = 4 * widest * problem.scale;
    const double side = convex_side(problem.base);
    for (size_t i = 0; i < p.size(); ++i) {
        double nearest = reach;
        std::optional<Facing> facing;
        const Point forward = p[std::min(i + 1, p.size() - 1)] - p[std::max<size_t>(i, 1) - 1];
        for (size_t j = 0; j + 1 < p.size() && problem.lower[i] < problem.upper[i]; ++j) {
            if (std::min(p[j].x, p[j + 1].x) > p[i].x + nearest ||
                std::max(p[j].x, p[j + 1].x) < p[i].x - nearest || dot(p[j + 1] - p[j], forward) >= 0) {
                continue;
            }
            const double share = foot_on_segment(p[i], p[j], p[j + 1]);
            const Point offset = p[i] - mix(p[j], p[j + 1], share);
            if (norm(offset) < nearest &&
                std::abs(std::lerp(arc[j], arc[j + 1], share) - arc[i]) > 2 * norm(offset) + reach / 4) {
                nearest = norm(offset);
                const Point left = left_of(unit(p[j + 1] - p[j]));
                // An airfoil knows its inside, so sides that were measured crossed are drawn apart.
                const Point away = (problem.base.is_airfoil() ? side : sign_of(dot(offset, left))) * left;
                facing = Facing{i, j, share, away, thickness_kept * std::abs(dot(offset, away))};
            }
        }
        if (facing) {
            facings_.push_back(*facing);
        }
    }
}

void Clearance::narrow(const Moves& moves, Moves& lower, Moves& upper) const {
    if (facings_.empty()) {
        return;
    }
    const Points p = problem_.points_at(moves);
    for (const auto& [i, j, share, away, least_gap] : facings_) {
        const double spare = (dot(p[i] - mix(p[j], p[j + 1], share), away) - least_gap) / 2;
        const double opening = problem_.scale * dot(problem_.directions[i], away);
        if (opening > 0) {
            lower[i] = std::clamp(moves[i] - spare / opening, lower[i], upper[i]);
        } else if (opening < 0) {
            upper[i] = std::clamp(moves[i] - spare / opening, lower[i], upper[i]);
        }
    }
}

} // namespace batten::optimal
