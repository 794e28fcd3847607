#pragma once

#include "core/fitting/runs.h"
#include "core/geometry/point.h"

#include <optional>

namespace batten::fitting {

/// The faired points of one piece as a rough curve, in chords. It tells a fit where to start, how to spread its
/// parameter and how the curvature should run. Its parameter goes from 0 to 1, slowly where it bends sharply.
class Course {
public:
    /// With `nose`, the parameter depends only on the distance from that point, where it is one half.
    Course(PointSpan points, bool periodic, std::optional<size_t> nose);

    struct Node {
        Point position;
        /// How far from here a curve of monotone curvature through the points may lie.
        double doubt = 0;
        /// asinh of the curvature, positive to the left.
        double bend = 0;
    };

    [[nodiscard]] const std::vector<Node>& nodes() const { return nodes_; }
    [[nodiscard]] const std::vector<double>& parameters() const { return parameters_; }
    [[nodiscard]] double parameter_of(size_t point) const { return of_points_[point]; }
    [[nodiscard]] Node at(double t) const;

    /// Of the curvature, and of its slope.
    [[nodiscard]] Runs signs() const { return signs_; }
    [[nodiscard]] Runs trends() const { return trends_; }
    /// The sum of the rises and falls of `bend`.
    [[nodiscard]] double bend_variation() const { return bend_variation_; }

private:
    void find_runs(std::span<const double> curvatures);
    void spread_parameter(std::optional<size_t> nose_node);

    std::vector<Node> nodes_;
    std::vector<double> parameters_;
    std::vector<double> of_points_;
    Runs signs_;
    Runs trends_;
    double bend_variation_ = 0;
};

} // namespace batten::fitting
