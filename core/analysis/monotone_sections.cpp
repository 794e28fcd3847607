#include "core/analysis/monotone_sections.h"

#include "core/geometry/polyline.h"
#include "core/geometry/stretches.h"

namespace batten {

std::vector<MonotoneSection> monotone_sections(const Profile& profile) {
    const std::vector<double> all = convex_curvatures(profile);
    const double band = dead_band / chord_of(profile);
    std::vector<MonotoneSection> sections;
    for (const IndexRange stretch : split_at(all.size(), profile.corners)) {
        std::vector<double> k(&all[stretch.first], &all[stretch.last] + 1);
        // A corner's entry may belong to the stretch beyond it.
        k.front() = is_smooth_at(profile, stretch.first) ? k.front() : k[1];
        k.back() = is_smooth_at(profile, stretch.last) ? k.back() : k[k.size() - 2];
        for (const IndexRange range : split_at(k.size(), find_extrema(k, band))) {
            const double change = k[range.last] - k[range.first];
            const Trend direction = change > 0 ? Trend::rising : Trend::falling;
            sections.push_back({{stretch.first + range.first, stretch.first + range.last},
                                std::abs(change) > band ? direction : Trend::constant});
        }
    }
    return sections;
}

} // namespace batten
