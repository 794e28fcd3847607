#pragma once

#include "core/names.h"

#include <optional>
#include <string>
#include <string_view>

namespace batten {

/// `none` is a file that does not say; `percent` is percent of chord.
enum class Unit { none, percent, micrometre, millimetre, centimetre, metre, inch, foot };

inline constexpr Names<Unit, 8> unit_names{{{Unit::none, "none"},
                                            {Unit::percent, "percent"},
                                            {Unit::micrometre, "um"},
                                            {Unit::millimetre, "mm"},
                                            {Unit::centimetre, "cm"},
                                            {Unit::metre, "m"},
                                            {Unit::inch, "in"},
                                            {Unit::foot, "ft"}}};

/// What follows a number: "mm", "%", or nothing.
std::string_view symbol_of(Unit unit);

/// Reads a unit as people write it: "mm", "Inches", "мм", "%".
std::optional<Unit> parse_unit(std::string_view text);

/// The unit's size in millimetres, if it is a physical one.
std::optional<double> millimetres_in(Unit unit);

struct Length {
    double value = 0;
    /// `none` means the profile's own unit.
    Unit unit = Unit::none;

    /// The value in `target`; unchanged unless both units are physical.
    [[nodiscard]] double in(Unit target) const;
    friend bool operator==(Length, Length) = default;
};

/// A finite number in the C locale that fills `text`.
std::optional<double> parse_number(std::string_view text);

/// Reads "250mm", "0.2 in" or "250".
std::optional<Length> parse_length(std::string_view text);

/// Four significant digits, or two of a tiny length, and the unit, for messages.
std::string length_text(double value, Unit unit);

std::string_view trimmed(std::string_view text);
std::string ascii_lowercase(std::string_view text);

} // namespace batten
