#include "core/io/svg/svg_lengths.h"

#include <charconv>

namespace batten {
namespace {

struct SvgUnit {
    std::string_view suffix;
    double pixels;
    Unit unit;
};

constexpr std::array<SvgUnit, 8> svg_units{{{"mm", pixels_a_millimetre, Unit::millimetre},
                                            {"cm", 10 * pixels_a_millimetre, Unit::centimetre},
                                            {"q", pixels_a_millimetre / 4, Unit::millimetre},
                                            {"in", pixels_an_inch, Unit::inch},
                                            {"pt", pixels_an_inch / 72, Unit::millimetre},
                                            {"pc", pixels_an_inch / 6, Unit::millimetre},
                                            {"px", 1, Unit::none},
                                            {"", 1, Unit::none}}};

struct Measure {
    double value = 0;
    /// In lower case.
    std::string unit;
};

// Numbers with their units. Empty if there is anything else.
std::vector<Measure> measures_in(std::string_view text) {
    std::vector<Measure> measures;
    const auto skip = [&](std::string_view any) {
        const std::string_view taken = text.substr(0, text.find_first_not_of(any));
        text.remove_prefix(taken.size());
        return taken;
    };
    while (skip(" \t\r\n,+"), !text.empty()) {
        double value = 0;
        const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
        if (error != std::errc() || !std::isfinite(value)) {
            return {};
        }
        text = {end, text.data() + text.size()};
        measures.push_back({value, ascii_lowercase(skip("%abcdefghijklmnopqrstuvwxyzCDEGIMNPQRTX"))});
    }
    return measures;
}

// NaN for a unit that is not known.
double in_pixels(const Measure& length, double whole, double font_size) {
    constexpr double root_font_size = 16;
    const auto* unit = std::ranges::find(svg_units, length.unit, &SvgUnit::suffix);
    return length.value * (unit != svg_units.end() ? unit->pixels
                           : length.unit == "%"    ? whole / 100
                           : length.unit == "em"   ? font_size
                           : length.unit == "rem"  ? root_font_size
                                                   : std::nan(""));
}

double in_radians(const Measure& angle) {
    return angle.value * (angle.unit.empty() || angle.unit == "deg" ? radians(1)
                          : angle.unit == "rad"                     ? 1
                          : angle.unit == "grad"                    ? pi / 200
                          : angle.unit == "turn"                    ? 2 * pi
                                                                    : std::nan(""));
}

std::optional<Affine> named_transform(std::string name, std::vector<Measure> v, Point whole, double font_size) {
    // CSS has a form for each axis, and forms in three dimensions, whose z means nothing here.
    const Measure neutral{name.starts_with("scale") ? 1.0 : 0.0, {}};
    if (name.size() > 1 && v.size() == 1 && (name.back() == 'x' || name.back() == 'y') && name != "matrix" &&
        !name.starts_with("rotate")) {
        v.insert(name.back() == 'x' ? v.end() : v.begin(), neutral);
        name.pop_back();
    } else if ((name == "translate3d" || name == "scale3d") && v.size() == 3) {
        v.pop_back();
        name.resize(name.size() - 2);
    }
    const size_t count = v.size();
    const auto place = [&](size_t i) {
        return Point{in_pixels(v[i], whole.x, font_size),
                     i + 1 < count ? in_pixels(v[i + 1], whole.y, font_size) : 0};
    };
    if (name == "matrix" && count == 6) {
        return Affine{{v[0].value, v[1].value}, {v[2].value, v[3].value}, place(4)};
    }
    if ((name == "rotate" || name == "rotatez") && (count == 1 || count == 3)) {
        const Point centre = count == 3 ? place(1) : Point{};
        const Point axis = heading(in_radians(v[0]));
        return Affine{axis, left_of(axis), centre} * Affine{.shift = -centre};
    }
    if (count != 1 && count != 2) {
        return std::nullopt;
    }
    if (name == "translate") {
        return Affine{.shift = place(0)};
    }
    if (name == "scale") {
        return Affine{{in_pixels(v[0], 1, font_size), 0}, {0, in_pixels(v.back(), 1, font_size)}, {}};
    }
    if (name == "skew") {
        return Affine{{1, count == 2 ? std::tan(in_radians(v[1])) : 0}, {std::tan(in_radians(v[0])), 1}, {}};
    }
    return std::nullopt;
}

std::optional<Point> origin_in(std::string_view text, const Box& box, double font_size) {
    if (text.empty()) {
        return box.low;
    }
    const size_t gap = std::min(text.find(' '), text.size());
    const std::string_view rest = trimmed(text.substr(gap));
    std::array<std::string_view, 2> words{text.substr(0, gap),
                                          rest.empty() ? "center" : rest.substr(0, rest.find(' '))};
    if (words[0] == "top" || words[0] == "bottom" || words[1] == "left" || words[1] == "right") {
        std::swap(words[0], words[1]);
    }
    const auto along = [&](std::string_view word, double whole) {
        return svg_length(word == "left" || word == "top"       ? "0"
                          : word == "center"                    ? "50%"
                          : word == "right" || word == "bottom" ? "100%"
                                                                : word,
                          whole, font_size);
    };
    const auto x = along(words[0], box.size().x);
    const auto y = along(words[1], box.size().y);
    return x && y ? std::optional(box.low + Point{*x, *y}) : std::nullopt;
}

} // namespace

Unit svg_unit_of(std::string_view length) {
    const std::string text = ascii_lowercase(trimmed(length));
    return std::ranges::find_if(svg_units, [&](const SvgUnit& unit) { return text.ends_with(unit.suffix); })->unit;
}

std::optional<double> svg_length(std::string_view text, double whole, double font_size) {
    std::string joined(text);
    std::erase(joined, ' ');
    const std::vector<Measure> measures = measures_in(joined);
    const double pixels = measures.size() == 1 ? in_pixels(measures[0], whole, font_size) : std::nan("");
    return std::isfinite(pixels) ? std::optional(pixels) : std::nullopt;
}

std::optional<Affine> svg_transform(std::string_view text, std::string_view origin, const Box& box,
                                    double font_size) {
    text = trimmed(text);
    if (text.empty() || text == "none") {
        return Affine();
    }
    Affine whole;
    while (!text.empty()) {
        const size_t open = text.find('(');
        const size_t close = text.find(')');
        const auto part =
            open < close && close < text.size()
                ? named_transform(ascii_lowercase(trimmed(text.substr(0, open))),
                                  measures_in(text.substr(open + 1, close - open - 1)), box.size(), font_size)
                : std::nullopt;
        if (!part || !std::isfinite(norm(part->x) + norm(part->y) + norm(part->shift))) {
            return std::nullopt;
        }
        whole = whole * *part;
        text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n,", close + 1), text.size()));
    }
    const std::optional<Point> pivot = origin_in(origin, box, font_size);
    return pivot ? std::optional(Affine{.shift = *pivot} * whole * Affine{.shift = -*pivot}) : std::nullopt;
}

} // namespace batten
