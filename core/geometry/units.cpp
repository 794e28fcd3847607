#include "core/geometry/units.h"

#include <fmt/format.h>

#include <charconv>
#include <cmath>

namespace batten {
namespace {

constexpr Names<Unit, 27> other_spellings{{
    {Unit::percent, "%"},
    {Unit::percent, "%c"},
    {Unit::micrometre, "µm"},
    {Unit::micrometre, "μm"},
    {Unit::micrometre, "мкм"},
    {Unit::millimetre, "мм"},
    {Unit::millimetre, "ММ"},
    {Unit::millimetre, "millimeter"},
    {Unit::millimetre, "millimeters"},
    {Unit::millimetre, "millimetre"},
    {Unit::millimetre, "millimetres"},
    {Unit::centimetre, "см"},
    {Unit::centimetre, "centimeters"},
    {Unit::centimetre, "centimetres"},
    {Unit::metre, "м"},
    {Unit::metre, "meter"},
    {Unit::metre, "meters"},
    {Unit::metre, "metre"},
    {Unit::metre, "metres"},
    {Unit::inch, "inch"},
    {Unit::inch, "inches"},
    {Unit::inch, "in."},
    {Unit::inch, "zoll"},
    {Unit::inch, "\""},
    {Unit::inch, "″"},
    {Unit::foot, "foot"},
    {Unit::foot, "feet"},
}};

} // namespace

std::string_view symbol_of(Unit unit) {
    if (unit == Unit::none) {
        return "";
    }
    return unit == Unit::percent ? "%" : name_in(unit_names, unit);
}

std::optional<Unit> parse_unit(std::string_view text) {
    const std::string word = ascii_lowercase(trimmed(text));
    const auto known = value_in(unit_names, word);
    return known ? known : value_in(other_spellings, word);
}

std::optional<double> millimetres_in(Unit unit) {
    switch (unit) {
    case Unit::micrometre:
        return 0.001;
    case Unit::millimetre:
        return 1;
    case Unit::centimetre:
        return 10;
    case Unit::metre:
        return 1000;
    case Unit::inch:
        return 25.4;
    case Unit::foot:
        return 304.8;
    default:
        return std::nullopt;
    }
}

double Length::in(Unit target) const {
    const auto from = millimetres_in(unit);
    const auto to = millimetres_in(target);
    return from && to && unit != target ? value * *from / *to : value;
}

std::optional<double> parse_number(std::string_view text) {
    text = trimmed(text);
    if (text.starts_with('+') && !text.starts_with("+-")) {
        text.remove_prefix(1);
    }
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(value)) {
        return std::nullopt;
    }
    return value;
}

std::optional<Length> parse_length(std::string_view text) {
    const size_t digits_end = text.find_last_of("0123456789") + 1;
    const auto value = parse_number(text.substr(0, digits_end));
    const std::string_view suffix = trimmed(text.substr(digits_end));
    const auto unit = suffix.empty() ? Unit::none : parse_unit(suffix);
    if (!value || !unit) {
        return std::nullopt;
    }
    return Length{*value, *unit};
}

std::string length_text(double value, Unit unit) {
    const double size = std::abs(value);
    const std::string number =
        size >= 1e-9 && size < 1e-4
            ? fmt::format("{:.{}f}", value, 1 - static_cast<int>(std::floor(std::log10(size))))
        : size >= 1e4 && size < 1e9 ? fmt::format("{:.0f}", value)
                                    : fmt::format("{:.4g}", value);
    return unit == Unit::none ? number : fmt::format("{} {}", number, symbol_of(unit));
}

std::string_view trimmed(std::string_view text) {
    const auto is_blank = [](char c) { return c == ' ' || c == '\t' || c == '\r' || c == '\n'; };
    while (!text.empty() && is_blank(text.front())) {
        text.remove_prefix(1);
    }
    while (!text.empty() && is_blank(text.back())) {
        text.remove_suffix(1);
    }
    return text;
}

std::string ascii_lowercase(std::string_view text) {
    std::string lower(text);
    for (char& c : lower) {
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    }
    return lower;
}

} // namespace batten
