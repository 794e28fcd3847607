#pragma once

#include "core/geometry/bezier.h"

#include <optional>
#include <string_view>

namespace batten {

/// A linear map and a shift, as SVG's matrix(a b c d e f).
struct Affine {
    Point x{1, 0};
    Point y{0, 1};
    Point shift;

    [[nodiscard]] Point operator()(Point p) const { return p.x * x + p.y * y + shift; }
    /// `inner` first, then this.
    [[nodiscard]] Affine operator*(const Affine& inner) const {
        return {inner.x.x * x + inner.x.y * y, inner.y.x * x + inner.y.y * y, (*this)(inner.shift)};
    }
};

/// Segments that follow one another: lines, Béziers, and arcs as rational quadratics.
using Subpath = std::vector<Bezier>;

/// Each of these gives nothing for malformed text.
std::optional<std::vector<double>> svg_numbers(std::string_view text);
/// Throws Error for too many segments.
std::optional<std::vector<Subpath>> svg_subpaths(std::string_view data);

} // namespace batten
