#pragma once

#include "core/fairing/request.h"

namespace batten {

/// The measured points with the anchors where `working` has them, so that no result depends on what was tried
/// before. Throws Error for a profile or settings that make no sense.
Points checked_start(const Profile& measured, PointSpan working, const FairingSettings& settings);

/// Moves the points themselves by the request's method. An obstacle comes with the smallest tolerance that works.
FairingResult fair_points(const FairingRequest& request);

/// What is remarkable in the request itself.
Diagnostics request_notes(const FairingRequest& request);

/// Measures the result's points, and notes what is remarkable in them.
void fill_report(const FairingRequest& request, FairingResult& result);

} // namespace batten
