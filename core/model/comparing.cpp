#include "core/model/comparing.h"

#include "core/model/scans/scan_edits.h"

namespace batten {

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
    if (scan.centres.empty()) {
        return compare(section.measured, *section.nominal, section.comparison, known, control);
    }
    return compare(section.measured.with_points(scan.centres), *section.nominal, section.comparison, known,
                   control);
}

std::string comparison_csv(const Comparison& comparison, const Section& section) {
    return comparison_csv(comparison, section.measured, section.scan.numbers);
}

} // namespace batten
