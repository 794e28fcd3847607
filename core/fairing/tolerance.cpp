#include "core/fairing/tolerance.h"

#include <fmt/format.h>

namespace batten {

std::optional<Tolerance> parse_tolerance(std::string_view text) {
    text = trimmed(text);
    if (text == "none") {
        return Tolerance{ToleranceKind::none, 0, Unit::none};
    }
    if (text.ends_with("%c") || text.ends_with("%y")) {
        const auto value = parse_number(text.substr(0, text.size() - 2));
        const auto kind = text.back() == 'c' ? ToleranceKind::percent_of_chord : ToleranceKind::percent_of_ordinate;
        return value && *value >= 0 ? std::optional(Tolerance{kind, *value, Unit::none}) : std::nullopt;
    }
    const auto length = parse_length(text);
    if (!length || length->value < 0 || length->unit == Unit::percent) {
        return std::nullopt;
    }
    return Tolerance{ToleranceKind::length, length->value, length->unit};
}

std::string to_text(const Tolerance& tolerance) {
    switch (tolerance.kind) {
    case ToleranceKind::percent_of_chord:
        return fmt::format("{}%c", tolerance.value);
    case ToleranceKind::percent_of_ordinate:
        return fmt::format("{}%y", tolerance.value);
    case ToleranceKind::length:
        return fmt::format("{}{}", tolerance.value, symbol_of(tolerance.unit));
    case ToleranceKind::none:
        break;
    }
    return "none";
}

} // namespace batten
