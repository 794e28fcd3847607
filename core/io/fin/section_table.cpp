#include "core/io/fin/section_table.h"

#include "core/geometry/polyline.h"
#include "core/io/outline.h"
#include "core/model/fairing.h"
#include "core/model/fin/stations.h"
#include "core/model/scans/scan_edits.h"
#include "core/numerics/statistics.h"
#include "core/surface/span_direction.h"

#include <numeric>

namespace batten {
namespace {

constexpr size_t fewest_plane_points = 6;

// `places` are those of the points along the axis, sorted.
std::optional<PlaneGroups> groups_at(std::span<const Point3> points, const Point3& axis,
                                     std::span<const double> places, bool measured) {
    double widest = 0;
    for (size_t i = 1; i < places.size(); ++i) {
        widest = std::max(widest, places[i] - places[i - 1]);
    }
    const double range = places.back() - places.front();
    const double scatter = measured ? std::min(widest / 20, range / 200) : 1e-6 * range;
    std::vector<double> ends;
    for (size_t first = 0, i = 1; i <= places.size(); ++i) {
        if (i == places.size() || places[i] > places[first] + scatter) {
            const bool runs_on = measured && i < places.size() && places[i] - places[i - 1] < scatter;
            if (i - std::exchange(first, i) < fewest_plane_points || runs_on) {
                return std::nullopt;
            }
            ends.push_back(places[i - 1]);
        }
    }
    PlaneGroups planes{axis, std::vector<std::vector<Point3>>(ends.size()), measured};
    for (const Point3& p : points) {
        planes.groups[static_cast<size_t>(std::ranges::lower_bound(ends, dot(p, axis)) - ends.begin())].push_back(
            p);
    }
    return ends.size() < 2 ? std::nullopt : std::optional(std::move(planes));
}

std::optional<PlaneGroups> groups_along(std::span<const Point3> points, const Point3& axis) {
    if (points.empty()) {
        return std::nullopt;
    }
    std::vector<double> places(points.size());
    std::ranges::transform(points, places.begin(), [&](const Point3& p) { return dot(p, axis); });
    std::ranges::sort(places);
    if (auto exact = groups_at(points, axis, places, false)) {
        return exact;
    }
    return groups_at(points, axis, places, true);
}

Section plane_section(const PlaneGroups& planes, size_t station, const Axes& axes, const FinOpenOptions& options,
                      Diagnostics& notes) {
    Outline outline{.unit = Unit::millimetre, .listed = true};
    for (const Point3& p : planes.groups[station]) {
        outline.points.push_back(axes.to_local(p).xy());
    }
    try {
        Section section = options.automatic
                              ? section_of_cloud({.points = outline.points, .unit = outline.unit})
                              : Section::from(ordered_profile(
                                    outline, {.repeats_are_corners = options.read.repeats_are_corners}, notes));
        if (options.automatic) {
            fair_section(section);
        }
        return section;
    } catch (const Error& error) {
        throw station_error(station, error);
    }
}

} // namespace

// Like sections also share their chordwise places, but then the planes are many more.
std::optional<PlaneGroups> plane_groups(std::span<const Point3> points) {
    std::optional<PlaneGroups> fewest;
    for (const Point3& axis : {Point3{0, 0, 1}, Point3{0, 1, 0}, Point3{1, 0, 0}}) {
        std::optional<PlaneGroups> planes = groups_along(points, axis);
        if (planes && (!fewest || planes->groups.size() < fewest->groups.size())) {
            fewest = std::move(planes);
        }
    }
    return fewest;
}

Design design_of_planes(const PlaneGroups& planes, std::string_view name, const FinOpenOptions& options,
                        Diagnostics& notes) {
    Diagnostics ignored;
    const Axes rough = surface::axes_along(planes.axis, planes.groups[0]);
    Design design{
        {},
        surface::axes_facing(rough, chord_frame(plane_section(planes, 0, rough, options, ignored).measured).axis)};
    for (size_t j = 0; j < planes.groups.size(); ++j) {
        // What is said of one section would be said of all.
        Section section = plane_section(planes, j, design.axes, options, j == 0 ? notes : ignored);
        section.measured.name = std::string(name) + ' ' + std::to_string(j + 1);
        std::vector<double> places;
        std::ranges::transform(planes.groups[j], std::back_inserter(places),
                               [&](const Point3& p) { return dot(p, planes.axis); });
        design.stations.push_back({std::make_shared<const Section>(std::move(section)), {median(places)}});
    }
    return design;
}

} // namespace batten
