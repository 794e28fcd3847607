#pragma once

#include "core/contour/natural_arc.h"
#include "core/diagnostic.h"
#include "core/geometry/bezier.h"
#include "core/geometry/curvature.h"

#include <variant>

namespace batten {

using Piece = std::variant<NaturalArc, Bezier>;

/// A curve through a profile's points, of whatever kind, by its arc length ("station").
/// A span joins two neighbouring points, and is made of one or more pieces.
class Contour {
public:
    explicit Contour(Profile through) : profile_(std::move(through)) {}

    /// Appends the next span.
    void add_span(std::span<const Piece> pieces);

    /// The points that it passes through. Its corners include any that the points force.
    [[nodiscard]] const Profile& profile() const { return profile_; }
    [[nodiscard]] size_t span_count() const { return first_piece_.size() - 1; }
    [[nodiscard]] double length() const { return starts_.back(); }
    [[nodiscard]] double station_of(size_t point) const { return starts_[first_piece_[point]]; }

    [[nodiscard]] const std::vector<Piece>& pieces() const { return pieces_; }
    [[nodiscard]] std::span<const Piece> pieces_of(size_t span) const;
    /// The station at which each piece starts, and lastly the length.
    [[nodiscard]] const std::vector<double>& piece_starts() const { return starts_; }

    /// At a joint, the start of the later piece.
    [[nodiscard]] CurvePoint at(double station) const;
    /// At a joint, the end of the earlier piece.
    [[nodiscard]] CurvePoint before(double station) const;

    Diagnostics notes;
    /// For kinds that are B-splines already: one for each stretch between corners.
    std::vector<BSpline> exact_splines;

private:
    [[nodiscard]] CurvePoint on_piece(size_t piece, double station) const;

    Profile profile_;
    std::vector<Piece> pieces_;
    std::vector<double> starts_{0};
    std::vector<size_t> first_piece_{0};
};

struct ContourSample {
    double station = 0;
    CurvePoint point;
};

/// Both ends of every piece, and `steps` − 1 points between them.
std::vector<ContourSample> sample_pieces(const Contour& contour, size_t steps);

/// Inflections and extrema of the contour's own curvature, with the dead band. Roughness is left at 0.
Fairness measure_fairness(const Contour& contour);

/// The station of the point farthest from the middle of the trailing edge.
double nose_station(const Contour& contour);

} // namespace batten
