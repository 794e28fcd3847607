#pragma once

#include "core/analysis/location_areas.h"
#include "core/contour/contour.h"
#include "core/job_control.h"

namespace batten {

/// Where a curve can lie on one span, given the tangents and curvatures that the fair contour assigns to its ends.
/// What does not exist on a span is empty: triangles at an inflection, the monotone area at an extremum.
struct SpanAnalysis {
    CurvePoint start;
    CurvePoint end;
    /// An end span has one neighbouring chord; the assigned tangent stands in for the other.
    std::optional<LocationTriangle> chord_triangle;
    std::optional<LocationTriangle> tangent_triangle;
    std::optional<ArcArea> monotone_area;

    /// h, δ, H and Hᵗ.
    double chord = 0;
    std::optional<double> area_width;
    std::optional<double> chord_height;
    std::optional<double> tangent_height;
    /// Δ and Δᵗ: how far a convex curve in each triangle can be from a monotone curve.
    std::optional<double> chord_error;
    std::optional<double> tangent_error;
    /// f: the greatest distance from the contour to the farther boundary of the monotone area.
    std::optional<double> deflection;

    /// The bound that inserting points drives down: Δᵗ, or else Hᵗ, or else the height of the S-shaped span.
    [[nodiscard]] double error_bound() const;
};

SpanAnalysis analyse_span(const CurvePoint& start, const CurvePoint& end, std::optional<Point> before = {},
                          std::optional<Point> after = {});

/// The table for every span of `guide`, the fair contour, with the deflections of `contour`, which may be of any
/// kind.
std::vector<SpanAnalysis> span_table(const Contour& guide, const Contour& contour, const JobControl& control = {});

struct Refinement : EditedProfile {
    /// The largest error bound that is left.
    double error_bound = 0;
};

/// Inserts points on the guide, which lies inside every area, until each span's error bound is at most `bound`.
/// Throws Error if that takes more points than a contour may have.
Refinement insert_points(const Contour& guide, double bound, const JobControl& control = {});

} // namespace batten
