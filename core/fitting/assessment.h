#pragma once

#include "core/fairing/band.h"
#include "core/geometry/lean_spline.h"

namespace batten {

/// What a curve owes to a section.
struct Promises {
    /// The measured points, with the anchors at their working places.
    Profile profile;
    Band band;
    /// One for each point, or none at all.
    std::vector<PointDemand> demands;
    ProfileAxes axes;
    /// The direction in which a tolerance in percent of ordinate counts.
    Point up{0, 1};
    bool symmetric = false;
    /// The measured sides cross already.
    bool may_cross = false;
};

/// `working` has one point for each measured one; only its anchors count. Throws Error for settings that do not
/// suit the profile.
Promises make_promises(const Profile& measured, PointSpan working, const FairingSettings& settings);

struct SplineSample {
    SplinePlace place;
    Point position;
    /// The unit normal on the convex side.
    Point outwards;
    /// Positive where the curve is convex.
    double curvature = 0;
};

struct SplineAssessment {
    size_t control_points = 0;
    /// Of the spline's own curvature, with the dead band.
    size_t inflections = 0;
    size_t extrema = 0;
    /// How often the control polygon changes its way of turning.
    size_t polygon_inflections = 0;
    std::vector<SplineSample> samples;

    /// For each measured point: the curve's point that answers to it, its place, and how far outwards it lies.
    /// That is the nearest point, or the one straight above or below where the tolerance is vertical.
    Points feet;
    std::vector<SplinePlace> places;
    std::vector<double> deviations;
    double max_deviation = 0;
    double rms_deviation = 0;

    /// Ascending indices of the points at which a promise is broken.
    std::vector<size_t> outside;
    std::vector<size_t> off_anchor;
    /// In the order of `Shape`.
    std::array<std::vector<size_t>, shape_names.size()> unmet;
    /// The points near which the sides cross, unless the measured ones do too.
    std::optional<IndexRange> crossing;
    bool symmetry_lost = false;

    /// The stretch in which the first kind of broken promise lies.
    [[nodiscard]] std::optional<IndexRange> broken() const;
};

inline constexpr size_t assessment_samples = 2000;

/// Measures any valid spline against the promises, in time linear in the points and in `samples`, which is about
/// how many are taken along the curve.
SplineAssessment assess(const LeanSpline& spline, const Promises& promises, size_t samples = assessment_samples);

} // namespace batten
