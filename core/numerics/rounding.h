#pragma once

#include <cmath>

namespace batten {

/// A positive value rounded up to so many significant digits, as the double that prints as just those.
inline double round_up_to_digits(double value, int digits) {
    const double exponent = digits - 1 - std::floor(std::log10(value));
    const double power = std::pow(10.0, std::abs(exponent));
    return exponent > 0 ? std::ceil(value * power) / power : std::ceil(value / power) * power;
}

} // namespace batten
