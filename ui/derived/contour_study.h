#pragma once

#include "core/contour/span_table.h"
#include "core/model/section.h"

namespace batten::ui {

/// Above this, the table of spans is not made, and the contour only on request.
inline constexpr size_t most_studied_points = 5000;

struct ContourCurve {
    ContourKind kind{};
    std::vector<ContourSample> samples;
    /// Each sample's place as the number of its span, and the share of that.
    std::vector<double> places;
    /// Positive where convex.
    std::vector<double> curvatures;
    Fairness fairness;
    size_t uncounted_crossings = 0;
};

struct SpanStudy {
    /// The contour along it.
    Points curve;
    /// The curvature has to turn on it, so no curve of monotone curvature can lie there.
    bool turns = false;
};

struct ContourStudy {
    /// The chosen kind, then the one compared with it.
    std::vector<ContourCurve> curves;
    std::vector<SpanAnalysis> table;
    std::vector<SpanStudy> spans;
    Diagnostics notes;
    size_t most_solutions = 0;
};

/// A kind of contour that does not exist is left out, with a note.
ContourStudy study_contour(const Profile& profile, const ContourOptions& options,
                           std::optional<ContourKind> compared, const JobControl& control);

} // namespace batten::ui
