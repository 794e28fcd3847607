#include "core/model/spline_edits.h"

#include "core/fitting/control_edits.h"
#include "core/model/fairing.h"
#include "core/model/lift_report.h"
#include "core/model/scans/recovering.h"
#include "core/model/scans/scan_edits.h"

namespace batten {
namespace {

const LeanSpline& spline_of(const Section& section) {
    if (!section.spline) {
        throw Error(Code::no_lean_spline);
    }
    return *section.spline;
}

void take_edited(Section& section, LeanSpline spline) {
    section.spline = std::move(spline);
    section.spline_edited = true;
}

// The points that are not where a fairing or the measurement put them, and that a fit does not see.
Diagnostics unseen_moves(const Section& section, const Promises& promises) {
    const Selection faired = indices_in(section.faired);
    Selection moved;
    for (size_t i = 0; i < section.working.size(); ++i) {
        if (section.working[i] != promises.profile.points[i] && !std::ranges::binary_search(faired, i)) {
            moved.push_back(i);
        }
    }
    return moved.empty() ? Diagnostics()
                         : Diagnostics{Diagnostic(Code::spline_ignores_moves, short_point_list(moved))};
}

FitResult fit_automatically(Section& section, const JobControl& control) {
    Diagnostics notes = recover_section(section, control).notes;
    FitResult result = fit_recovered(section, section.fit, control.silent());
    // Few control points may need more room than the recovered curve did.
    if (!result.assessment.outside.empty()) {
        hold_within(section, result.assessment.max_deviation);
        result.assessment.outside.clear();
        notes.front().arguments.back() = length_text(section.fairing.tolerance.value, section.measured.unit);
    }
    result.notes = std::move(notes);
    return result;
}

FitResult fit_within_tolerance(const Section& section, const JobControl& control) {
    require_order(section);
    FitResult result =
        fit_lean_spline(section.measured, fairing_start(section), section.fairing, section.fit, control);
    const size_t inflections =
        result.spline ? result.assessment.inflections : measure_fairness(section.measured).inflections;
    result.workable_tolerance = note_tight_tolerance(section, inflections, result.notes, control);
    return result;
}

} // namespace

FitResult fit_section(Section& section, const JobControl& control) {
    validate(section);
    take_off_probe(section, control.silent());
    FitResult result =
        section.fairing.automatic ? fit_automatically(section, control) : fit_within_tolerance(section, control);
    if (result.spline) {
        section.spline = result.spline;
        section.spline_edited = false;
    }
    return result;
}

void drop_spline(Section& section) {
    section.spline.reset();
    section.spline_edited = false;
}

void move_control_point(Section& section, size_t index, Point to) {
    take_edited(section, with_control_moved(spline_of(section), index, to,
                                            mirror_axis(spline_of(section), section.measured)));
}

void add_control_point(Section& section, Point near) {
    take_edited(section,
                with_control_added(spline_of(section), near, mirror_axis(spline_of(section), section.measured)));
}

void remove_control_point(Section& section, size_t index) {
    take_edited(section,
                with_control_removed(spline_of(section), index, mirror_axis(spline_of(section), section.measured)));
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
    try {
        return unseen_moves(section, spline_promises(section));
    } catch (const Error& error) {
        return error.causes();
    }
}

size_t export_degree(const Section& section, const ExportOptions& options, Format format) {
    return options.spline_degree.value_or(format == Format::dxf ? 3 : section.fit.degree);
}

SplineToWrite spline_to_write(const Section& section, size_t degree, const JobControl& control) {
    const Promises promises = spline_promises(section);
    Diagnostics notes = unseen_moves(section, promises);
    if (section.spline) {
        const size_t own = highest_piece_degree(*section.spline);
        const bool suits = own == degree || own == 1;
        SplineAssessment assessment = assess(*section.spline, promises);
        if (section.spline_edited || (suits && !assessment.broken())) {
            std::ranges::move(broken_promises(assessment), std::inserter(notes, notes.begin()));
            if (!suits) {
                notes.emplace_back(Code::edited_spline_kept, own);
            }
            return {*section.spline, std::move(assessment), std::move(notes)};
        }
    }
    const FitSettings fit{degree, section.fit.control_points};
    FitResult result = is_recovered(section) ? fit_recovered(section, fit, control)
                                             : fit_lean_spline(section.measured, fairing_start(section),
                                                               section.fairing, fit, control);
    if (result.obstacle) {
        throw Error(result.obstacle->message);
    }
    std::ranges::move(broken_promises(result.assessment), std::back_inserter(notes));
    std::ranges::move(result.notes, std::back_inserter(notes));
    lift_change_of_spline(section, result.spline.value(), notes, control);
    return {std::move(result.spline).value(), std::move(result.assessment), std::move(notes)};
}

} // namespace batten
