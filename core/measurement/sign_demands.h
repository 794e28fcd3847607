#pragma once

#include "core/measurement/span_equations.h"

namespace batten::measurement {

/// Asks that the curvature at `t`, or its slope, have the given sign or be zero.
struct SignDemand {
    double t = 0;
    double sign = 1;
    bool of_slope = false;
};

/// A demand, linear in a step of the control points.
struct DemandRow {
    size_t span = 0;
    SpanRow row{};
    /// Negative if the demand is broken, in slacks.
    double value = 0;
};

std::vector<DemandRow> demand_rows(const SpanBasis& basis, const SpanCurve& now,
                                   std::span<const SignDemand> demands);

/// What the broken demands cost, in χ².
double breach(const std::vector<DemandRow>& rows);

/// The step of `free` with the squares of those demands that it would break.
Points step_within(const SpanEquations& free, const std::vector<DemandRow>& rows, double weight, double damping);

} // namespace batten::measurement
