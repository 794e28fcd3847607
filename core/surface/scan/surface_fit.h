#pragma once

#include "core/surface/fin.h"

namespace batten::surface {

/// Points on a few cuts say nothing of what lies between those, and must not be traded for smoothness there.
enum class Spanwise { faired, free };

/// Fits a fin to points that lie near it, and returns their noise. Each control point moves along the normal of its
/// row, by robust Gauss–Newton least squares. The third derivative along the span has a price, and knots round the
/// sections are added where the residuals show a shape; both only as far as the points prove it. Noise under
/// `least_noise` is taken as that.
double fit_to_points(Fin& fin, std::span<const Point3> points, double least_noise, Spanwise spanwise,
                     const JobControl& control);

/// One step of that, on the knots that there are. Returns the noise before it.
double move_to_points(Fin& fin, std::span<const Point3> points, double least_noise);

} // namespace batten::surface
