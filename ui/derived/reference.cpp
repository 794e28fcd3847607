#include "ui/derived/reference.h"

#include "core/analysis/pressure.h"
#include "core/geometry/stretches.h"
#include "ui/support/text.h"

namespace batten::ui {
namespace {

// Two airfoils that are given along x keep their angles to it, whichever points are taken for their noses.
Frame overlay_frame(const Profile& profile) {
    return profile.is_airfoil() ? wind_frame(profile) : chord_frame(profile);
}

} // namespace

Reference::Reference(const Profile& given, const Profile& current, const Baseline& baseline)
    : profile(given.with_points(overlay_frame(current).to_world(overlay_frame(given).to_local(given.points)))) {
    const std::vector<double> along = abscissa_of(profile, baseline.axis);
    const std::vector<double> curvatures = convex_curvatures(profile);
    for (size_t i = 0; i < along.size(); ++i) {
        if (is_smooth_at(profile, i)) {
            curvature_along.push_back({along[i], curvatures[i]});
            curvature_chordwise.push_back({baseline.axes.frame.to_local(profile.points[i]).x, curvatures[i]});
        }
    }
}

QString Reference::name() const {
    return qs(profile.name).left(24);
}

} // namespace batten::ui
