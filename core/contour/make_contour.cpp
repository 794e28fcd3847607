#include "core/contour/make_contour.h"

#include "core/contour/kinds.h"

namespace batten {

double accuracy_on(const Profile& profile, const ContourOptions& options, double default_chords) {
    const double chord = chord_of(profile);
    const double accuracy = options.accuracy ? length_on(profile, *options.accuracy) : default_chords * chord;
    if (!(accuracy >= 1e-9 * chord)) {
        throw Error(Code::accuracy_too_fine, length_text(1e-9 * chord, profile.unit));
    }
    return accuracy;
}

Contour make_contour(const Profile& profile, const ContourOptions& options, const JobControl& control) {
    validate(profile);
    if (profile.points.size() > most_contour_points) {
        throw Error(Code::too_many_contour_points, profile.points.size(), most_contour_points);
    }
    if (options.kind == ContourKind::bezier) {
        return bezier_contour(profile, options.half_chord_handles);
    }
    if (options.kind == ContourKind::bspline && !options.assigned_tangents) {
        return natural_spline_contour(profile);
    }
    Contour guide = fair_contour(profile, control);
    switch (options.kind) {
    case ContourKind::bspline:
        return guided_spline_contour(guide);
    case ContourKind::conic:
        return conic_contour(guide);
    case ContourKind::arcs:
        return arc_contour(guide, accuracy_on(profile, options, 1e-5), control);
    case ContourKind::integral:
        return integral_contour(guide, options.solution, control);
    default:
        return guide;
    }
}

} // namespace batten
