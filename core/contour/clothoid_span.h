#pragma once

#include "core/contour/natural_arc.h"

#include <optional>

namespace batten {

inline constexpr size_t most_span_pieces = 8;

/// A value at each joint of a span's pieces, ends included.
using Joints = std::array<double, most_span_pieces + 1>;

/// Where the pieces of a span meet, as shares of its length.
struct SpanLayout {
    size_t pieces;
    Joints shares;
    /// The two inner joints whose curvatures make the span meet its end.
    std::array<size_t, 2> dependent;
};

/// A span whose curvature is piecewise linear in arc length. Its angles are measured from its chord.
struct ClothoidSpan {
    double chord = 0;
    double start_angle = 0;
    double end_angle = 0;
    double length = 0;
    Joints curvatures{};
};

/// Newton's step for the dependent curvatures and the length, and how it changes with everything else.
struct Closure {
    struct Row {
        double step = 0;
        double by_start_angle = 0;
        double by_end_angle = 0;
        Joints by_curvature{};
    };
    /// For the two dependent curvatures, then the length.
    std::array<Row, 3> rows;
    /// How far the span is from closing, in radians and shares of its chord.
    double miss = 0;
};

Closure closure_of(const ClothoidSpan& span, const SpanLayout& layout);

/// Solves for the dependent curvatures and the length. Empty if Newton's method fails.
std::optional<Closure> close_span(ClothoidSpan& span, const SpanLayout& layout);

} // namespace batten
