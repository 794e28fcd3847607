#pragma once

#include "core/diagnostic.h"
#include "core/fairing/settings.h"

namespace batten {

/// A wave of the curvature that a fairing removes, but that stands so far above the points' noise that it may be
/// the designer's: a pressure ramp, a cusp, a reflex.
struct DesignWave {
    IndexRange points;
    /// How far the shape moves for it, in the profile's unit.
    double move = 0;
    /// A finding that says both.
    Diagnostic message;
};

/// The design waves that `faired`, with one point for each measured one, has lost. Points that have a tolerance of
/// their own or a demanded shape have none, since the user has decided there.
std::vector<DesignWave> design_waves(const Profile& measured, PointSpan faired, const FairingSettings& settings);

/// Gives a wave's points a tolerance of their own, under which it stays.
void keep_wave(FairingSettings& settings, IndexRange points);

} // namespace batten
