#pragma once

#include "core/fitting/target.h"

namespace batten::fitting {

/// What a curve costs, linearised in its control points: its distances from the waypoints, and the shape of its
/// curvature and of its polygon. Promises and the course's runs are walls, which `firmness` stiffens.
class Costs {
public:
    Costs(const Target& target, const Layout& layout);

    /// Moves `feet` to those on this curve, and renews the problem. Its damping is left to the caller.
    SoftProblem& linearise(PointSpan control, std::vector<double>& feet, double firmness);

    /// What each span costs at the last linearisation, the polygon aside.
    [[nodiscard]] std::vector<double> by_span() const;

    /// Only the anchors' rows.
    SoftProblem& linearise_anchors(PointSpan control, std::vector<double>& feet);

    /// The greatest distance of a measured point at the last linearisation, in tolerances.
    [[nodiscard]] double strain() const { return strain_; }

private:
    /// The curvature at one parameter.
    struct Probe {
        size_t span = 0;
        double t = 0;
        SpanWeights first;
        SpanWeights second;
        /// asinh of the curvature, and the course's there.
        SoftRow bend;
        double wanted = 0;
        PointDemand demand;
        bool near_nose = false;
    };

    void add_waypoint(const Waypoint& waypoint, const Foot& foot, double firmness);
    void read_probes(const SpanCurve& curve, std::span<const double> feet);
    void add_signs(double firmness);
    void add_nose_cap(double firmness);
    void add_trends(double firmness);
    void add_polygon(PointSpan control, double firmness);
    void add_clearance(const SpanCurve& curve, double firmness);

    const Target& target_;
    const Layout& layout_;
    std::vector<Probe> probes_;
    /// The lengths that the polygon's legs have on the course.
    std::vector<double> legs_;
    SoftProblem problem_;
    /// The rows before those of the polygon.
    size_t curve_rows_ = 0;
    double strain_ = 0;
};

} // namespace batten::fitting
