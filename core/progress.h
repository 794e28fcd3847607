#pragma once

#include "core/job_control.h"

#include <cmath>

namespace batten {

/// For a part of the work, whose progress runs from `from` to `to` of the whole.
inline JobControl stage_of(const JobControl& control, double from, double to) {
    return {control.stop, [control, from, to](double share) { control.report(std::lerp(from, to, share)); }};
}

} // namespace batten
