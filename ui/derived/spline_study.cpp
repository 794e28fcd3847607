#include "ui/derived/spline_study.h"

#include "core/geometry/polyline.h"
#include "core/model/shape/deflection.h"
#include "core/model/shape/shape.h"

#include <algorithm>

namespace batten::ui {
namespace {

std::vector<double> places_among_points(const LeanSpline& spline, const SplineAssessment& assessment) {
    const auto along = [&](SplinePlace place) {
        const BSpline& piece = spline.pieces[place.piece];
        return static_cast<double>(place.piece) + (place.t - piece.start()) / (piece.end() - piece.start());
    };
    // Noise puts a few feet out of order.
    std::vector<double> feet;
    std::ranges::transform(assessment.places, std::back_inserter(feet), along);
    std::ranges::sort(feet);
    std::vector<double> places;
    for (const SplineSample& sample : assessment.samples) {
        const double at = along(sample.place);
        const auto after = std::upper_bound(feet.begin() + 1, feet.end() - 1, at);
        const double share =
            *after > after[-1] ? std::clamp((at - after[-1]) / (*after - after[-1]), 0.0, 1.0) : 0.0;
        places.push_back(static_cast<double>(after - feet.begin() - 1) + share);
    }
    return places;
}

// Samples are spread evenly, so the line through them would cut across a sharp bend.
void fill_bends(std::vector<SplineSample>& samples, const LeanSpline& spline, double allowed_sag) {
    constexpr double most_parts = 32;
    std::vector<SplineSample> filled{samples.front()};
    for (size_t i = 1; i < samples.size(); ++i) {
        const auto [a, b] = std::pair(samples[i - 1], samples[i]);
        const double bend = std::max(std::abs(a.curvature), std::abs(b.curvature));
        const double sag = a.place.piece == b.place.piece ? bend * square(distance(a.position, b.position)) / 8 : 0;
        const auto parts = static_cast<size_t>(std::min(most_parts, std::ceil(std::sqrt(sag / allowed_sag))));
        for (size_t part = 1; part < parts; ++part) {
            const double share = ratio(part, parts);
            const double t = std::lerp(a.place.t, b.place.t, share);
            filled.push_back({{a.place.piece, t},
                              spline.pieces[a.place.piece].at(t),
                              unit(mix(a.outwards, b.outwards, share)),
                              std::lerp(a.curvature, b.curvature, share)});
        }
        filled.push_back(b);
    }
    samples = std::move(filled);
}

// Piece by piece, since the curvature jumps at a corner.
void mark_stretches(SplineStudy& study, double band) {
    const std::vector<SplineSample>& samples = study.assessment.samples;
    for (size_t first = 0, end = 0; first < samples.size(); first = end) {
        while (end < samples.size() && samples[end].place.piece == samples[first].place.piece) {
            ++end;
        }
        const auto k = std::span<const double>(study.curvatures).subspan(first, end - first);
        for (const IndexRange range : split_at(k.size(), find_extrema(k, band))) {
            const double change = k[range.last] - k[range.first];
            const Trend direction = change > 0 ? Trend::rising : Trend::falling;
            study.monotone.push_back(
                {{first + range.first,
                  std::min(first + range.last + (range.last + 1 == k.size() ? 1 : 0), samples.size() - 1)},
                 std::abs(change) > band ? direction : Trend::constant});
        }
        for (const IndexRange range : find_inflections(k, band)) {
            study.inflections.push_back({first + range.first, first + range.last});
        }
    }
}

} // namespace

std::shared_ptr<const SplineStudy> study_shape(const Section& section, const JobControl& control) {
    const LeanSpline spline = shape_spline(section, control);
    const double chord = chord_of(section.measured);
    SplineStudy study{assess_shape(section, spline), spline.control_points(), spline.periodic};
    fill_bends(study.assessment.samples, spline, shape_agreement / 25 * chord);
    for (const SplineSample& sample : study.assessment.samples) {
        study.curve.push_back(sample.position);
        study.curvatures.push_back(sample.curvature);
    }
    mark_stretches(study, dead_band / chord);
    study.places = places_among_points(spline, study.assessment);
    study.broken =
        section.spline_edited && !section.spline_differs ? broken_promises(study.assessment) : Diagnostics();
    study.uncounted_crossings = uncounted_sign_changes(study.assessment, chord);
    if (section.spline_differs) {
        Section other = section;
        keep_spline(other);
        study.second_curve = study_shape(other, control)->curve;
    }
    return std::make_shared<const SplineStudy>(std::move(study));
}

FlownStudy study_flown(const Section& section, const JobControl& control) {
    const Section flown = deflected(section, control);
    return {study_shape(flown, control), flown.measured.holes,
            section.deflection.is_set() ? hinge_point(section, control) : Point{}};
}

} // namespace batten::ui
