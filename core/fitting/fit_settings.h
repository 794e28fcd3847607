#pragma once

#include <cstddef>
#include <optional>

namespace batten {

/// What a fit adds to the settings of the fairing.
struct FitSettings {
    /// 3 or 5.
    std::size_t degree = 5;
    /// By default the fewest that keep the promises and are about as fair as the faired points.
    std::optional<std::size_t> control_points;

    friend bool operator==(const FitSettings&, const FitSettings&) = default;
};

/// Throws Error for another degree.
void validate(const FitSettings& settings);

} // namespace batten
