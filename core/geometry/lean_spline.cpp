#include "core/geometry/lean_spline.h"

#include "core/diagnostic.h"
#include "core/geometry/profile.h"

namespace batten {
namespace {

// As a share of the range: a cut this near a knot is made at it, which leaves no sliver of a span.
constexpr double same_knot = 1e-9;

bool is_sound(const BSpline& piece, bool periodic) {
    const size_t degree = piece.degree;
    const size_t count = piece.control.size();
    const bool has_form = (degree == 3 || degree == 5 || (degree == 1 && count == 2)) && piece.weights.empty() &&
                          count > (periodic ? 2 * degree : degree) && piece.knots.size() == count + degree + 1;
    if (!has_form || !std::ranges::all_of(piece.control, [](Point p) { return norm(p) < largest_coordinate; })) {
        return false;
    }
    for (size_t i = 0; i < count + degree; ++i) {
        const double width = piece.knots[i + 1] - piece.knots[i];
        const bool is_span = periodic || (i >= degree && i < count);
        if (is_span ? !(width > same_knot && width < largest_coordinate) : width != 0) {
            return false;
        }
    }
    return !periodic ||
           std::ranges::equal(std::span(piece.control).first(degree), std::span(piece.control).last(degree));
}

} // namespace

Points LeanSpline::control_points() const {
    Points points;
    for (const BSpline& piece : pieces) {
        points.insert(points.end(), piece.control.begin() + (points.empty() ? 0 : 1), piece.control.end());
    }
    points.resize(points.size() - (periodic ? pieces.front().degree : 0));
    return points;
}

LeanSpline LeanSpline::mapped(const std::function<Point(Point)>& map) const {
    LeanSpline image = *this;
    for (BSpline& piece : image.pieces) {
        std::ranges::transform(piece.control, piece.control.begin(), map);
    }
    return image;
}

LeanSpline LeanSpline::reversed() const {
    LeanSpline backwards{{pieces.rbegin(), pieces.rend()}, periodic};
    for (BSpline& piece : backwards.pieces) {
        const double ends = piece.start() + piece.end();
        std::ranges::reverse(piece.control);
        std::ranges::reverse(piece.knots);
        std::ranges::transform(piece.knots, piece.knots.begin(), [&](double knot) { return ends - knot; });
    }
    return backwards;
}

bool operator==(const LeanSpline& a, const LeanSpline& b) {
    return a.periodic == b.periodic &&
           std::ranges::equal(a.pieces, b.pieces, [](const BSpline& p, const BSpline& q) {
               return p.degree == q.degree && p.knots == q.knots && p.control == q.control;
           });
}

void validate(const LeanSpline& spline) {
    bool sound = !spline.pieces.empty() && (!spline.periodic || spline.pieces.size() == 1);
    for (size_t i = 0; sound && i < spline.pieces.size(); ++i) {
        sound = is_sound(spline.pieces[i], spline.periodic) &&
                (i == 0 || spline.pieces[i].control.front() == spline.pieces[i - 1].control.back());
    }
    if (!sound) {
        throw Error(Code::spline_unsound);
    }
}

size_t highest_piece_degree(const LeanSpline& spline) {
    return std::ranges::max_element(spline.pieces, {}, &BSpline::degree)->degree;
}

BSpline with_knot(BSpline spline, double t) {
    const size_t degree = spline.degree;
    const auto after =
        t < spline.end() ? std::ranges::upper_bound(spline.knots, t) : std::ranges::lower_bound(spline.knots, t);
    const auto span = static_cast<size_t>(after - spline.knots.begin()) - 1;
    const Point kept = spline.control[span];
    for (size_t i = span; i + degree > span; --i) {
        const double share = (t - spline.knots[i]) / (spline.knots[i + degree] - spline.knots[i]);
        spline.control[i] = share == 1 ? spline.control[i] : mix(spline.control[i - 1], spline.control[i], share);
    }
    spline.control.insert(spline.control.begin() + static_cast<std::ptrdiff_t>(span) + 1, kept);
    spline.knots.insert(after, t);
    return spline;
}

// At a knot that is repeated `degree` times a control point lies on the curve, and the two sides come apart.
BSpline part_of(BSpline spline, double from, double to) {
    const auto degree = static_cast<std::ptrdiff_t>(spline.degree);
    for (const double t : {from, to}) {
        while (std::ranges::count(spline.knots, t) < degree) {
            spline = with_knot(std::move(spline), t);
        }
    }
    const auto first = std::ranges::upper_bound(spline.knots, from) - spline.knots.begin() - degree - 1;
    const auto last = std::ranges::lower_bound(spline.knots, to) - spline.knots.begin();
    BSpline part{spline.degree,
                 {spline.knots.begin() + first, spline.knots.begin() + last + degree + 1},
                 {spline.control.begin() + first, spline.control.begin() + last},
                 {}};
    part.knots.front() = from;
    part.knots.back() = to;
    return part;
}

std::vector<BSpline> clamped_pieces(const LeanSpline& spline, std::optional<SplinePlace> cut) {
    std::vector<BSpline> chain;
    for (size_t i = 0; i < spline.pieces.size(); ++i) {
        const BSpline& piece = spline.pieces[i];
        double from = piece.start();
        if (cut && cut->piece == i && piece.degree > 1) {
            const double near = same_knot * (piece.end() - from);
            const auto knot = std::ranges::lower_bound(piece.knots, cut->t - near);
            const double t = knot != piece.knots.end() && *knot < cut->t + near ? *knot : cut->t;
            if (t > from && t < piece.end()) {
                chain.push_back(part_of(piece, from, t));
                from = t;
            }
        }
        chain.push_back(part_of(piece, from, piece.end()));
    }
    if (spline.periodic) {
        chain.back().control.back() = chain.front().control.front();
    }
    return chain;
}

size_t control_point_count(std::span<const BSpline> chain) {
    size_t count = 1;
    for (const BSpline& piece : chain) {
        count += piece.control.size() - 1;
    }
    return count;
}

} // namespace batten
