#include "core/model/scans/scan_edits.h"

#include "core/geometry/polyline.h"
#include "core/measurement/diagnosis.h"
#include "core/model/edits/point_edits.h"
#include "core/model/spline_edits.h"

#include <numeric>

namespace batten {
namespace {

void number_points(Section& section) {
    if (std::vector<size_t>& numbers = section.scan.numbers; numbers.empty()) {
        numbers.resize(section.working.size());
        std::iota(numbers.begin(), numbers.end(), size_t{1});
    }
}

// The point after the nearest span.
size_t place_among(PointSpan points, Point p) {
    size_t best = 1;
    double least = std::numeric_limits<double>::max();
    for (size_t i = 1; i < points.size(); ++i) {
        if (const double away = distance_to_segment(p, points[i - 1], points[i]); away < least) {
            least = away;
            best = i;
        }
    }
    return best;
}

} // namespace

Section section_of_cloud(Profile cloud) {
    Section section;
    Points& points = cloud.points;
    size_t kept = 0;
    for (size_t i = 0; i < points.size(); ++i) {
        if (kept > 0 && points[i] == points[kept - 1]) {
            section.scan.aside.push_back({points[i], points[i], i + 1, kept, AsideReason::repeat});
        } else {
            points[kept++] = points[i];
            section.scan.numbers.push_back(i + 1);
        }
    }
    points.resize(kept);
    cloud.kind = ProfileKind::open_curve;
    validate(cloud);
    section.working = points;
    section.measured = std::move(cloud);
    section.scan.unordered = section.fairing.automatic = true;
    return section;
}

bool proposes_automatic(const Section& section) {
    return !section.scan.recovered && (section.scan.unordered || looks_like_scan(section.measured.points));
}

void require_order(const Section& section) {
    if (section.scan.unordered) {
        throw Error(Code::scan_not_ordered);
    }
}

const LeanSpline* recovered_curve(const Section& section) {
    const bool all_faired = section.faired.size() == 1 && section.faired.front().count() == section.working.size();
    return section.scan.recovered && all_faired ? &section.scan.recovered->curve : nullptr;
}

bool is_recovered(const Section& section) {
    return section.fairing.automatic && recovered_curve(section) != nullptr;
}

void set_aside(Section& section, const Selection& points) {
    if (!points.empty() && points.back() >= section.working.size()) {
        throw Error(Code::no_such_point, points.back() + 1, section.working.size());
    }
    number_points(section);
    Scan& scan = section.scan;
    for (size_t gone = 0; gone < points.size(); ++gone) {
        const size_t i = points[gone];
        const Point position = section.measured.points[i];
        if (scan.numbers[i] > 0) {
            scan.aside.push_back({position, scan.centres.empty() ? position : scan.centres[i], scan.numbers[i],
                                  i - gone, AsideReason::by_hand});
            std::erase(scan.taken_back, scan.numbers[i]);
        }
    }
    delete_points(section, points);
}

void take_back(Section& section, const Selection& entries) {
    Scan& scan = section.scan;
    if (!entries.empty() && entries.back() >= scan.aside.size()) {
        throw Error(Code::no_such_point, entries.back() + 1, scan.aside.size());
    }
    std::vector<std::pair<size_t, AsidePoint>> returning;
    std::vector<AsidePoint> staying;
    for (size_t entry = 0; entry < scan.aside.size(); ++entry) {
        const AsidePoint& point = scan.aside[entry];
        if (point.reason != AsideReason::repeat && std::ranges::binary_search(entries, entry)) {
            returning.emplace_back(place_among(section.working, point.position), point);
        } else {
            staying.push_back(point);
        }
    }
    if (returning.empty()) {
        return;
    }
    std::ranges::stable_sort(returning, {}, [](const auto& placed) { return placed.first; });
    EditedProfile edited{section.measured.emptied(), {}};
    auto next = returning.begin();
    for (size_t i = 0; i < section.working.size(); ++i) {
        for (; next != returning.end() && next->first == i; ++next) {
            next->second.before = edited.sources.size();
            edited.profile.points.push_back(next->second.position);
            edited.sources.emplace_back();
        }
        if (std::ranges::binary_search(section.measured.corners, i)) {
            edited.profile.corners.push_back(edited.sources.size());
        }
        edited.profile.points.push_back(section.working[i]);
        edited.sources.emplace_back(i);
    }
    renumber(section, edited);
    for (const auto& [place, point] : returning) {
        scan.numbers[point.before] = point.number;
        if (!scan.centres.empty()) {
            scan.centres[point.before] = point.centre;
        }
        scan.taken_back.push_back(point.number);
    }
    std::ranges::sort(scan.taken_back);
    scan.aside = std::move(staying);
}

void drop_curves(Section& section) {
    drop_spline(section);
    section.scan.recovered.reset();
}

void detach_from_instrument(Section& section) {
    Scan& scan = section.scan;
    for (AsidePoint& point : scan.aside) {
        point.centre = point.position;
        point.reason = AsideReason::by_hand;
    }
    std::erase_if(scan.aside, [](const AsidePoint& point) { return point.number == 0; });
    if (scan.probe_radius != 0) {
        section.fairing.probe_radius.reset();
    }
    scan = {.aside = std::move(scan.aside), .unordered = scan.unordered};
}

// Points in no order have no chord yet, so their longest diameter stands for it.
double probe_radius_of(const Section& section) {
    const std::optional<Length>& radius = section.fairing.probe_radius;
    if (!radius) {
        return 0;
    }
    const Points& points = section.measured.points;
    const Point end = points[farthest_from(points, points.front())];
    return length_on({.points = {end, points[farthest_from(points, end)]}, .unit = section.measured.unit}, *radius);
}

void take_off_probe(Section& section, const JobControl& control) {
    Scan& scan = section.scan;
    Points& measured = section.measured.points;
    const double radius = probe_radius_of(section);
    if (std::abs(radius - scan.probe_radius) <= 1e-9 * std::abs(radius)) {
        return;
    }
    // The points that a recovery added have no centres, and the last of a ring is its first.
    Selection added;
    for (size_t i = 0; i < scan.numbers.size() - (section.measured.periodic && !scan.numbers.empty() ? 1 : 0);
         ++i) {
        if (scan.numbers[i] == 0) {
            added.push_back(i);
        }
    }
    if (!added.empty()) {
        delete_points(section, added);
    }
    Points centres = scan.centres.empty() ? measured : scan.centres;
    RecoveryOptions options{
        .probe_radius = radius, .corners = section.measured.corners, .unit = section.measured.unit};
    for (const AsidePoint& point : scan.aside) {
        options.set_aside.push_back(centres.size());
        centres.push_back(point.centre);
    }
    Points contacts = radius == 0 ? centres : contact_points(centres, options, control);
    if (section.measured.periodic) {
        contacts[measured.size() - 1] = contacts.front();
    }
    for (size_t i = 0; i < scan.aside.size(); ++i) {
        scan.aside[i].position = contacts[measured.size() + i];
    }
    for (size_t i = 0; i < measured.size(); ++i) {
        section.working[i] = contacts[i] + (section.working[i] - measured[i]);
        measured[i] = contacts[i];
    }
    centres.resize(radius == 0 ? 0 : measured.size());
    scan.centres = std::move(centres);
    scan.probe_radius = radius;
    drop_curves(section);
}

std::string file_numbers_text(const Section& section, std::span<const size_t> points) {
    std::vector<size_t> numbers;
    for (const size_t i : points) {
        numbers.push_back(section.scan.number_of(i));
    }
    return short_number_list(std::move(numbers));
}

} // namespace batten
