#pragma once

#include "core/fairing/tolerance.h"
#include "core/measurement/recovery.h"

namespace batten {

/// Whether there are many points that are rough at their own spacing, or in no order. It looks at a few thousand.
bool looks_like_scan(PointSpan points);

/// Why a given tolerance leaves a curve that follows the faults of the measurement.
struct TightTolerance {
    Diagnostic message;
    /// It holds every point, outliers too. It is of the given kind, if that is a share of the chord, else a length.
    Tolerance workable;
    double noise = 0;
    /// Those that lie beyond the given tolerance.
    std::vector<size_t> outliers;
};

/// Looks for the cause if a fairing within `given` left many `inflections`. With few it returns at once; otherwise
/// it takes a recovery's time. Empty if the tolerance is not too tight, or the points are not a measured curve.
/// `numbered` words a list of points for the message.
std::optional<TightTolerance>
diagnose_tolerance(const Profile& measured, const Tolerance& given, size_t inflections,
                   const std::function<std::string(std::span<const size_t>)>& numbered,
                   const JobControl& control = {});

} // namespace batten
