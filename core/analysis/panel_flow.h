#pragma once

#include "core/geometry/point.h"

#include <Eigen/LU>

namespace batten {

/// The flow about a section by linear-vorticity panels, solved so that its derivatives come cheaply.
/// The unknowns are the speed at each node and the body's stream function, which each node must have.
class PanelFlow {
public:
    /// `nodes` run counter-clockwise from the trailing edge, in chords from the nose. `stream` is a unit vector.
    PanelFlow(Points nodes, Point stream);

    /// Lift, and nose-up moment about the quarter chord. Not finite if the sides overlap.
    [[nodiscard]] Eigen::Array2d forces() const;

    /// The derivatives of the two forces by the place of each node, for one more solve each (the adjoint method).
    [[nodiscard]] std::array<Points, 2> force_slopes() const;

private:
    /// Both forces are worked on at once: one row each, with a column for x and one for y.
    using Slope = Eigen::Array22d;
    using Slopes = std::vector<Slope>;
    struct Sight;

    struct Panel {
        Point along;
        double length;
    };

    [[nodiscard]] Sight sight(Eigen::Index panel, Eigen::Index node) const;
    [[nodiscard]] Eigen::Index after(Eigen::Index node) const { return node + 1 < count_ ? node + 1 : 0; }
    [[nodiscard]] double base_angle() const;
    [[nodiscard]] Eigen::MatrixXd influences();
    void add_pressure_slopes(Slopes& slopes, Eigen::MatrixX2d& by_speed) const;
    void add_panel_slopes(Eigen::Index panel, const Eigen::MatrixX2d& adjoint, Slopes& slopes) const;
    void add_edge_slopes(const Eigen::MatrixX2d& adjoint, Slopes& slopes) const;
    void add_turn_and_stretch(Eigen::Index panel, const Eigen::Array2d& by_turn, const Eigen::Array2d& by_length,
                              Slopes& slopes) const;

    Points nodes_;
    Point stream_;
    Eigen::Index count_;
    /// The last one is the base.
    std::vector<Panel> panels_;
    bool blunt_;
    /// The logarithm of the distance between two nodes, and the angle that a panel (column) takes up at a node.
    Eigen::MatrixXd logs_;
    Eigen::MatrixXd angles_;
    Eigen::PartialPivLU<Eigen::MatrixXd> factors_;
    Eigen::VectorXd speeds_;
};

} // namespace batten
