#pragma once

#include "core/geometry/profile.h"
#include "core/job_control.h"

namespace batten::ui {

struct PolarPoint {
    double alpha = 0;
    bool converged = false;
    double cl = 0;
    double cd = 0;
};

struct PolarRequest {
    double reynolds = 1e6;
    std::vector<double> alphas;
    double seconds = 60;
};

/// XFOIL, and the virtual display that Debian's build needs: it crashes with its graphics switched off.
bool has_xfoil();

/// One point for each angle; those not reached within the time limit count as not converged. It blocks.
std::vector<PolarPoint> viscous_polar(const Profile& profile, const PolarRequest& request,
                                      const JobControl& control);

} // namespace batten::ui
