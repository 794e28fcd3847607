#include "core/model/comparing.h"

#include "core/geometry/segment_index.h"
#include "core/model/scans/scan_edits.h"

namespace batten {
namespace {

// A verdict on the points that were kept must not pass for one on all.
void note_points_aside(const Section& section, Comparison& comparison) {
    const std::vector<size_t> outliers = section.scan.outliers();
    if (outliers.empty()) {
        return;
    }
    const Points& nominal = comparison.nominal.points;
    std::vector<Segment> segments;
    for (size_t i = 1; i < nominal.size(); ++i) {
        segments.push_back({nominal[i - 1], nominal[i]});
    }
    const SegmentIndex index(std::move(segments));
    double farthest = 0;
    for (const AsidePoint& point : section.scan.aside) {
        if (point.is_outlier() && point.number > 0) {
            const size_t i = index.nearest(point.position).segment;
            farthest = std::max(farthest, distance_to_segment(point.position, nominal[i], nominal[i + 1]));
        }
    }
    comparison.notes.emplace_back(Code::compare_points_aside, outliers.size(),
                                  length_text(farthest, section.measured.unit));
}

} // namespace

Comparison compare_section(const Section& section, const JobControl& control) {
    if (!section.nominal) {
        throw Error(Code::compare_no_nominal);
    }
    validate(section);
    const Scan& scan = section.scan;
    MeasuredWith known{probe_radius_of(section), {}, [&](std::span<const size_t> points) {
                           return file_numbers_text(section, points);
                       }};
    for (size_t i = 0; i < scan.numbers.size(); ++i) {
        if (scan.numbers[i] == 0) {
            known.left_out.push_back(i);
        }
    }
    const Profile touched = scan.centres.empty() ? section.measured : section.measured.with_points(scan.centres);
    Comparison comparison = compare(touched, *section.nominal, section.comparison, known, control);
    note_points_aside(section, comparison);
    return comparison;
}

std::string comparison_csv(const Comparison& comparison, const Section& section) {
    return comparison_csv(comparison, section.measured, section.scan.numbers);
}

} // namespace batten
