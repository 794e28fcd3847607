#include "core/model/section.h"

namespace batten {

void validate(const Deflection& deflection) {
    if (!(std::abs(deflection.degrees) < 90)) {
        throw Error(Code::bad_deflection);
    }
    if (!(deflection.hinge > 0 && deflection.hinge < 1 && deflection.hinge_height >= 0 &&
          deflection.hinge_height <= 1)) {
        throw Error(Code::bad_hinge);
    }
}

void validate(const Section& section) {
    const size_t count = section.measured.points.size();
    if (section.working.size() != count) {
        throw Error(Code::point_counts_differ, section.working.size(), count);
    }
    validate(section.measured);
    validate(section.working_profile());
    validate(section.fairing, count);
    for (const IndexRange range : section.faired) {
        if (range.last >= count) {
            throw Error(Code::no_such_point, range.last + 1, count);
        }
    }
    validate(section.fit);
    validate(section.scan, count);
    validate(section.comparison);
    validate(section.deflection);
    if (section.spline) {
        validate(*section.spline);
    }
    if (section.nominal) {
        validate(*section.nominal);
    }
}

Selection indices_in(std::span<const IndexRange> ranges) {
    Selection indices;
    for (const IndexRange range : ranges) {
        for (size_t i = range.first; i <= range.last; ++i) {
            indices.push_back(i);
        }
    }
    return indices;
}

} // namespace batten
