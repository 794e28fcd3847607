#pragma once

#include "core/fairing/fair.h"
#include "core/fitting/flown_shape.h"
#include "core/fitting/target.h"

namespace batten::fitting {

/// How often a plan may learn from a curve before the fit gives up.
inline constexpr int most_lessons = 8;

/// The fairing that a fit follows. It leaves the lift free, which the fit holds by itself with fewer inflections.
FairingResult fair_for_fit(const Profile& measured, PointSpan working, FairingSettings settings,
                           const JobControl& control);

/// A section divided into the pieces of its lean spline.
class Plan {
public:
    enum class Knots { own, shared };

    /// `faired` are the points that `fair_for_fit` gives under these settings.
    Plan(const Profile& measured, PointSpan working, const FairingSettings& settings, Points faired, size_t degree,
         Knots knots);

    [[nodiscard]] const Promises& promises() const { return promises_; }

    /// The pieces that need fitting: neither straight nor the mirror image of another.
    [[nodiscard]] const std::vector<Target>& targets() const { return targets_; }
    /// 2 for a target that has a mirror image, else 1.
    [[nodiscard]] size_t copies(size_t target) const;
    /// The control points of the whole, from those of each target.
    [[nodiscard]] size_t total_count(std::span<const size_t> counts) const;

    /// The whole curve in the section's coordinates, from one spline for each target.
    [[nodiscard]] LeanSpline assemble(std::span<const BSpline> splines) const;

    /// Targets hold only some of a scan's points, and know nothing of each other. This adds what a curve has been
    /// found to miss because of that, and returns whether there was any. It renews the targets.
    bool learn_from(const SplineAssessment& assessment);

    /// Stops holding the nose's curvature down, and renews the targets. False if it was not held.
    bool let_nose_go();

private:
    /// A piece with more points is seen through buckets, of which a wavy one needs more.
    static constexpr size_t most_seen_points = 600;
    static constexpr size_t fewest_buckets = 200;

    struct Stretch {
        /// The last one may lie beyond the seam.
        IndexRange points;
        /// Empty for a straight edge.
        std::optional<size_t> target;
        bool is_image = false;
    };

    [[nodiscard]] size_t wrapped_index(size_t i) const { return i < faired_.size() ? i : i + 1 - faired_.size(); }
    [[nodiscard]] Points faired_along(IndexRange range) const;
    [[nodiscard]] std::vector<IndexRange> ranges_between_corners() const;
    void make_targets();
    [[nodiscard]] Target target_for(IndexRange range, bool mirrored) const;
    [[nodiscard]] Waypoint waypoint_at(size_t point, double home) const;
    [[nodiscard]] std::vector<size_t> thin_out(IndexRange range, Target& target) const;
    void add_lift(IndexRange range, Target& target) const;
    void add_rails(Target& target) const;

    Promises promises_;
    Points faired_;
    size_t degree_;
    Knots knots_;
    Frame frame_;
    bool mirrored_ = false;
    /// In the frame, with partners paired up if the section is symmetric.
    Points local_;
    Band band_;
    double scale_ = 0;
    double least_curvature_ = 0;
    std::optional<double> nose_peak_;
    std::vector<FlowStation> flow_stations_;
    Points flown_;
    std::optional<LiftSlopes> slopes_;

    std::vector<bool> must_see_;
    /// The share of the tolerance that is used, which leaves room for the points that are not seen.
    double caution_ = 1;
    /// Places where pieces crossed, and how near to the course the curve must stay round them.
    Points crossings_;
    double crossing_limit_ = 0;

    std::vector<Stretch> stretches_;
    std::vector<Target> targets_;
};

} // namespace batten::fitting
