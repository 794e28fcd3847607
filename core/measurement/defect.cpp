#include "core/measurement/defect.h"

namespace batten {

Diagnostic describe(const Defect& defect, Unit unit) {
    const auto text = [&](double length) { return length_text(length, unit); };
    const std::string x = length_text(defect.place.x, Unit::none);
    const std::string y = length_text(defect.place.y, Unit::none);
    if (defect.kind == DefectKind::gap) {
        return Diagnostic(Code::scan_gap, text(defect.length), x, y);
    }
    if (defect.kind == DefectKind::step) {
        return Diagnostic(Code::scan_step, text(defect.depth), x, y);
    }
    return Diagnostic(defect.kind == DefectKind::dent ? Code::scan_dent : Code::scan_bump, text(defect.depth),
                      text(defect.length), x, y);
}

} // namespace batten
