#pragma once

#include "core/fairing/band.h"
#include "core/fairing/fair.h"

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

/// Whether the optimal method can meet the request's demands. Quicker than fairing.
bool demands_reachable(const FairingRequest& request);

} // namespace batten
