#include "core/model/edits/marks.h"

namespace batten {
namespace {

bool holds(const Selection& ascending, size_t point) {
    return std::binary_search(ascending.begin(), ascending.end(), point);
}

// Keeps of each range the points for which `stays(range, point)`, as ranges again.
template <typename Value, typename Stays>
void filter_ranges(std::vector<Ranged<Value>>& ranges, size_t count, const Stays& stays) {
    std::vector<Ranged<Value>> kept;
    for (const Ranged<Value>& ranged : ranges) {
        Selection points;
        for (size_t i = 0; i < count; ++i) {
            if (stays(ranged.range, i)) {
                points.push_back(i);
            }
        }
        for (const IndexRange run : runs_of(points)) {
            kept.push_back({run.count() == count ? all_points : run, ranged.value});
        }
    }
    ranges = std::move(kept);
}

template <typename Value>
void set_ranged(std::vector<Ranged<Value>>& ranges, size_t count, const Selection& points,
                std::optional<Value> value, bool adds) {
    filter_ranges(ranges, count,
                  [&](IndexRange range, size_t i) { return range.contains(i) && (adds || !holds(points, i)); });
    for (const IndexRange run : value ? runs_of(points) : std::vector<IndexRange>()) {
        ranges.push_back({run.count() == count ? all_points : run, *value});
    }
}

} // namespace

void toggle(Selection& set, const Selection& points) {
    std::sort(set.begin(), set.end());
    Selection result;
    if (std::includes(set.begin(), set.end(), points.begin(), points.end())) {
        std::set_difference(set.begin(), set.end(), points.begin(), points.end(), std::back_inserter(result));
    } else {
        std::set_union(set.begin(), set.end(), points.begin(), points.end(), std::back_inserter(result));
    }
    set = std::move(result);
}

void add_to(Selection& set, const Selection& points) {
    std::sort(set.begin(), set.end());
    Selection result;
    std::set_union(set.begin(), set.end(), points.begin(), points.end(), std::back_inserter(result));
    set = std::move(result);
}

void set_own_tolerance(Section& section, const Selection& points, std::optional<Tolerance> tolerance) {
    set_ranged(section.fairing.own_tolerances, section.working.size(), points, tolerance, false);
}

void set_shape(Section& section, const Selection& points, std::optional<Shape> shape) {
    set_ranged(section.fairing.shapes, section.working.size(), points, shape, shape == Shape::monotone);
}

void renumber_marks(Section& section, std::span<const std::optional<size_t>> sources) {
    FairingSettings& settings = section.fairing;
    const auto followed = [&](Selection points) {
        std::sort(points.begin(), points.end());
        Selection now;
        for (size_t i = 0; i < sources.size(); ++i) {
            if (sources[i] && holds(points, *sources[i])) {
                now.push_back(i);
            }
        }
        return now;
    };
    settings.anchors = followed(settings.anchors);
    renumber(section.scan, sources, section.measured.points);
    section.faired = runs_of(followed(indices_in(section.faired)));
    const Selection forward = followed(settings.from_point ? Selection{*settings.from_point} : Selection());
    settings.from_point = forward.empty() ? std::nullopt : std::optional(forward.back());

    // A new point belongs to a range if the old points on both sides of it do.
    std::vector<IndexRange> between(sources.size());
    for (size_t i = 0; i < sources.size(); ++i) {
        between[i].first = sources[i].value_or(i > 0 ? between[i - 1].first : 0);
        between[i].last = between[i].first + (sources[i] ? 0 : 1);
    }
    const auto stays = [&](IndexRange range, size_t i) {
        return range.contains(between[i].first) && range.contains(between[i].last);
    };
    filter_ranges(settings.own_tolerances, sources.size(), stays);
    filter_ranges(settings.shapes, sources.size(), stays);
}

bool drop_marks(Section& section) {
    FairingSettings& settings = section.fairing;
    const FairingSettings before = settings;
    const auto is_partial = [](const auto& ranged) { return ranged.range != all_points; };
    std::erase_if(settings.shapes, is_partial);
    std::erase_if(settings.own_tolerances, is_partial);
    settings.anchors.clear();
    settings.from_point.reset();
    return settings != before;
}

} // namespace batten
