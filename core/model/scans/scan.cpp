#include "core/model/scans/scan.h"

#include "core/fairing/settings.h"

namespace batten {

std::vector<size_t> Scan::outliers() const {
    std::vector<size_t> found;
    for (const AsidePoint& point : aside) {
        if (point.is_outlier() && point.number > 0) {
            found.push_back(point.number);
        }
    }
    std::ranges::sort(found);
    return found;
}

void validate(const Scan& scan, size_t point_count) {
    if (!scan.numbers.empty() && scan.numbers.size() != point_count) {
        throw Error(Code::point_counts_differ, scan.numbers.size(), point_count);
    }
    if (scan.centres.size() != (scan.probe_radius == 0 ? 0 : point_count)) {
        throw Error(Code::point_counts_differ, scan.centres.size(), point_count);
    }
    if (scan.recovered) {
        validate(scan.recovered->curve);
        for (const Defect& defect : scan.recovered->defects) {
            if (defect.points.last >= point_count) {
                throw Error(Code::no_such_point, defect.points.last + 1, point_count);
            }
        }
    }
}

void renumber(Scan& scan, std::span<const std::optional<size_t>> sources, PointSpan measured) {
    if (scan == Scan()) {
        return;
    }
    size_t highest = 0;
    for (const std::optional<size_t>& source : sources) {
        highest = std::max(highest, source ? scan.number_of(*source) : 0);
    }
    for (const AsidePoint& point : scan.aside) {
        highest = std::max(highest, point.number);
    }
    std::vector<size_t> numbers;
    Points centres;
    for (size_t i = 0; i < sources.size(); ++i) {
        const std::optional<size_t> source = sources[i];
        // A new point has no ball's centre, and so is no part of such a measurement.
        numbers.push_back(source ? scan.number_of(*source) : scan.centres.empty() ? ++highest : 0);
        if (!scan.centres.empty()) {
            centres.push_back(source ? scan.centres[*source] : measured[i]);
        }
    }
    scan.numbers = std::move(numbers);
    scan.centres = std::move(centres);
}

void carry(Scan& scan, const std::function<Point(Point)>& map, double scale) {
    scan.probe_radius *= scale;
    std::ranges::transform(scan.centres, scan.centres.begin(), map);
    for (AsidePoint& point : scan.aside) {
        point.position = map(point.position);
        point.centre = map(point.centre);
    }
    if (auto& recovered = scan.recovered) {
        recovered->curve = recovered->curve.mapped(map);
        recovered->noise *= scale;
        recovered->tolerance *= scale;
        for (Defect& defect : recovered->defects) {
            defect = {defect.kind, map(defect.place), scale * defect.depth, scale * defect.length, defect.points};
        }
    }
}

void reverse_order(Scan& scan, size_t count) {
    for (AsidePoint& point : scan.aside) {
        point.before = count - std::min(point.before, count);
    }
    if (auto& recovered = scan.recovered) {
        recovered->curve = recovered->curve.reversed();
        for (Defect& defect : recovered->defects) {
            defect.points = {count - 1 - defect.points.last, count - 1 - defect.points.first};
        }
    }
}

std::string short_number_list(std::vector<size_t> numbers) {
    std::erase(numbers, size_t{0});
    std::ranges::sort(numbers);
    std::ranges::transform(numbers, numbers.begin(), [](size_t number) { return number - 1; });
    return short_point_list(numbers);
}

} // namespace batten
