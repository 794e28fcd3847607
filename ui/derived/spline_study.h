#pragma once

#include "core/model/spline_edits.h"
#include "ui/derived/scene.h"

#include <vector>

namespace batten::ui {

/// What the views show of a lean spline.
struct SplineStudy {
    SplineAssessment assessment;
    Points polygon;
    bool periodic = false;
    /// Each sample's place among the measured points, as the number of its span and the share of that.
    std::vector<double> places;
    Diagnostics broken;
    size_t uncounted_crossings = 0;
};

SplineStudy study_spline(const LeanSpline& spline, const Promises& promises);

QString spline_summary(const SplineStudy& study, const Scene& scene);

} // namespace batten::ui
