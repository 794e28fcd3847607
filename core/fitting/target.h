#pragma once

#include "core/fitting/assessment.h"
#include "core/fitting/course.h"
#include "core/fitting/layout.h"

namespace batten::fitting {

/// A place that the curve must pass near.
struct Waypoint {
    enum class Role {
        /// A measured point, whose limit is a promise.
        promised,
        /// A point of the course, which keeps the curve from swinging between distant points.
        rail,
    };

    Point point;
    /// Its parameter on the course.
    double home = 0;
    Role role = Role::rail;
    /// 0 for an anchor.
    double limit = std::numeric_limits<double>::infinity();
    bool vertical = false;
    /// Its share of the mean square distance.
    double weight = 0;
    /// What a unit move along x and y does to lift and moment.
    Point cl;
    Point cm;
    PointDemand demand;
    /// Its foot stays at the middle of the parameter.
    bool pinned = false;
};

/// One smooth piece to be fitted, in chords.
struct Target {
    Course course;
    Build build;
    /// By ascending `home`.
    std::vector<Waypoint> waypoints;
    /// The promised waypoints as a section of their own, and each one's index in the whole.
    Promises promises;
    std::vector<size_t> sources;
    /// The distance that weighs as much as the tolerance.
    double scale = 0;
    /// The least size of a demanded curvature.
    double least_curvature = 0;
    /// The curvature that the nose should not exceed.
    double sharpest_nose = std::numeric_limits<double>::infinity();
    bool holds_lift = false;
};

} // namespace batten::fitting
