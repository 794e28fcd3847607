#include "ui/document/edits.h"

#include "core/analysis/location_areas.h"
#include "core/geometry/transforms.h"

namespace batten::ui {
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

void follow(FairingSettings& settings, std::span<const std::optional<size_t>> sources) {
    std::sort(settings.anchors.begin(), settings.anchors.end());
    Selection anchors;
    std::optional<size_t> forward;
    // A new point belongs to a range if the old points on both sides of it do.
    std::vector<IndexRange> between(sources.size());
    for (size_t i = 0; i < sources.size(); ++i) {
        if (sources[i] && holds(settings.anchors, *sources[i])) {
            anchors.push_back(i);
        }
        forward = sources[i] && sources[i] == settings.from_point ? i : forward;
        between[i].first = sources[i].value_or(i > 0 ? between[i - 1].first : 0);
        between[i].last = between[i].first + (sources[i] ? 0 : 1);
    }
    const auto stays = [&](IndexRange range, size_t i) {
        return range.contains(between[i].first) && range.contains(between[i].last);
    };
    filter_ranges(settings.own_tolerances, sources.size(), stays);
    filter_ranges(settings.shapes, sources.size(), stays);
    settings.anchors = std::move(anchors);
    settings.from_point = forward;
}

EditedProfile emptied(const Profile& profile) {
    return {{profile.name, {}, profile.unit, profile.kind, {}}, {}};
}

void keep_point(EditedProfile& edited, const Project& project, size_t i) {
    if (holds(project.measured.corners, i)) {
        edited.profile.corners.push_back(edited.sources.size());
    }
    edited.profile.points.push_back(project.working[i]);
    edited.sources.emplace_back(i);
}

} // namespace

void toggle(std::vector<size_t>& set, const Selection& points) {
    std::sort(set.begin(), set.end());
    Selection result;
    if (std::includes(set.begin(), set.end(), points.begin(), points.end())) {
        std::set_difference(set.begin(), set.end(), points.begin(), points.end(), std::back_inserter(result));
    } else {
        std::set_union(set.begin(), set.end(), points.begin(), points.end(), std::back_inserter(result));
    }
    set = std::move(result);
}

void set_own_tolerance(Project& project, const Selection& points, std::optional<Tolerance> tolerance) {
    set_ranged(project.fairing.own_tolerances, project.working.size(), points, tolerance, false);
}

void set_shape(Project& project, const Selection& points, std::optional<Shape> shape) {
    set_ranged(project.fairing.shapes, project.working.size(), points, shape, shape == Shape::monotone);
}

void renumber(Project& project, const EditedProfile& edited) {
    Profile measured = edited.profile;
    for (size_t i = 0; i < edited.sources.size(); ++i) {
        measured.points[i] = edited.sources[i] ? project.measured.points[*edited.sources[i]] : measured.points[i];
    }
    project.measured = std::move(measured);
    project.working = edited.profile.points;
    follow(project.fairing, edited.sources);
}

void rebase(Project& project, const Profile& profile) {
    if (profile.points.size() != project.working.size()) {
        FairingSettings& settings = project.fairing;
        const auto is_partial = [](const auto& ranged) { return ranged.range != all_points; };
        std::erase_if(settings.shapes, is_partial);
        std::erase_if(settings.own_tolerances, is_partial);
        settings.anchors.clear();
        settings.from_point.reset();
    }
    project.measured = profile;
    project.working = profile.points;
}

void place(Project& project, const Frame& motion, Unit unit) {
    const double scale = norm(motion.axis);
    FairingSettings& settings = project.fairing;
    if (std::abs(scale - 1) > 1e-12 || unit != project.measured.unit) {
        const auto rescale = [&](Tolerance& tolerance) {
            if (tolerance.kind == ToleranceKind::length) {
                tolerance = {tolerance.kind,
                             scale * Length{tolerance.value, tolerance.unit}.in(project.measured.unit), Unit::none};
            }
        };
        rescale(settings.tolerance);
        for (auto& own : settings.own_tolerances) {
            rescale(own.value);
        }
        for (const auto& [setting, factor] : {std::pair{&settings.step, scale},
                                              {&settings.threshold, scale},
                                              {&settings.min_curvature, 1 / scale}}) {
            *setting = *setting ? std::optional(**setting * factor) : std::nullopt;
        }
        project.contour.accuracy.reset();
    }
    project.measured.points = motion.to_world(project.measured.points);
    project.measured.unit = unit;
    project.working = motion.to_world(project.working);
}

void flip(Project& project) {
    std::vector<std::optional<size_t>> sources;
    for (size_t i = 0; i < project.working.size(); ++i) {
        sources.emplace_back(project.measured.is_airfoil() ? project.working.size() - 1 - i : i);
    }
    project.working = flipped(project.working_profile()).points;
    project.measured = flipped(project.measured);
    follow(project.fairing, sources);
}

void mirror_half(Project& project) {
    const EditedProfile whole = mirrored_half(project.working_profile());
    const EditedProfile measured = mirrored_half(project.measured);
    project.measured = measured.sources == whole.sources ? measured.profile : whole.profile;
    project.working = whole.profile.points;
    follow(project.fairing, whole.sources);
}

void delete_points(Project& project, const Selection& points) {
    EditedProfile edited = emptied(project.measured);
    for (size_t i = 0; i < project.working.size(); ++i) {
        if (!holds(points, i)) {
            keep_point(edited, project, i);
        }
    }
    renumber(project, edited);
}

void insert_after(Project& project, const Selection& points) {
    const Points& p = project.working;
    EditedProfile edited = emptied(project.measured);
    for (size_t i = 0; i < p.size(); ++i) {
        keep_point(edited, project, i);
        if (holds(points, i) && i + 1 < p.size()) {
            const auto area = circle_area(p, i);
            edited.profile.points.push_back(area ? mix(area->one[0].to, area->other[0].to, 0.5)
                                                 : mix(p[i], p[i + 1], 0.5));
            edited.sources.emplace_back();
        }
    }
    renumber(project, edited);
}

} // namespace batten::ui
