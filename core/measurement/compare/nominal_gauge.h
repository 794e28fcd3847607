#pragma once

#include "core/geometry/profile.h"
#include "core/geometry/segment_index.h"

namespace batten::measurement {

/// Measures points against a shape that is given as many points.
class NominalGauge {
public:
    explicit NominalGauge(const Profile& dense);

    struct Reading {
        Point foot;
        Point outwards;
        double deviation = 0;
        /// It lies before the nose, in the order of the shape's points.
        bool on_first_side = true;
    };

    /// A point that is known to face `facing` is not taken for a point of the other side of a thin edge. Just
    /// beyond an end it is measured from the end's tangent, since a longer chord is no fault of the contour.
    [[nodiscard]] Reading read(Point p, Point facing) const;

private:
    [[nodiscard]] Reading read_side(Point p, size_t side) const;

    Points points_;
    ProfileAxes axes_;
    bool has_sides_;
    std::vector<SegmentIndex> sides_;
};

/// A measured point, and the outward normal of its own curve.
struct FacingPoint {
    Point position;
    Point facing;
};

struct RigidFit {
    /// The nominal's axes among the measured points.
    Frame frame;
    /// A robust measure of the deviations that are left.
    double scatter = 0;
};

/// Gauss–Newton steps on the distances from the nominal's tangents, weighted first by Huber's function and then by
/// Tukey's, which gives a far point no weight. The minimum is the one that `start` leads to.
RigidFit rigid_fit(const NominalGauge& gauge, std::span<const FacingPoint> points, Frame start);

} // namespace batten::measurement
