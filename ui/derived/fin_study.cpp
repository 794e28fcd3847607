#include "ui/derived/fin_study.h"

#include "core/model/changes.h"

#include <algorithm>

namespace batten::ui {

FinStudy study_fin(const Design& design, const JobControl& control) {
    FinStudy study{loft(design, {}, control)};
    study.mesh = tessellate(study.loft.surface, {}, study.loft.deviation);
    return study;
}

bool lofts_alike(const Design& a, const Design& b) {
    const auto alike = [](const Station& one, const Station& other) {
        return one.place == other.place &&
               (one.section == other.section ||
                !changed_parts(*one.section, *other.section)
                     .touches(Part::measured | Part::working | Part::spline | Part::fairing));
    };
    return std::ranges::equal(a.stations, b.stations, alike);
}

} // namespace batten::ui
