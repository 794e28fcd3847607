#pragma once

#include "core/analysis/monotone_sections.h"
#include "core/model/spline_edits.h"

#include <memory>
#include <vector>

namespace batten::ui {

/// What the views show of a section's shape: its spline, whether that leads or follows the points.
struct SplineStudy {
    SplineAssessment assessment;
    Points polygon;
    bool periodic = false;
    /// The samples' positions and curvatures, and the stretches of them that are marked.
    Points curve;
    std::vector<double> curvatures;
    std::vector<MonotoneSection> monotone;
    std::vector<IndexRange> inflections;
    /// Each sample's place among the measured points, as the number of its span and the share of that.
    std::vector<double> places;
    /// What an edit by hand has broken.
    Diagnostics broken;
    size_t uncounted_crossings = 0;
    /// The other shape of a project that has two.
    Points second_curve;
};

/// Throws Error for points in no order.
std::shared_ptr<const SplineStudy> study_shape(const Section& section, const JobControl& control = {});

/// The shape with its deflection, as it is exported.
struct FlownStudy {
    std::shared_ptr<const SplineStudy> shape;
    Holes holes;
    Point hinge;
};

/// Throws Error.
FlownStudy study_flown(const Section& section, const JobControl& control = {});

} // namespace batten::ui
