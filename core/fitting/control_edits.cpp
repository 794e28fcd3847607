#include "core/fitting/control_edits.h"

#include "core/diagnostic.h"
#include "core/fitting/projection.h"
#include "core/kernel/spline_space.h"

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

LeanSpline with_one_moved(LeanSpline spline, size_t index, Point to) {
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

// A ring's polygon repeats its first points, and is symmetric with those.
size_t partner_of(const LeanSpline& spline, size_t index) {
    const size_t count = spline.control_points().size();
    if (spline.periodic) {
        return (count + spline.pieces.front().degree - 1 - index) % count;
    }
    return count - 1 - index;
}

auto inner_knot_near(const std::vector<double>& breaks, double t) {
    return std::ranges::min_element(breaks.begin() + 1, breaks.end() - 1, {},
                                    [&](double knot) { return std::abs(knot - t); });
}

enum class KnotEdit { add, remove };

void edit_knots(LeanSpline& spline, size_t number, KnotEdit edit, std::span<const double> places) {
    BSpline& piece = spline.pieces[number];
    std::vector<double> breaks = SpanCurve(piece).breaks();
    for (const double t : places) {
        if (edit == KnotEdit::add) {
            breaks.insert(std::ranges::upper_bound(breaks, t), t);
        } else {
            breaks.erase(inner_knot_near(breaks, t));
        }
    }
    piece = kernel::SplineSpace({piece.degree, spline.periodic}, breaks).nearest_to(piece);
}

// The parameters in one piece: `t`, and its image if the piece is its own.
std::vector<double> with_image(const LeanSpline& spline, SplinePlace place, bool symmetric) {
    const BSpline& piece = spline.pieces[place.piece];
    const double image = piece.start() + piece.end() - place.t;
    const bool is_own_image = symmetric && 2 * place.piece + 1 == spline.pieces.size();
    return is_own_image && std::abs(image - place.t) > narrowest_span * (piece.end() - piece.start()) / 4
               ? std::vector{place.t, image}
               : std::vector{place.t};
}

void mirror_piece(LeanSpline& spline, size_t number, std::optional<Frame> axis) {
    if (const size_t other = spline.pieces.size() - 1 - number; axis && other != number) {
        BSpline image = LeanSpline{{spline.pieces[number]}}
                            .reversed()
                            .mapped([&](Point p) { return axis->reflected(p); })
                            .pieces.front();
        image.control.front() = spline.pieces[other].control.front();
        image.control.back() = spline.pieces[other].control.back();
        spline.pieces[other] = std::move(image);
    }
}

} // namespace

std::optional<Frame> mirror_axis(const LeanSpline& spline, const Profile& profile) {
    const Frame axis = symmetry_axis(profile.points);
    const Points control = spline.control_points();
    for (size_t i = 0; i < control.size(); ++i) {
        if (!profile.is_airfoil() || !(distance(axis.reflected(control[i]), control[partner_of(spline, i)]) <
                                       10 * symmetry_rounding * norm(axis.axis))) {
            return std::nullopt;
        }
    }
    return axis;
}

LeanSpline with_control_moved(LeanSpline spline, size_t index, Point to, std::optional<Frame> axis) {
    if (!axis) {
        return with_one_moved(std::move(spline), index, to);
    }
    const Points control = spline.control_points();
    const LeanSpline moved = with_one_moved(std::move(spline), index, to);
    const size_t partner = partner_of(moved, index);
    const Point image = axis->reflected(to);
    return with_one_moved(moved, partner, control[partner] == control[index] ? mix(to, image, 0.5) : image);
}

LeanSpline with_control_added(LeanSpline spline, Point near, std::optional<Frame> axis) {
    const fitting::Projection projection(spline, 500, 1);
    const fitting::Projection::Nearest nearest = projection.nearest(near);
    const Foot place = projection.curve(nearest.piece).at(nearest.foot.t);
    const std::vector<double>& breaks = projection.curve(nearest.piece).breaks();
    const double width = breaks[place.span + 1] - breaks[place.span];
    if (spline.pieces[nearest.piece].degree == 1 || width < narrowest_span * (breaks.back() - breaks.front())) {
        throw Error(Code::no_room_for_control_point);
    }
    double t =
        std::clamp(place.t, breaks[place.span] + knot_margin * width, breaks[place.span + 1] - knot_margin * width);
    if (axis && 2 * place.span + 2 == breaks.size()) {
        t = breaks[place.span] + width / 2;
    }
    edit_knots(spline, nearest.piece, KnotEdit::add, with_image(spline, {nearest.piece, t}, axis.has_value()));
    mirror_piece(spline, nearest.piece, axis);
    return spline;
}

LeanSpline with_control_removed(LeanSpline spline, size_t index, std::optional<Frame> axis) {
    const auto [number, own] = locate_control(spline, index);
    const BSpline& piece = spline.pieces[number];
    const kernel::SplineForm form{piece.degree, spline.periodic};
    const SpanCurve curve(piece, spline.periodic);
    const std::vector<double>& breaks = curve.breaks();
    std::vector<double> places;
    if (curve.span_count() > 1 && (spline.periodic || (own > 0 && own + 1 < piece.control.size()))) {
        const double t = curve.at(kernel::SplineSpace(form, breaks).greville(own)).t;
        const auto knot = inner_knot_near(breaks, t);
        places = with_image(spline, {number, *knot}, axis.has_value());
    }
    if (places.empty() || curve.span_count() < form.fewest_spans() + places.size()) {
        throw Error(Code::control_point_needed, index + 1);
    }
    edit_knots(spline, number, KnotEdit::remove, places);
    mirror_piece(spline, number, axis);
    return spline;
}

} // namespace batten
