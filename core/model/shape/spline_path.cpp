#include "core/model/shape/spline_path.h"

#include "core/fitting/delivery.h"
#include "core/model/shape/feet.h"

namespace batten {
namespace {

// As a share of a piece: a cut this near a knot is made at it.
constexpr double sliver = 1e-7;

double at_near_knot(const BSpline& piece, double t) {
    const double near = sliver * (piece.end() - piece.start());
    const auto knot = std::ranges::lower_bound(piece.knots, t - near);
    return knot != piece.knots.end() && *knot < t + near ? *knot : t;
}

} // namespace

double SplinePath::progress_of(SplinePlace place) const {
    const BSpline& piece = spline_.pieces[place.piece];
    const double share = (place.t - piece.start()) / (piece.end() - piece.start());
    return static_cast<double>(place.piece) + (spline_.periodic ? share - std::floor(share) : share);
}

SplinePlace SplinePath::place_at(double progress) const {
    const size_t index = std::min(static_cast<size_t>(progress), spline_.pieces.size() - 1);
    const BSpline& piece = spline_.pieces[index];
    return {index, std::lerp(piece.start(), piece.end(), progress - static_cast<double>(index))};
}

Point SplinePath::at(double progress) const {
    const auto [index, t] = place_at(progress);
    const BSpline& piece = spline_.pieces[index];
    if (!spline_.periodic && (t == piece.start() || t == piece.end())) {
        return t == piece.start() ? piece.control.front() : piece.control.back();
    }
    return piece.at(t);
}

std::vector<double> SplinePath::samples(size_t steps) const {
    std::vector<double> all;
    for (size_t index = 0; index < spline_.pieces.size(); ++index) {
        const BSpline& piece = spline_.pieces[index];
        for (size_t knot = piece.degree; knot < piece.control.size(); ++knot) {
            for (size_t step = 0; step < steps; ++step) {
                all.push_back(
                    progress_of({index, std::lerp(piece.knots[knot], piece.knots[knot + 1], ratio(step, steps))}));
            }
        }
    }
    all.push_back(end());
    return all;
}

std::vector<BSpline> SplinePath::part(double from, double to) const {
    const SplinePlace first = place_at(from);
    const SplinePlace last = place_at(to);
    std::vector<BSpline> pieces;
    for (size_t index = first.piece; index <= last.piece; ++index) {
        const BSpline& piece = spline_.pieces[index];
        const double start = index == first.piece ? at_near_knot(piece, first.t) : piece.start();
        const double stop = index == last.piece ? at_near_knot(piece, last.t) : piece.end();
        if (start < stop) {
            pieces.push_back(part_of(piece, start, stop));
        }
    }
    return pieces;
}

LeanSpline started_at_seam(const LeanSpline& spline, const Profile& profile) {
    if (!profile.periodic) {
        return spline;
    }
    const SplinePath path(spline);
    const double seam = path.progress_of(projected(spline, profile).places.front());
    std::vector<BSpline> pieces = path.part(seam, path.end());
    std::ranges::move(path.part(0, seam), std::back_inserter(pieces));
    for (size_t i = 0; i < pieces.size(); ++i) {
        pieces[i].control.back() = pieces[(i + 1) % pieces.size()].control.front();
    }
    return {std::move(pieces)};
}

Contour contour_from_seam(const LeanSpline& spline, const Profile& profile) {
    return contour_of(spline.periodic ? spline : started_at_seam(spline, profile), profile);
}

} // namespace batten
