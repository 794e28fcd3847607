#pragma once

#include "core/geometry/span_curve.h"
#include "core/numerics/band_matrix.h"

namespace batten::measurement {

inline constexpr size_t span_unknowns = 2 * span_order;

/// Slopes by x and y of each of the control points of one span of a quintic.
using SpanRow = std::array<double, span_unknowns>;

/// The row of a weighted sum of a span's control points, taken along `direction`.
inline SpanRow row_along(const SpanWeights& weights, Point direction) {
    SpanRow row{};
    for (size_t j = 0; j < weights.size(); ++j) {
        row[2 * j] = weights[j] * direction.x;
        row[2 * j + 1] = weights[j] * direction.y;
    }
    return row;
}

/// What a step of the control points adds to a row's value.
double change_of(const SpanRow& row, size_t span, PointSpan step);

/// The normal equations of least squares in the control points of a quintic with simple knots.
class SpanEquations {
public:
    SpanEquations(size_t spans, bool periodic) : blocks_(spans), periodic_(periodic) {}

    /// Adds weight · (value + row · step)².
    void add(size_t span, const SpanRow& row, double value, double weight);

    /// The same for both coordinates of a weighted sum of the control points.
    void add_both(size_t span, const SpanWeights& weights, Point value, double weight);

    /// The step of each control point that makes least the sum, plus damping · |step|².
    [[nodiscard]] Points solve(double damping) const;

    /// The trace of this matrix's inverse times that of `part`: how many unknowns those rows decide.
    [[nodiscard]] double share_of(const SpanEquations& part, double damping) const;

private:
    struct Block {
        /// The upper triangle.
        std::array<SpanRow, span_unknowns> matrix{};
        SpanRow gradient{};
    };

    [[nodiscard]] size_t unknown(size_t span, size_t local) const;
    [[nodiscard]] BandMatrix matrix(double damping) const;

    std::vector<Block> blocks_;
    bool periodic_;
};

} // namespace batten::measurement
