#include "core/model/spline_edits.h"

#include "core/fitting/control_edits.h"
#include "core/model/fairing.h"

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
Selection unseen_moves(const Section& section, const Promises& promises) {
    const Selection faired = indices_in(section.faired);
    Selection moved;
    for (size_t i = 0; i < section.working.size(); ++i) {
        if (section.working[i] != promises.profile.points[i] && !std::ranges::binary_search(faired, i)) {
            moved.push_back(i);
        }
    }
    return moved;
}

size_t degree_of(const LeanSpline& spline) {
    return std::ranges::max_element(spline.pieces, {}, &BSpline::degree)->degree;
}

} // namespace

FitResult fit_section(Section& section, const JobControl& control) {
    validate(section);
    FitResult result =
        fit_lean_spline(section.measured, fairing_start(section), section.fairing, section.fit, control);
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
    return make_promises(section.measured, fairing_start(section), section.fairing);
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

size_t export_degree(const Section& section, const ExportOptions& options, Format format) {
    return options.spline_degree.value_or(format == Format::dxf ? 3 : section.fit.degree);
}

SplineToWrite spline_to_write(const Section& section, size_t degree, const JobControl& control) {
    const Promises promises = spline_promises(section);
    Diagnostics notes;
    if (const Selection moved = unseen_moves(section, promises); !moved.empty()) {
        notes.emplace_back(Code::spline_ignores_moves, short_point_list(moved));
    }
    if (section.spline) {
        const size_t own = degree_of(*section.spline);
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
    FitResult result = fit_lean_spline(section.measured, fairing_start(section), section.fairing,
                                       {degree, section.fit.control_points}, control);
    if (result.obstacle) {
        throw Error(result.obstacle->message);
    }
    std::ranges::move(result.notes, std::back_inserter(notes));
    return {std::move(result.spline).value(), std::move(result.assessment), std::move(notes)};
}

} // namespace batten
