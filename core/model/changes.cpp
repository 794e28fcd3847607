#include "core/model/changes.h"

namespace batten {

Parts changed_parts(const Section& before, const Section& after) {
    Parts parts;
    const auto compare = [&](Part part, auto Section::*member) {
        parts = before.*member == after.*member ? parts : parts | part;
    };
    compare(Part::measured, &Section::measured);
    compare(Part::measured, &Section::source);
    compare(Part::working, &Section::working);
    compare(Part::working, &Section::faired);
    compare(Part::fairing, &Section::fairing);
    compare(Part::contour, &Section::contour);
    compare(Part::export_options, &Section::export_options);
    compare(Part::flow, &Section::flow);
    compare(Part::nominal, &Section::nominal);
    compare(Part::fit, &Section::fit);
    compare(Part::spline, &Section::spline);
    compare(Part::spline, &Section::spline_edited);
    compare(Part::spline, &Section::spline_differs);
    compare(Part::deflection, &Section::deflection);
    compare(Part::nominal, &Section::comparison);
    compare(Part::scan, &Section::scan);
    return parts;
}

} // namespace batten
