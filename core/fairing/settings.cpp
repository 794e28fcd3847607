#include "core/fairing/settings.h"

#include "core/diagnostic.h"

#include <charconv>

namespace batten {
namespace {

std::optional<size_t> parse_point_number(std::string_view text) {
    text = trimmed(text);
    size_t number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    const bool valid =
        error == std::errc() && end == text.data() + text.size() && number >= 1 && number <= most_points;
    return valid ? std::optional(number - 1) : std::nullopt;
}

} // namespace

void validate(const FairingSettings& settings, size_t point_count) {
    const auto check_point = [&](size_t index) {
        if (index >= point_count) {
            throw Error(Code::no_such_point, index + 1, point_count);
        }
    };
    const auto check_range = [&](IndexRange range) {
        check_point(range == all_points ? 0 : std::max(range.first, range.last));
    };
    const auto check_value = [](std::optional<double> value, bool may_be_zero) {
        if (value && !(std::isfinite(*value) && (*value > 0 || (may_be_zero && *value == 0)))) {
            throw Error(Code::bad_setting, *value);
        }
    };
    std::for_each(settings.anchors.begin(), settings.anchors.end(), check_point);
    check_point(settings.from_point.value_or(0));
    check_value(settings.tolerance.value, true);
    check_value(settings.min_curvature, true);
    check_value(settings.step, false);
    check_value(settings.threshold, false);
    for (const auto& own : settings.own_tolerances) {
        check_range(own.range);
        check_value(own.value.value, true);
    }
    for (const auto& shape : settings.shapes) {
        check_range(shape.range);
    }
}

std::optional<IndexRange> parse_range(std::string_view text) {
    if (trimmed(text) == "all") {
        return all_points;
    }
    const size_t dash = text.find('-');
    const auto first = parse_point_number(text.substr(0, dash));
    const auto last = dash == std::string_view::npos ? first : parse_point_number(text.substr(dash + 1));
    return first && last && *first <= *last ? std::optional(IndexRange{*first, *last}) : std::nullopt;
}

std::string to_text(IndexRange range) {
    if (range == all_points) {
        return "all";
    }
    const std::string first = std::to_string(range.first + 1);
    return range.count() == 1 ? first : first + "-" + std::to_string(range.last + 1);
}

std::optional<std::vector<size_t>> parse_point_list(std::string_view text) {
    std::vector<size_t> indices;
    while (!trimmed(text).empty()) {
        const size_t comma = std::min(text.find(','), text.size());
        const auto range = parse_range(text.substr(0, comma));
        if (!range || *range == all_points || indices.size() > most_points) {
            return std::nullopt;
        }
        for (size_t i = range->first; i <= range->last; ++i) {
            indices.push_back(i);
        }
        text.remove_prefix(std::min(comma + 1, text.size()));
    }
    std::sort(indices.begin(), indices.end());
    indices.erase(std::unique(indices.begin(), indices.end()), indices.end());
    return indices;
}

std::vector<IndexRange> runs_of(std::span<const size_t> ascending) {
    std::vector<IndexRange> runs;
    for (const size_t index : ascending) {
        if (!runs.empty() && index <= runs.back().last + 1) {
            runs.back().last = index;
        } else {
            runs.push_back({index, index});
        }
    }
    return runs;
}

std::string point_list_text(std::span<const size_t> ascending) {
    std::string text;
    for (const IndexRange run : runs_of(ascending)) {
        text += (text.empty() ? "" : ", ") + to_text(run);
    }
    return text;
}

std::string short_point_list(std::span<const size_t> ascending) {
    constexpr size_t longest = 120;
    const std::string text = point_list_text(ascending);
    return text.size() <= longest
               ? text
               : text.substr(0, text.rfind(',', longest)) + ", … (" + std::to_string(ascending.size()) + ")";
}

std::vector<PointDemand> point_demands(const FairingSettings& settings, size_t point_count) {
    std::vector<PointDemand> demands(point_count);
    for (const auto& [range, shape] : settings.shapes) {
        for (size_t i = range.first; i <= range.last && i < point_count; ++i) {
            if (shape == Shape::monotone) {
                demands[i].monotone = true;
            } else {
                demands[i].sign = shape;
            }
        }
    }
    return demands;
}

} // namespace batten
