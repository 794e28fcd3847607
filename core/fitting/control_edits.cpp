#include "core/fitting/control_edits.h"

#include "core/diagnostic.h"
#include "core/fitting/layout.h"
#include "core/fitting/projection.h"

namespace batten {
namespace {

// As shares of its span and of the piece: how near to another a new knot may come.
constexpr double knot_margin = 0.25;
constexpr double narrowest_span = 1e-6;

// The piece, and the control point in it. A joint belongs to the earlier piece.
std::pair<size_t, size_t> locate_control(const LeanSpline& spline, size_t index) {
    if (const size_t count = spline.control_points().size(); index >= count) {
        throw Error(Code::no_such_control_point, index + 1, count);
    }
    size_t piece = 0;
    for (; index >= spline.pieces[piece].control.size(); ++piece) {
        index -= spline.pieces[piece].control.size() - 1;
    }
    return {piece, index};
}

} // namespace

LeanSpline with_control_moved(LeanSpline spline, size_t index, Point to) {
    const auto [piece, own] = locate_control(spline, index);
    Points& control = spline.pieces[piece].control;
    Point& first = spline.pieces.front().control.front();
    Point& last = spline.pieces.back().control.back();
    if (const size_t degree = spline.pieces[piece].degree; spline.periodic) {
        if (own < degree) {
            control[control.size() - degree + own] = to;
        }
    } else if (first == last && (&control[own] == &first || &control[own] == &last)) {
        first = last = to;
    } else if (own + 1 == control.size() && piece + 1 < spline.pieces.size()) {
        spline.pieces[piece + 1].control.front() = to;
    }
    control[own] = to;
    validate(spline);
    return spline;
}

LeanSpline with_control_added(LeanSpline spline, Point near) {
    const fitting::Projection projection(spline, 500, 1);
    const fitting::Projection::Hit hit = projection.nearest(near);
    const fitting::SpanCurve& curve = projection.curve(hit.piece);
    const fitting::Foot place = curve.at(hit.foot.t);
    BSpline& piece = spline.pieces[hit.piece];
    std::vector<double> breaks = curve.breaks();
    const double width = breaks[place.span + 1] - breaks[place.span];
    if (piece.degree == 1 || width < narrowest_span * (piece.end() - piece.start())) {
        throw Error(Code::no_room_for_control_point);
    }
    const double t =
        std::clamp(place.t, breaks[place.span] + knot_margin * width, breaks[place.span + 1] - knot_margin * width);
    breaks.insert(std::ranges::upper_bound(breaks, t), t);
    piece = spline.periodic ? fitting::Layout({piece.degree, true}, breaks).nearest_to(piece) : with_knot(piece, t);
    return spline;
}

LeanSpline with_control_removed(LeanSpline spline, size_t index) {
    const auto [number, own] = locate_control(spline, index);
    BSpline& piece = spline.pieces[number];
    const fitting::Build build{piece.degree, spline.periodic};
    const fitting::SpanCurve curve(piece, spline.periodic);
    if (curve.span_count() <= build.fewest_spans() ||
        (!spline.periodic && (own == 0 || own + 1 == piece.control.size()))) {
        throw Error(Code::control_point_needed, index + 1);
    }
    std::vector<double> breaks = curve.breaks();
    const double t = curve.at(fitting::Layout(build, breaks).greville(own)).t;
    breaks.erase(std::ranges::min_element(breaks.begin() + 1, breaks.end() - 1, {},
                                          [&](double knot) { return std::abs(knot - t); }));
    piece = fitting::Layout(build, breaks).nearest_to(piece);
    return spline;
}

} // namespace batten
