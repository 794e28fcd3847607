#pragma once

#include "core/fitting/fit_settings.h"
#include "core/fitting/pieces/section_search.h"
#include "core/kernel/relaxations.h"

namespace batten::fitting {

/// What a fit follows: the points as the optimal method leaves them, which settles the pattern of the curvature.
struct Guide {
    FairingSettings settings;
    /// What the curve must keep to. It is the request's band, or narrower where the objective holds the design.
    Band band;
    FairingResult faired;
    /// Of the faithful objective: no inflection or wave can go, so the guide is the measured points.
    bool has_nothing_to_mend = false;

    [[nodiscard]] SectionPlan plan(const FairingRequest& request, PlanOptions options) const {
        return {{request.measured, request.working, settings, band, {}}, faired.points, options};
    }
};

Guide make_guide(const FairingRequest& request, const kernel::Relaxation& relaxation = {});

/// The spline that follows a guide without an obstacle, or else one that a relaxation gives; if none keeps the
/// promises, the first. It is assessed against the request. Throws Error for a count that the curve cannot have.
SectionFit fit_to_guide(const FairingRequest& request, const Guide& guide, const FitSettings& fit);

} // namespace batten::fitting
