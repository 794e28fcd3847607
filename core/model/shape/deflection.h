#pragma once

#include "core/analysis/pressure.h"
#include "core/model/section.h"

namespace batten {

// The deflection is a setting. The section's points and spline stay undeflected, and are what is faired and edited.

/// Throws Error, and changes nothing, if the section cannot be deflected so. No degrees take a deflection back.
void set_deflection(Section& section, const Deflection& deflection, const JobControl& control = {});

/// The section as it is flown and exported: itself if it has no deflection. Otherwise its spline leads, with an arc
/// about the hinge on the side that opens and a corner on the side that closes. The points that are left turn with
/// it, the measured ones too, and it has no marks and no deflection of its own. Throws Error.
Section deflected(const Section& section, const JobControl& control = {});

/// Where the hinge is, in the section's coordinates, also while it is not deflected. Throws Error.
Point hinge_point(const Section& section, const JobControl& control = {});

/// The pressure on the deflected shape. The angle of attack, the chord and the point of the moment are those of the
/// undeflected section. Throws Error.
Pressure shape_pressure(const Section& section, double alpha_degrees, const JobControl& control = {});

/// The same on panels between given points of that shape.
Pressure pressure_on(const Profile& nodes, const Section& section, double alpha_degrees,
                     const JobControl& control = {});

/// `count` points of the deflected shape for a flow solver, in the `wind_frame` of the undeflected section. They
/// must not be normalised again.
Profile flown_profile(const Section& section, size_t count, const JobControl& control = {});

} // namespace batten
