#pragma once

#include "core/fairing/band.h"
#include "core/numerics/linear_form.h"

namespace batten::optimal {

/// Each point's move along its direction, in units of `MoveProblem::scale`.
using Moves = std::vector<double>;

/// Wide enough for a second difference of curvature.
using Form = LinearForm<5>;

/// Points that slide along fixed lines between bounds. Lengths are in chords.
struct MoveProblem {
    Profile base;
    Points directions;
    Moves lower;
    Moves upper;
    /// The typical tolerance.
    double scale = 1;
    std::vector<PointDemand> demands;
    double min_curvature = 0;
    /// All points move vertically, so a demanded sign is a linear condition and `min_curvature` bounds y″.
    bool vertical = false;
    /// The moves of partners on the two sides are kept equal.
    bool symmetric = false;
    /// The points are an airfoil that shall keep its lift, its moment and its trailing edge.
    bool hold_lift = false;

    [[nodiscard]] size_t size() const { return base.points.size(); }
    [[nodiscard]] bool is_corner(size_t i) const {
        return std::binary_search(base.corners.begin(), base.corners.end(), i);
    }
    [[nodiscard]] Points points_at(const Moves& moves) const;
    /// The moves nearest to none that the bounds allow.
    [[nodiscard]] Moves least_moves() const;
};

/// The profile seen through neighbours at least `reach` away, which noise in the nearest ones cannot upset.
struct WideView {
    Points normals;
    /// Positive to the left.
    std::vector<double> curvatures;
};

WideView wide_view(const Profile& profile, double reach);

/// Curvature, positive where convex, as a linear function of the moves near the given ones. The ends' forms are
/// empty. Without `exact`, the spacing is taken as fixed, which holds up better far from the solution.
std::vector<Form> linearised_curvatures(const MoveProblem& problem, const Moves& moves, bool exact);

} // namespace batten::optimal
