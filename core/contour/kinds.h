#pragma once

#include "core/contour/contour.h"
#include "core/job_control.h"

namespace batten {

// The builders behind `make_contour`. Those that take a `guide` use the tangents and curvatures of that fair
// contour.

Contour fair_contour(const Profile& profile, const JobControl& control);
Contour natural_spline_contour(const Profile& profile);
Contour guided_spline_contour(const Contour& guide);
Contour bezier_contour(const Profile& profile, bool half_chord_handles);
Contour conic_contour(const Contour& guide);
Contour arc_contour(const Contour& guide, double accuracy, const JobControl& control);
Contour integral_contour(const Contour& guide, size_t solution, const JobControl& control);

} // namespace batten
