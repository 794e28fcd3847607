#include "core/model/shape/shape.h"

#include "core/model/scans/scan_edits.h"
#include "core/model/shape/feet.h"
#include "core/model/shape/following.h"
#include "core/model/shape/spline_path.h"
#include "core/model/spline_edits.h"

namespace batten {
namespace {

// In chords. Two curves that each keep this near to a third still agree with each other.
constexpr double following_accuracy = 0.4 * shape_agreement;

// A curve that is made must not take a point out of its tolerance, nor leave an anchor.
std::vector<Narrows> narrows_of(const Section& section, double accuracy) {
    const Band band = promises_or_none(section).band;
    std::vector<Narrows> narrows;
    for (size_t i = 0; i < band.size(); ++i) {
        const double left = band[i].limit - distance(section.working[i], section.measured.points[i]);
        if (band[i].anchored || std::abs(left) < 2 * accuracy) {
            narrows.push_back({section.working[i], band[i].anchored ? 0.0 : left / 2});
        }
    }
    return narrows;
}

double distance_of_views(const Section& section) {
    return projected(section.spline.value(), section.working_profile()).max_deviation;
}

} // namespace

const LeanSpline* leading_spline(const Section& section) {
    return section.spline && !section.spline_differs ? &*section.spline : recovered_curve(section);
}

LeanSpline shape_spline(const Section& section, const JobControl& control) {
    const LeanSpline* leading = leading_spline(section);
    return leading != nullptr ? *leading : shape_spline(section, section.fit.degree, {}, control);
}

LeanSpline shape_spline(const Section& section, size_t degree, std::optional<Length> accuracy,
                        const JobControl& control) {
    require_order(section);
    validate(FitSettings{degree, {}});
    const LeanSpline* leading = leading_spline(section);
    if (leading != nullptr && highest_piece_degree(*leading) <= degree) {
        return *leading;
    }
    const Profile profile = section.working_profile();
    Following how{degree, accuracy_on(profile, {.accuracy = accuracy}, following_accuracy), {}};
    how.narrows = narrows_of(section, how.accuracy);
    return leading != nullptr ? converted_spline(*leading, profile, how, control)
                              : following_spline(profile, how, control);
}

Contour shape_contour(const Section& section, const JobControl& control) {
    require_order(section);
    const LeanSpline* leading = leading_spline(section);
    const Profile profile = section.working_profile();
    return leading != nullptr ? contour_from_seam(*leading, profile) : make_contour(profile, {}, control);
}

SplineAssessment assess_shape(const Section& section, const LeanSpline& spline) {
    if (section.spline_edited && !section.spline_differs) {
        return assess(spline, promises_or_none(section));
    }
    SplineAssessment assessment = assess(spline, without_demands(promises_or_none(section)));
    assessment.outside.clear();
    assessment.off_anchor.clear();
    return assessment;
}

size_t uncounted_sign_changes(std::span<const double> curvatures, size_t counted) {
    // Less is the rounding of a straight stretch.
    constexpr double least_bend = dead_band / 100;
    return std::max(counted, find_inflections(curvatures, least_bend).size()) - counted;
}

size_t uncounted_sign_changes(const SplineAssessment& assessment, double chord) {
    std::vector<double> curvatures;
    curvatures.reserve(assessment.samples.size());
    for (const SplineSample& sample : assessment.samples) {
        curvatures.push_back(chord * sample.curvature);
    }
    return uncounted_sign_changes(curvatures, assessment.inflections);
}

CurveCounts shape_counts(const Section& section) {
    const Profile profile = section.working_profile();
    const double chord = chord_of(profile);
    const LeanSpline* spline = leading_spline(section);
    if (spline == nullptr) {
        const Fairness waves = measure_fairness(profile);
        std::vector<double> curvatures = convex_curvatures(profile);
        std::ranges::transform(curvatures, curvatures.begin(), [chord](double k) { return chord * k; });
        return {waves.inflections, waves.extrema, uncounted_sign_changes(curvatures, waves.inflections)};
    }
    const SplineAssessment found = assessed_alone(*spline, chord);
    return {found.inflections, found.extrema, uncounted_sign_changes(found, chord)};
}

void check_views(Section& section) {
    section.spline_differs =
        section.spline && distance_of_views(section) > shape_agreement * chord_of(section.working_profile());
}

Diagnostic two_shapes_note(const Section& section) {
    return Diagnostic(Code::project_has_two_shapes, length_text(distance_of_views(section), section.measured.unit));
}

void keep_points(Section& section) {
    if (section.spline_differs) {
        drop_spline(section);
    }
}

void keep_spline(Section& section) {
    if (section.spline_differs) {
        let_spline_lead(section, section.spline.value());
    }
}

} // namespace batten
