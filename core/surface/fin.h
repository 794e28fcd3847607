#pragma once

#include "core/geometry/bspline.h"
#include "core/geometry/profile.h"
#include "core/job_control.h"
#include "core/surface/space.h"

#include <optional>

namespace batten {

inline constexpr size_t most_fin_stations = 200;

/// The parameter of a fin's nose.
inline constexpr double fin_nose = 0.5;

/// A clamped B-spline surface in millimetres, in the fin's own axes. Its second parameter is the span itself, so
/// every cut is a plane spline. The first runs anticlockwise from 0 at the trailing edge to 1 there again.
struct Fin {
    size_t degree = 5;
    std::vector<double> knots;
    size_t span_degree = 1;
    std::vector<double> span_knots;
    /// The x and y of the control points, a row for each control point along the span.
    std::vector<Points> rows;
    /// The spans of the sections that it was made from.
    std::vector<double> stations;

    [[nodiscard]] double root() const { return span_knots.front(); }
    [[nodiscard]] double tip() const { return span_knots.back(); }
    /// The z of a row's control points.
    [[nodiscard]] double row_span(size_t row) const;
    /// Whether a base joins the two ends of its cuts.
    [[nodiscard]] bool is_blunt() const { return rows.front().front() != rows.front().back(); }
    /// The spans between root and tip at which the surface may have an edge, ascending.
    [[nodiscard]] std::vector<double> creases() const;
    /// Its parts from each crease or end to the next.
    [[nodiscard]] std::vector<Fin> panels() const;
    [[nodiscard]] BSpline row(size_t number) const { return {degree, knots, rows[number], {}}; }
    [[nodiscard]] BSpline cut(double span) const;
    /// The upper side, the lower side and any base of a cut or a row, each starting where the one before it ends.
    [[nodiscard]] std::vector<BSpline> sides_of(const BSpline& curve) const;

    friend bool operator==(const Fin&, const Fin&) = default;
};

/// Whether its degrees, knots and rows fit together.
bool is_sound(const Fin& fin);

/// A span at which a cut crosses itself or turns inside out. It looks at the stations first, and then at eight cuts
/// between any two knots, as polygons of some 600 points.
std::optional<double> find_self_crossing(const Fin& fin, const JobControl& control = {});

/// From (0, 0) at a cut's nose to (1, 0) in the middle of its trailing edge.
Frame cut_frame(const BSpline& cut);

/// Ascending parameters of a cut, about `count` of them, with its ends, its nose and its knots among them.
std::vector<double> cut_parameters(std::span<const double> knots, size_t count);

/// What a drawing gives for a section, in millimetres.
struct CutFigures {
    double span = 0;
    Point nose;
    double chord = 0;
    /// Of the line from the nose to the trailing edge; nose up.
    double twist_degrees = 0;
    double thickness = 0;
};

CutFigures figures_of(const BSpline& cut, double span);

/// A `FinCut` has its points at the `cut_parameters` of this count.
inline constexpr size_t fin_cut_samples = 500;

struct FinCut {
    CutFigures figures;
    BSpline curve;
    /// Points along the curve, in millimetres, with its own curvature at each: in 1/mm, positive where it is
    /// convex.
    Profile profile;
    std::vector<double> curvatures;
    size_t inflections = 0;
    size_t extrema = 0;
};

/// Takes well under a millisecond. Throws Error for a span outside the fin.
FinCut cut_at(const Fin& fin, double span);

} // namespace batten
