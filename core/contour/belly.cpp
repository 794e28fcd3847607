#include "core/contour/belly.h"

#include "core/geometry/polyline.h"

namespace batten {

std::optional<Belly> doubtful_belly(std::span<const BSpline> curve, const Profile& profile) {
    // As shares of the outline's size.
    constexpr double deepest_usual = 0.008;
    constexpr double shortest_with_room = 0.02;
    constexpr size_t samples_a_piece = 120;
    const Points& p = profile.points;
    const double size = bounding_box(p).diagonal();
    const auto is_long = [&](Point a, Point b) { return distance(a, b) > shortest_with_room * size; };
    if (std::ranges::adjacent_find(p, is_long) == p.end()) {
        return std::nullopt;
    }
    const size_t spans = p.size() - 1;
    Belly deepest{0, deepest_usual * size};
    size_t last_near = 0;
    for (const BSpline& piece : curve) {
        for (size_t i = 1; i < samples_a_piece && piece.degree > 1; ++i) {
            const Point sample = piece.at(std::lerp(piece.start(), piece.end(), ratio(i, samples_a_piece)));
            // The search starts where the last sample was, and ends at the first span that is near enough.
            Belly nearest{0, std::numeric_limits<double>::infinity()};
            for (size_t step = 0; step < spans && nearest.depth > deepest.depth; ++step) {
                const size_t span = (last_near + step) % spans;
                const double away = distance_to_segment(sample, p[span], p[span + 1]);
                nearest = away < nearest.depth ? Belly{span, away} : nearest;
            }
            last_near = nearest.span;
            deepest = nearest.depth > deepest.depth ? nearest : deepest;
        }
    }
    return deepest.depth > deepest_usual * size ? std::optional(deepest) : std::nullopt;
}

} // namespace batten
