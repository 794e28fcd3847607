#include "core/model/shape/spline_path.h"

#include "core/fitting/delivery.h"
#include "core/model/shape/feet.h"
#include "core/numerics/scalar_search.h"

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

double SplinePath::nearest(Point p, double from, double to) const {
    std::vector<double> tried{from};
    std::ranges::copy_if(samples(32), std::back_inserter(tried), [&](double at) { return at > from && at < to; });
    tried.push_back(to);
    const auto away = [&](size_t i) { return distance_to_segment(p, at(tried[i]), at(tried[i + 1])); };
    size_t best = 0;
    double least = away(0);
    for (size_t i = 1; i + 1 < tried.size(); ++i) {
        if (const double found = away(i); found < least) {
            least = found;
            best = i;
        }
    }
    return find_peak(
        tried[std::max<size_t>(best, 1) - 1], tried[std::min(best + 2, tried.size() - 1)],
        [&](double progress) { return -distance(at(progress), p); }, 64);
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
    constexpr double least_kink = 1e-3;
    const Contour jointed = contour_of(spline.periodic ? spline : started_at_seam(spline, profile), profile);
    const auto is_smooth = [&](double before, double after) {
        return std::abs(wrapped(jointed.at(after).angle - jointed.before(before).angle)) < least_kink;
    };
    Profile through = jointed.profile();
    std::erase_if(through.corners,
                  [&](size_t i) { return is_smooth(jointed.station_of(i), jointed.station_of(i)); });
    through.periodic = profile.periodic && is_smooth(jointed.length(), 0);
    through.points.back() = through.periodic ? through.points.front() : through.points.back();
    Contour contour(std::move(through));
    for (size_t span = 0; span < jointed.span_count(); ++span) {
        contour.add_span(jointed.pieces_of(span));
    }
    return contour;
}

// A uniform spline on a regular polygon touches its circle at every knot. Between them its curvature ripples by
// step⁴ / 384 of itself.
BSpline arc_spline(Point centre, Point from, double sweep, double chord) {
    constexpr size_t degree = 5;
    const double widest =
        std::min(radians(15), std::pow(384 * dead_band / 4 * distance(centre, from) / chord, 0.25));
    const auto spans = static_cast<size_t>(std::ceil(std::abs(sweep) / widest));
    const double step = sweep / static_cast<double>(spans);
    const double stretch = 120 / (66 + 52 * std::cos(step) + 2 * std::cos(2 * step));
    BSpline arc{degree, {}, {}, {}};
    for (size_t i = 0; i <= spans + 2 * degree; ++i) {
        arc.knots.push_back(static_cast<double>(i) - degree);
    }
    for (size_t i = 0; i < spans + degree; ++i) {
        arc.control.push_back(
            Frame{centre, stretch * heading((static_cast<double>(i) - 2) * step)}.to_world(from - centre));
    }
    arc = part_of(std::move(arc), 0, static_cast<double>(spans));
    arc.control.front() = from;
    return arc;
}

} // namespace batten
