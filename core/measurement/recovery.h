#pragma once

#include "core/geometry/lean_spline.h"
#include "core/geometry/profile.h"
#include "core/job_control.h"
#include "core/measurement/defect.h"

namespace batten {

inline constexpr size_t fewest_recovered_points = 8;

/// A point's index, and the place through which the curve must pass for it.
struct Anchor {
    size_t point = 0;
    Point position;
};

/// Points are named by their indices, and lengths are in their unit.
struct RecoveryOptions {
    /// The points are the centres of a ball of this radius, which ran outside an outline, or on the side to which
    /// an open curve bulges. It is negative for the other side.
    double probe_radius = 0;
    std::vector<Anchor> anchors;
    /// Corners that are known. Others are found.
    std::vector<size_t> corners;
    /// The user's word on single points, which overrides what is found.
    std::vector<size_t> set_aside;
    std::vector<size_t> taken_back;
    /// For messages.
    Unit unit = Unit::none;
    /// A place at the nose of an outline whose points have no order. It decides between ends that are alike.
    std::optional<Point> nose;
};

struct Recovery {
    /// Quintics from corner to corner. An outline starts at its trailing edge, and is open there if that is blunt.
    /// It runs as the points did if they were in order, else over the upper side, or from an open curve's left end.
    LeanSpline curve;
    ProfileKind kind = ProfileKind::open_curve;

    /// The standard deviation across the curve of the points that are neither outliers nor in a defect.
    double noise = 0;
    /// Every kept point is within this of the curve, after the probe's radius is taken off.
    double tolerance = 0;

    /// The indices of all points, in their order along the curve.
    std::vector<size_t> order;
    /// For each point: its place on the curve, the position of that, and how far outwards of it the point lies.
    std::vector<SplinePlace> places;
    Points feet;
    std::vector<double> deviations;

    /// Ascending indices of the points that are not kept: those that stand alone, and those on the base of a blunt
    /// trailing edge.
    std::vector<size_t> outliers;
    std::vector<size_t> base;
    std::vector<Defect> defects;
    /// Ascending indices of kept points that are far beyond the noise, but in no defect. The curve may be wrong
    /// there.
    std::vector<size_t> unexplained;
    /// The points were not in their order, apart from their noise.
    bool reordered = false;
};

/// The shape that was measured, from its points in any order: the least-squares spline with as many knots as the
/// points can pay for, and without the inflections and waves that they do not prove. Time and memory are about
/// linear in the points. Throws Error for too few points or ones that lie along no curve, and Cancelled.
Recovery recover(PointSpan points, const RecoveryOptions& options = {}, const JobControl& control = {});

/// Where a ball with these centres, in any order, touched the surface. Throws as `recover` does, and if the ball
/// is too large for the shape.
Points contact_points(PointSpan centres, const RecoveryOptions& options, const JobControl& control = {});

/// Exactly `count` points on a curve, denser where it bends, with its ends and corners among them.
Profile sampled_profile(const LeanSpline& curve, size_t count, Unit unit = Unit::none);

} // namespace batten
