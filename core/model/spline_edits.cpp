#include "core/model/spline_edits.h"

#include "core/fitting/control_edits.h"
#include "core/model/fairing.h"
#include "core/model/scans/recovering.h"
#include "core/model/scans/scan_edits.h"
#include "core/model/shape/feet.h"
#include "core/model/shape/shape.h"
#include "core/model/verdict.h"

namespace batten {
namespace {

template <typename Edit>
void edit_spline(Section& section, const Edit& edit) {
    const LeanSpline before = shape_spline(section);
    let_spline_lead(section, edit(before, mirror_axis(before, section.measured)), &before);
    section.spline_edited = true;
}

FitResult fit_automatically(Section& section, const JobControl& control) {
    Diagnostics notes = recover_section(section, control).notes;
    FitResult result = fit_recovery(section, notes, control.silent());
    result.notes = std::move(notes);
    return result;
}

FitResult fit_within_tolerance(Section& section, const JobControl& control) {
    require_order(section);
    FitResult result =
        fit_lean_spline(section.measured, fairing_start(section), section.fairing, section.fit, control);
    const size_t inflections =
        result.spline ? result.assessment.inflections : measure_fairness(section.measured).inflections;
    result.workable_tolerance = note_tight_tolerance(section, inflections, result.notes, control);
    if (result.spline) {
        take_fit(section, result);
    }
    return result;
}

} // namespace

FitResult fit_section(Section& section, const JobControl& control) {
    validate(section);
    take_off_probe(section, control.silent());
    return section.fairing.automatic ? fit_automatically(section, control) : fit_within_tolerance(section, control);
}

void drop_spline(Section& section) {
    section.spline.reset();
    section.spline_edited = false;
    section.spline_differs = false;
}

void move_control_point(Section& section, size_t index, Point to) {
    edit_spline(section,
                [&](const LeanSpline& spline, auto axis) { return with_control_moved(spline, index, to, axis); });
}

void add_control_point(Section& section, Point near) {
    edit_spline(section,
                [&](const LeanSpline& spline, auto axis) { return with_control_added(spline, near, axis); });
}

void remove_control_point(Section& section, size_t index) {
    edit_spline(section,
                [&](const LeanSpline& spline, auto axis) { return with_control_removed(spline, index, axis); });
}

Promises spline_promises(const Section& section) {
    return is_recovered(section) ? recovered_promises(section)
                                 : make_promises(section.measured, fairing_start(section), section.fairing);
}

Diagnostics broken_promises(const SplineAssessment& assessment) {
    Diagnostics messages;
    const auto tell = [&](Code code, const Selection& points) {
        if (!points.empty()) {
            messages.emplace_back(code, short_point_list(points));
        }
    };
    tell(Code::spline_outside_tolerance, assessment.outside);
    tell(Code::spline_off_anchors, assessment.off_anchor);
    for (const Selection& points : assessment.unmet) {
        tell(Code::spline_shape_unmet, points);
    }
    if (const auto crossing = assessment.crossing) {
        messages.emplace_back(Code::spline_crosses, crossing->first + 1, crossing->last + 1);
    }
    if (assessment.symmetry_lost) {
        messages.emplace_back(Code::spline_not_symmetric);
    }
    return messages;
}

Diagnostics moves_not_in_spline(const Section& section) {
    return section.spline_differs ? Diagnostics{two_shapes_note(section)} : Diagnostics();
}

size_t export_degree(const Section& section, const ExportOptions& options, Format format) {
    return options.spline_degree.value_or(format == Format::dxf ? 3 : section.fit.degree);
}

SplineToWrite spline_to_write(const Section& section, size_t degree, const JobControl& control) {
    SplineToWrite written{shape_spline(section, degree, section.contour.accuracy, control), {}, {}};
    written.assessment = assess_shape(section, written.spline);
    std::ranges::transform(broken_promises(section), std::back_inserter(written.notes), &Finding::message);
    return written;
}

} // namespace batten
