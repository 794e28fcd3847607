#pragma once

#include "core/geometry/lean_spline.h"
#include "core/geometry/span_curve.h"

#include <cstdint>
#include <optional>

namespace batten::measurement {

/// In sizes of the whole: points are never taken to be more exact than this.
inline constexpr double least_noise = 1e-7;
/// Nor are they followed more closely than a table of five places gives them.
inline constexpr double table_rounding = 1e-5;

inline constexpr size_t quintic = 5;

enum class Use : std::uint8_t {
    free,
    /// It is fitted however far off it lies.
    trusted,
    /// The curve passes through it.
    anchor,
    /// It is left out of the fit, as an outlier or part of a dent.
    masked
};

/// A measured point, or the mean of `weight` of them.
struct Observation {
    Point position;
    double weight = 1;
    Use use = Use::free;
    /// Unless it is a mean along the curve: the index of its point, or of one that was measured at that place.
    std::optional<size_t> point;
    /// The parameter of its foot, and its distance to the left of the curve.
    double t = 0;
    double offset = 0;

    [[nodiscard]] bool counts() const { return use == Use::free || use == Use::trusted; }
};

/// A piece ends on the line through `position` square to `outwards`, or if pinned at `position` itself.
struct PieceEnd {
    Point position;
    Point outwards;
    bool pinned = false;
    /// It leaves along `outwards`.
    bool holds_tangent = false;
};

/// A step in the surface, which the curve blends within `reach` of it.
struct Step {
    Point place;
    double height = 0;
    double reach = 0;
};

/// One smooth stretch of a measured shape: its samples in order, and a quintic on [0, 1] that is fitted to them.
struct MeasuredPiece {
    std::vector<Observation> samples;
    /// A periodic piece has none.
    std::optional<std::array<PieceEnd, 2>> ends;
    /// Where the parameter of a periodic piece is 0.
    PieceEnd start;
    std::vector<Step> steps;
    BSpline spline;
    /// Of a sample of weight 1.
    double variance = 0;
    /// How many unknowns the samples decide, in effect.
    double degrees_of_freedom = 0;

    [[nodiscard]] bool periodic() const { return !ends; }
    [[nodiscard]] SpanCurve curve() const { return SpanCurve(spline, periodic()); }

    /// The weighted sum of the squared offsets of the samples that count.
    [[nodiscard]] double misfit() const {
        double sum = 0;
        for (const Observation& sample : samples) {
            sum += sample.counts() ? sample.weight * square(sample.offset) : 0.0;
        }
        return sum;
    }
};

/// The distance of `p` to the left of the tangent.
inline double offset_from(const Jet& jet, Point p) {
    return cross(unit(jet.velocity), p - jet.position);
}

/// Gives the samples first parameters, from the way that they make alone.
void assign_parameters(MeasuredPiece& piece);

/// The total variation of asinh(curvature) and of the direction, which is great for a curve that waves, kinks or
/// folds to reach its samples. Only distances across the curve are fitted, so it might also wander between them.
double waviness(const MeasuredPiece& piece);

} // namespace batten::measurement
