#include "core/contour/nose_peak.h"

#include "core/contour/fair_stretch.h"
#include "core/geometry/curvature.h"
#include "core/geometry/polyline.h"

namespace batten {

std::optional<double> nose_peak(const Profile& profile, const JobControl& control) {
    constexpr size_t most_nose_points = 60;
    // The contour at the peak hardly feels the points beyond these.
    constexpr size_t reach = 4;
    const std::vector<size_t> near = nose_points(profile);
    if (near.empty() || near.size() > most_nose_points) {
        return std::nullopt;
    }
    const Points& p = profile.points;
    const size_t sharpest = std::ranges::max(near, {}, [&](size_t i) { return peak_curvature(p, {&i, 1}); });
    const IndexRange range{sharpest - std::min(sharpest, reach), std::min(sharpest + reach, p.size() - 1)};
    if (std::ranges::any_of(profile.corners, [&](size_t corner) { return range.contains(corner); })) {
        return std::nullopt;
    }
    const FairStretch stretch = fair_stretch(chord_frame(profile).to_local(slice(p, range)), control);
    double peak = 0;
    for (const ClothoidSpan& span : stretch.spans) {
        peak = std::max({peak, std::ranges::max(span.curvatures), -std::ranges::min(span.curvatures)});
    }
    return stretch.failed_span ? std::nullopt : std::optional(peak);
}

} // namespace batten
