#pragma once

#include "core/fairing/band.h"
#include "core/fairing/result.h"
#include "core/job_control.h"

namespace batten {

/// What every method is given. It lives no longer than the call to `fair`.
struct FairingRequest {
    const Profile& measured;
    PointSpan working;
    const FairingSettings& settings;
    Band band;
    JobControl control;

    /// The same request under other settings.
    [[nodiscard]] FairingRequest with(const FairingSettings& others) const {
        return {measured, working, others, make_band(measured, others), control.silent()};
    }
};

FairingResult fair_stepwise(const FairingRequest& request);
FairingResult fair_by_release(const FairingRequest& request);
FairingResult fair_optimally(const FairingRequest& request);

using FairingMethod = FairingResult (*)(const FairingRequest&);

/// Runs a method, which knows only curves with two ends. A periodic profile is first opened at its nose and faired
/// across its seam; the points round the seam are then held where that put them, while it is faired as it stands.
FairingResult fair_across_seam(const FairingRequest& request, FairingMethod method);

/// The share by which fairing may raise the greatest curvature of a nose: what the methods aim to stay under, and
/// what is promised.
inline constexpr double nose_sharpening_aim = 0.05;
inline constexpr double most_nose_sharpening = 0.09;

/// Whether the optimal method can meet the request's demands. Quicker than fairing.
bool demands_reachable(const FairingRequest& request);

} // namespace batten
