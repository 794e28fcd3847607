#include "core/contour/belly.h"

#include "core/diagnostic.h"
#include "core/geometry/polyline.h"
#include "core/geometry/segment_index.h"

namespace batten {

std::optional<Belly> doubtful_belly(PointSpan curve, const Profile& profile) {
    // As a share of the outline's size.
    constexpr double deepest_usual = 0.006;
    const Points& p = profile.points;
    const double size = bounding_box(p).diagonal();
    const size_t spans = p.size() - 1;
    Belly deepest{0, deepest_usual * size};
    size_t last_near = 0;
    for (const Point sample : curve) {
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
    // A few points of a free curve may bend it as far as they like, if they are about evenly spread.
    const auto length = [&](size_t span) { return distance(p[span], p[span + 1]); };
    const size_t at = deepest.span;
    const bool is_meant =
        (!profile.is_airfoil() || profile.periodic) &&
        length(at) < 3 * std::min(length(at > 0 ? at - 1 : 0), length(std::min(at + 1, spans - 1)));
    return deepest.depth > deepest_usual * size && !is_meant ? std::optional(deepest) : std::nullopt;
}

void require_plausible(PointSpan curve, const Profile& profile, double allowance) {
    // As a share of a span: an arc that turns by over 140° rises higher.
    constexpr double highest_arc = 0.35;
    const Points& p = profile.points;
    std::vector<Segment> spans;
    for (size_t i = 1; i < p.size(); ++i) {
        spans.push_back({p[i - 1], p[i]});
    }
    const SegmentIndex index(spans);
    for (const Point sample : curve) {
        const size_t span = index.nearest(sample).segment;
        const auto [from, to] = spans[span];
        if (distance_to_segment(sample, from, to) > highest_arc * distance(from, to) + allowance) {
            throw Error(Code::curve_strays, span + 1, span + 2);
        }
    }
}

} // namespace batten
