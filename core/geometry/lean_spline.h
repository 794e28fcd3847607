#pragma once

#include "core/geometry/bspline.h"

#include <functional>
#include <optional>

namespace batten {

inline constexpr size_t most_control_points = 2000;

/// A curve of few control points: one non-rational B-spline from each corner to the next, a straight edge being one
/// of degree 1. The pieces are clamped, and each starts where the one before it ends.
struct LeanSpline {
    std::vector<BSpline> pieces;
    /// There is one piece, which closes smoothly. It is not clamped: its last `degree` control points repeat the
    /// first.
    bool periodic = false;

    /// In order, with those that pieces share and those that repeat given once. These are the ones that edits name.
    [[nodiscard]] Points control_points() const;

    /// The image under an affine map.
    [[nodiscard]] LeanSpline mapped(const std::function<Point(Point)>& map) const;

    /// The same curve, run backwards.
    [[nodiscard]] LeanSpline reversed() const;

    friend bool operator==(const LeanSpline& a, const LeanSpline& b);
};

/// A place on a lean spline.
struct SplinePlace {
    size_t piece = 0;
    double t = 0;
};

/// Throws Error unless the spline is as its type describes, with a degree of 1, 3 or 5.
void validate(const LeanSpline& spline);

size_t highest_piece_degree(const LeanSpline& spline);

/// The same curve with one more knot, at `t` inside its range (Boehm's rule).
BSpline with_knot(BSpline spline, double t);

/// The part of a non-rational spline between two parameters, clamped.
BSpline part_of(BSpline spline, double from, double to);

/// The curve as clamped splines, cut at its corners and at `cut`.
std::vector<BSpline> clamped_pieces(const LeanSpline& spline, std::optional<SplinePlace> cut = {});

/// How many control points a chain of splines has, counting each joint once.
size_t control_point_count(std::span<const BSpline> chain);

} // namespace batten
