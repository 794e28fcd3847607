#pragma once

#include "core/analysis/pressure.h"
#include "core/diagnostic.h"
#include "core/geometry/profile.h"
#include "core/job_control.h"

namespace batten {

/// A changed section, and what had to be done, or could not be done, to keep it as fair as it was.
struct Reshaped {
    Profile profile;
    Diagnostics notes;
};

/// From (0, 0) at the fair contour's true nose, which may lie between points, to (1, 0) at the trailing edge.
/// For an open curve, its chord's frame.
Frame true_chord_frame(const Profile& profile, const JobControl& control = {});

/// The profile in its true chord frame, without a unit.
Profile normalised(const Profile& profile, const JobControl& control = {});

// The operations below throw Error for an open curve. If one leaves a fair section with more inflections or extrema
// than it had, the result is faired at the smallest tolerance, up to 0.03% of chord, that takes them out again.

/// `count` points on the fair contour, bunched at the nose and the trailing edge.
Reshaped repanel(const Profile& profile, size_t count, const JobControl& control = {});

/// Moves the sides apart or together over the last `blend` of the chord (1 is all of it) until the ends are `gap`
/// apart. A blend too short to stay fair is lengthened. Throws Error if the sides would cross.
Reshaped set_trailing_edge_gap(const Profile& profile, double gap, double blend, const JobControl& control = {});

/// Multiplies the thickness and the camber, both taken square to the true chord.
Reshaped scale_section(const Profile& profile, double thickness_factor, double camber_factor,
                       const JobControl& control = {});

inline constexpr size_t pressure_nodes = 301;

/// The pressure on a section with any number of points: one with too few or too many for the panel method
/// to be accurate and quick is first repanelled on its fair contour, with `pressure_nodes` points.
Pressure section_pressure(const Profile& profile, double alpha_degrees, const JobControl& control = {});

} // namespace batten
