#include "ui/derived/spline_study.h"
#include "ui/support/text.h"

#include <algorithm>

namespace batten::ui {

SplineStudy study_spline(const LeanSpline& spline, const Promises& promises) {
    SplineStudy study{assess(spline, promises), spline.control_points(), spline.periodic};
    study.broken = broken_promises(study.assessment);
    const auto along = [&](SplinePlace place) {
        const BSpline& piece = spline.pieces[place.piece];
        return static_cast<double>(place.piece) + (place.t - piece.start()) / (piece.end() - piece.start());
    };
    // Noise puts a few feet out of order.
    std::vector<double> feet;
    std::ranges::transform(study.assessment.places, std::back_inserter(feet), along);
    std::ranges::sort(feet);
    std::vector<double> curvatures;
    for (const SplineSample& sample : study.assessment.samples) {
        const double at = along(sample.place);
        const auto after = std::upper_bound(feet.begin() + 1, feet.end() - 1, at);
        const double share =
            *after > after[-1] ? std::clamp((at - after[-1]) / (*after - after[-1]), 0.0, 1.0) : 0.0;
        study.places.push_back(static_cast<double>(after - feet.begin() - 1) + share);
        curvatures.push_back(sample.curvature);
    }
    study.uncounted_crossings = crossings_beyond(curvatures, promises.axes.chord, study.assessment.inflections);
    return study;
}

QString spline_summary(const SplineStudy& study, const Scene& scene) {
    const SplineAssessment& a = study.assessment;
    return Ui::tr("%1 control points · inflections %2 · extrema %3 · deviation %4")
               .arg(a.control_points)
               .arg(a.inflections)
               .arg(a.extrema)
               .arg(scene.length_text(a.max_deviation)) +
           " · " + verdict_text(a.outside.size());
}

} // namespace batten::ui
