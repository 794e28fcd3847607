#pragma once

#include "core/geometry/lean_spline.h"
#include "core/geometry/profile.h"
#include "core/job_control.h"

namespace batten {

/// A place of a curve at which a spline must keep nearer to it than elsewhere.
struct Narrows {
    Point at;
    /// It is taken as no less than 5e-7 chord.
    double room = 0;
};

struct Following {
    /// 3 or 5. A piece that no quintic can copy is cubic.
    size_t degree = 5;
    /// In the profile's unit. It is checked by sampling.
    double accuracy = 0;
    std::vector<Narrows> narrows;
};

/// A spline along the fair contour of the points, with that curve's inflections and extrema. Points that have no
/// such contour get the natural cubic spline. Only Cancelled is thrown.
LeanSpline following_spline(const Profile& profile, const Following& how, const JobControl& control = {});

/// The same along a spline of the profile, of which only the pieces of a higher degree are made anew.
LeanSpline converted_spline(const LeanSpline& spline, const Profile& profile, const Following& how,
                            const JobControl& control = {});

} // namespace batten
