#pragma once

#include "core/geometry/profile.h"

namespace batten {

enum class ToleranceKind {
    /// A distance in percent of chord; points move along their normals.
    percent_of_chord,
    /// A distance; points move along their normals.
    length,
    /// Percent of each point's own ordinate; points move vertically.
    percent_of_ordinate,
    none
};

struct Tolerance {
    ToleranceKind kind = ToleranceKind::percent_of_chord;
    double value = 0.05;
    /// For a length; `none` is the profile's own unit.
    Unit unit = Unit::none;

    [[nodiscard]] Tolerance with_value(double other) const { return {kind, other, unit}; }
    friend bool operator==(const Tolerance&, const Tolerance&) = default;
};

/// Reads "0.05%c", "3%y", "0.2mm", "0.2" or "none".
std::optional<Tolerance> parse_tolerance(std::string_view text);

/// Text that `parse_tolerance` reads back exactly.
std::string to_text(const Tolerance& tolerance);

} // namespace batten
