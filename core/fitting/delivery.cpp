#include "core/fitting/delivery.h"

#include "core/fitting/projection.h"

namespace batten {
namespace {

// Enough points for a contour of one span to have a profile.
constexpr size_t parts_of_span = 4;

// A symmetric section without a point on its axis has its nose between two.
Point nose_of(const Profile& profile) {
    return asymmetry(profile) <= symmetry_rounding ? symmetry_axis(profile.points).origin
                                                   : profile.points[nose_index(profile.points)];
}

BSpline span_of(const BSpline& spline, size_t first) {
    const auto knots = std::span(spline.knots).subspan(first, 2 * spline.degree + 2);
    const auto control = std::span(spline.control).subspan(first, spline.degree + 1);
    return {spline.degree, {knots.begin(), knots.end()}, {control.begin(), control.end()}, {}};
}

} // namespace

std::vector<BSpline> spline_chain(const LeanSpline& spline, const Profile& profile, bool whole) {
    if (whole || !profile.is_airfoil()) {
        return clamped_pieces(spline);
    }
    const fitting::Projection projection(spline, 300, 1);
    const fitting::Projection::Nearest nearest = projection.nearest(nose_of(profile));
    return clamped_pieces(spline, SplinePlace{nearest.piece, projection.curve(nearest.piece).at(nearest.foot.t).t});
}

Contour contour_of(const LeanSpline& spline, const Profile& profile) {
    Points corners;
    for (size_t i = 1; i < spline.pieces.size(); ++i) {
        corners.push_back(spline.pieces[i].control.front());
    }
    Profile through = profile.emptied();
    through.periodic = spline.periodic;
    std::vector<Piece> pieces;
    const std::vector<BSpline> chain = spline_chain(spline, profile, false);
    for (const BSpline& part : chain) {
        if (!pieces.empty() && std::ranges::count(corners, part.control.front()) > 0) {
            through.corners.push_back(pieces.size());
        }
        for (size_t first = 0; first + part.degree < part.control.size(); ++first) {
            const BSpline span = span_of(part, first);
            for (size_t i = 0; i < parts_of_span; ++i) {
                const auto at = [&](size_t step) {
                    return std::lerp(span.start(), span.end(), ratio(step, parts_of_span));
                };
                Bezier curve{part_of(span, at(i), at(i + 1)).control};
                through.points.push_back(curve.control.front());
                pieces.emplace_back(std::move(curve));
            }
        }
    }
    through.points.push_back(chain.back().control.back());
    Contour contour(std::move(through));
    for (const Piece& piece : pieces) {
        contour.add_span({&piece, 1});
    }
    return contour;
}

Profile feet_on(const LeanSpline& spline, const SplineAssessment& assessment, const Profile& profile) {
    const auto progress = [&](size_t i) {
        const auto [piece, t] = assessment.places[i];
        const BSpline& curve = spline.pieces[piece];
        return static_cast<double>(piece) + (t - curve.start()) / (curve.end() - curve.start());
    };
    const auto advances = [&](size_t from, size_t to) {
        const double step = progress(to) - progress(from);

        const double lap = static_cast<double>(spline.pieces.size());
        return (profile.periodic && step < -lap / 2 ? step + lap : step) > 1e-12;
    };
    Profile feet = profile.emptied();
    const size_t last = profile.points.size() - 1;
    const Point edge = spline.pieces.front().control.front();
    const bool is_sharp = !spline.periodic && edge == spline.pieces.back().control.back();
    for (size_t i = 0, kept = 0; i <= last; ++i) {
        const bool is_corner = std::ranges::binary_search(profile.corners, i);
        if (i > 0 && i < last && !is_corner && !advances(kept, i)) {
            continue;
        }
        // The feet of a sharp edge's two ends may lie on its two sides, and would open it.
        const Point foot =
            is_sharp && (i == 0 || i == last) ? edge : assessment.feet[i == last && profile.periodic ? 0 : i];
        if (feet.points.empty() || foot != feet.points.back()) {
            feet.points.push_back(foot);
        }
        if (is_corner) {
            feet.corners.push_back(feet.points.size() - 1);
        }
        kept = i;
    }
    return feet;
}

} // namespace batten
