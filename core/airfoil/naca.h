#pragma once

#include "core/geometry/profile.h"

namespace batten {

struct NacaOptions {
    /// Points on each side, nose included, bunched at both edges by cosine spacing.
    size_t points_per_side = 81;
    /// Changes the last thickness coefficient so that the sides meet.
    bool closed_trailing_edge = false;
};

/// A NACA 4-digit ("2412") or 5-digit ("23012", reflexed "23112") section of chord 1. Throws Error for other
/// digits.
Profile naca_section(std::string_view digits, const NacaOptions& options = {});

} // namespace batten
