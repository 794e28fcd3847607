#pragma once

#include "core/contour/contour.h"
#include "core/job_control.h"

namespace batten {

enum class ContourKind {
    /// Curvature continuous and piecewise linear in arc length, with no inflection or extremum the points do not
    /// force.
    fair,
    /// A cubic B-spline on chord length.
    bspline,
    /// Ellipse arcs with continuous curvature.
    conic,
    /// The convex Bézier contour, with continuous tangents.
    bezier,
    /// Tangent circular arcs whose radii follow the fair contour's.
    arcs,
    /// The base integral curve of degree 8 on each span that bends one way.
    integral
};

inline constexpr Names<ContourKind, 6> contour_kind_names{{{ContourKind::fair, "fair"},
                                                           {ContourKind::bspline, "bspline"},
                                                           {ContourKind::conic, "conic"},
                                                           {ContourKind::bezier, "bezier"},
                                                           {ContourKind::arcs, "arcs"},
                                                           {ContourKind::integral, "integral"}}};

inline constexpr size_t most_contour_points = 200'000;

struct ContourOptions {
    ContourKind kind = ContourKind::fair;
    /// `bspline`: take the tangents and curvatures that the fair contour assigns.
    bool assigned_tangents = false;
    /// `bezier`: keep handles of half a chord, as published, though they may inflect.
    bool half_chord_handles = false;
    /// `integral`: which solution to take on each span, the evenest first; the last one where there are fewer.
    size_t solution = 0;
    /// How far arcs or an exported spline may stray from the curve. By default 1e-5 chord and 5e-7 chord.
    std::optional<Length> accuracy;

    friend bool operator==(const ContourOptions&, const ContourOptions&) = default;
};

/// Throws Error, naming the span and the reason, where the kind cannot exist.
Contour make_contour(const Profile& profile, const ContourOptions& options = {}, const JobControl& control = {});

/// The options' accuracy in the profile's unit, or `default_chords` × chord. Throws Error below 1e-9 chord.
double accuracy_on(const Profile& profile, const ContourOptions& options, double default_chords);

} // namespace batten
