#pragma once

#include <array>
#include <cstddef>

namespace batten::kernel {

/// What a fit may give up when it has failed. None gives up a promise.
struct Relaxation {
    bool holds_nose = true;
    /// The lift, and with it the angle of the trailing edge.
    bool holds_lift = true;
    /// Unless 0, the knots are not searched for: so many spans lie between every two points.
    std::size_t spans_per_point = 0;
    /// The share of the tolerance within which the guide is faired.
    double guide_share = 1;
    /// Of a recovery: points that lie apart from the crowd are taken for shape.
    bool trusts_lone_points = false;
};

/// The fit within a tolerance tries these in order, until one keeps the promises.
inline constexpr std::array fit_relaxations{
    Relaxation{},
    // The measured nose may be sharper than its points show.
    Relaxation{.holds_nose = false},
    // The search is local, and takes another way with less to hold, or after a guide that lies nearer to the
    // points.
    Relaxation{.holds_nose = false, .holds_lift = false},
    Relaxation{.holds_nose = false, .holds_lift = false, .guide_share = 0.5},
    // Anchors, or a tolerance under the noise, may need a curve that can pass through every point.
    Relaxation{.holds_nose = false, .holds_lift = false, .spans_per_point = 1},
    Relaxation{.holds_nose = false, .holds_lift = false, .spans_per_point = 2},
    Relaxation{.holds_nose = false, .holds_lift = false, .spans_per_point = 3},
};

/// A recovery tries these in order, until one leaves no stretch of points unexplained.
inline constexpr std::array recovery_relaxations{
    Relaxation{},
    // Lone points may be a stretch that was measured sparsely, and no outliers.
    Relaxation{.trusts_lone_points = true},
};

} // namespace batten::kernel
