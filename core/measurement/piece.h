#pragma once

#include "core/fitting/lean_spline.h"
#include "core/geometry/span_curve.h"

#include <cstdint>
#include <optional>

namespace batten::measurement {

/// In sizes of the whole: points are never taken to be more exact than this.
inline constexpr double least_noise = 1e-7;

enum class Standing : std::uint8_t {
    free,
    /// It is fitted however far off it lies.
    trusted,
    /// The curve passes through it.
    anchor,
    /// It is left out of the fit, as an outlier or part of a dent.
    masked
};

/// A measured point, or the mean of `weight` of them.
struct Sample {
    Point position;
    double weight = 1;
    Standing standing = Standing::free;
    /// The index of a single point.
    size_t point = 0;
    /// The parameter of its foot, and its distance to the left of the curve.
    double t = 0;
    double offset = 0;

    [[nodiscard]] bool counts() const { return standing == Standing::free || standing == Standing::trusted; }
};

/// A piece ends on the line through `position` square to `outwards`, or if pinned at `position` itself.
struct PieceEnd {
    Point position;
    Point outwards;
    bool pinned = false;
};

/// A step in the surface, which the curve blends within `reach` of it.
struct Step {
    Point place;
    double height = 0;
    double reach = 0;
};

/// One smooth stretch of a measured shape: its samples in order, and a quintic on [0, 1] that is fitted to them.
struct Piece {
    std::vector<Sample> samples;
    /// A periodic piece has none.
    std::optional<std::array<PieceEnd, 2>> ends;
    /// Where the parameter of a periodic piece is 0.
    PieceEnd start;
    std::vector<Step> steps;
    BSpline spline;
    /// Of a sample of weight 1.
    double variance = 0;
    /// How many unknowns the samples decide, in effect.
    double freedom = 0;

    [[nodiscard]] bool periodic() const { return !ends; }
    [[nodiscard]] SpanCurve curve() const { return SpanCurve(spline, periodic()); }

    /// The weighted sum of the squared offsets of the samples that count.
    [[nodiscard]] double misfit() const {
        double sum = 0;
        for (const Sample& sample : samples) {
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
void assign_parameters(Piece& piece);

/// The total variation of asinh(curvature) and of the direction, which is great for a curve that waves, kinks or
/// folds to reach its samples. Only distances across the curve are fitted, so it might also wander between them.
double waviness(const Piece& piece);

std::vector<SpanCurve> curves_of(const LeanSpline& spline);

} // namespace batten::measurement
