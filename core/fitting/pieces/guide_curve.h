#pragma once

#include "core/kernel/curvature_term.h"

#include <optional>

namespace batten::fitting {

/// The faired points of one piece as a rough curve, in chords. It tells a fit where to start, how to spread its
/// parameter and how the curvature should run. Its parameter goes from 0 to 1, slowly where it bends sharply.
class GuideCurve {
public:
    /// With `nose`, the parameter depends only on the distance from that point, where it is one half.
    GuideCurve(PointSpan points, bool periodic, std::optional<size_t> nose);

    struct Node {
        Point position;
        /// How far from here a curve of monotone curvature through the points may lie.
        double doubt = 0;
        /// asinh of the curvature, positive to the left.
        double graph = 0;
        /// The length over which the shape changes here: half the radius at a nose, and more away from it.
        double scale = 1;
    };

    [[nodiscard]] const std::vector<Node>& nodes() const { return nodes_; }
    [[nodiscard]] const std::vector<double>& parameters() const { return parameters_; }
    [[nodiscard]] double parameter_of(size_t point) const { return of_points_[point]; }
    [[nodiscard]] Node at(double t) const;

    [[nodiscard]] const kernel::CurvaturePattern& pattern() const { return pattern_; }
    /// The sum of the rises and falls of `graph`.
    [[nodiscard]] double graph_variation() const { return graph_variation_; }

private:
    void spread_parameter(std::optional<size_t> nose_node);

    std::vector<Node> nodes_;
    std::vector<double> parameters_;
    std::vector<double> of_points_;
    kernel::CurvaturePattern pattern_;
    double graph_variation_ = 0;
};

} // namespace batten::fitting
