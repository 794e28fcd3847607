#include "core/analysis/monotone_sections.h"

#include "core/geometry/polyline.h"

namespace batten {

std::vector<MonotoneSection> monotone_sections(const Profile& profile) {
    const std::vector<double> k = convex_curvatures(profile);
    const double band = dead_band / chord_of(profile);
    std::vector<MonotoneSection> sections;
    for (const IndexRange range : split_at(k.size(), find_extrema(k, band))) {
        const double change = k[range.last] - k[range.first];
        const Trend direction = change > 0 ? Trend::rising : Trend::falling;
        sections.push_back({range, std::abs(change) > band ? direction : Trend::constant});
    }
    return sections;
}

} // namespace batten
