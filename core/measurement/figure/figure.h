#pragma once

#include "core/measurement/figure/piece.h"
#include "core/measurement/order/clusters.h"

namespace batten::measurement {

/// A whole measured shape, about 1 across, as pieces from corner to corner.
struct Figure {
    std::vector<MeasuredPiece> pieces;
    /// It comes back to where it started, or to the other side of a blunt edge.
    bool closed = false;
    /// +1 if it runs counter-clockwise, else −1.
    double turning = 1;

    /// It ends and starts at a trailing edge, which may be open, and not at one corner among others.
    [[nodiscard]] bool has_edge() const;

    /// The end and the start of a closed figure that has a blunt edge between them.
    [[nodiscard]] std::optional<std::array<Point, 2>> base() const;

    [[nodiscard]] double degrees_of_freedom() const;
};

/// A rough fit to the clusters of each stretch.
Figure rough_figure(const std::vector<std::vector<Cluster>>& stretches, bool closed, bool periodic, bool of_means);

double length_of(const Figure& figure);

/// The curve at `t`, and beyond its ends their tangents.
Jet extended(const SpanCurve& curve, double t);

/// How far a parameter lies beyond an end of its piece, in lengths; negative inside.
class Overhang {
public:
    Overhang(const MeasuredPiece& piece, size_t side)
        : end_(static_cast<double>(side)),
          speed_((side == 0 ? -1 : 1) * norm(extended(piece.curve(), end_).velocity)) {}

    [[nodiscard]] double at(double t) const { return (t - end_) * speed_; }
    [[nodiscard]] double parameter(double overhang) const { return end_ + overhang / speed_; }

private:
    double end_;
    double speed_;
};

/// The piece's first (0) or last (1) end, if it were at `t` on its curve.
PieceEnd end_at(const MeasuredPiece& piece, size_t side, double t);

/// Pins the ends of neighbouring pieces to their corner, where the fitted tangents meet, and says whether there was
/// one. The sides of a trailing edge are joined only if the noise, or the points' spacing, hides the gap.
bool join_ends(Figure& figure, double noise, double spacing);

/// Where the sides of a thin trailing edge cross by less than the noise, parts them until they do not.
void uncross_edge(Figure& figure, double noise);

/// Moves the start of a periodic piece to the nearby point that is farthest from the opposite end.
void start_at_tip(MeasuredPiece& piece);

} // namespace batten::measurement
