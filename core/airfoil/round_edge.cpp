#include "core/airfoil/round_edge.h"

#include "core/numerics/scalar_search.h"

namespace batten {
namespace {

// Between the points on the circle.
constexpr double edge_step = radians(10);
// From one span to the next along a side, going forwards from the circle.
constexpr double span_growth = 1.6;
constexpr size_t search_steps = 200;

struct InscribedCircle {
    Point centre;
    /// Where it touches the sides.
    double upper = 0;
    double lower = 0;
    /// How far it is from reaching the lower side; negative if it cuts that.
    double clearance = 0;
};

// The circle that touches the upper side from inside at this station.
InscribedCircle circle_at(const Contour& shape, double upper, double radius, double nose, double inside) {
    const CurvePoint touch = shape.at(upper);
    const Point centre = touch.position + inside * radius * left_of(heading(touch.angle));
    const double lower = bisect(std::lerp(nose, shape.length(), 0.05), shape.length(), [&](double station) {
        const CurvePoint on = shape.at(station);
        return dot(on.position - centre, heading(on.angle)) >= 0;
    });
    const CurvePoint foot = shape.at(lower);
    return {centre, upper, lower, inside * cross(heading(foot.angle), centre - foot.position) - radius};
}

InscribedCircle last_circle(const Contour& shape, double radius, Unit unit) {
    const double nose = nose_station(shape);
    const double inside = convex_side(shape.profile());
    const auto fits = [&](double upper) { return circle_at(shape, upper, radius, nose, inside).clearance >= 0; };
    const auto station = [&](size_t step) { return 0.9 * nose * square(ratio(step, search_steps)); };
    // At the seam of an edge that is round already, every circle touches.
    size_t step = shape.profile().periodic ? search_steps / 50 : 0;
    if (fits(station(step))) {
        throw Error(Code::edge_radius_too_small, length_text(radius, unit));
    }
    while (!fits(station(++step))) {
        if (step == search_steps) {
            throw Error(Code::edge_radius_too_large, length_text(radius, unit));
        }
    }
    const InscribedCircle circle =
        circle_at(shape, bisect(station(step - 1), station(step), fits), radius, nose, inside);
    if (circle.lower == shape.length()) {
        throw Error(Code::edge_radius_too_small, length_text(radius, unit));
    }
    return circle;
}

struct HalfOutline {
    /// From the seam forwards, up to the airfoil's own point `next`.
    Points points;
    size_t next = 0;
    /// Which of them the circle touches the side at.
    size_t touching = 0;
};

// `side` runs from the old edge to the nose, and the circle touches it at `station`; `way` leads forwards from
// there.
HalfOutline new_points(PointSpan side, const Contour& shape, Point centre, Point seam, double station, double way) {
    const CurvePoint touch = shape.at(station);
    const double sweep = turn(seam - centre, touch.position - centre);
    const auto steps = static_cast<size_t>(std::ceil(std::abs(sweep) / edge_step));
    HalfOutline half;
    for (size_t i = 0; i < steps; ++i) {
        half.points.push_back(Frame{centre, heading(ratio(i, steps) * sweep)}.to_world(seam - centre));
    }
    half.touching = steps;
    half.points.push_back(touch.position);
    const auto ahead = [&](size_t i) { return way * dot(side[i] - touch.position, heading(touch.angle)); };
    double span = edge_step * distance(seam, centre);
    for (double gone = 0; half.next + 1 < side.size();) {
        const double left = ahead(half.next) - gone;
        if (left < span / 2) {
            ++half.next;
        } else if (left > 2 * span) {
            gone += span;
            span *= span_growth;
            half.points.push_back(shape.at(station + way * gone).position);
        } else {
            break;
        }
    }
    return half;
}

} // namespace

RoundedEdge with_round_edge(const Profile& airfoil, const Contour& shape, double radius) {
    if (!airfoil.is_airfoil()) {
        throw Error(Code::needs_airfoil);
    }
    const ProfileAxes axes = axes_of(airfoil);
    // A smaller circle's points would be lost in the rounding of the others.
    if (!(radius >= 1e-6 * axes.chord)) {
        throw Error(Code::bad_setting, radius);
    }
    const InscribedCircle circle = last_circle(shape, radius, airfoil.unit);
    const bool symmetric = asymmetry(airfoil) < symmetry_rounding;
    const Frame axis = symmetric ? symmetry_axis(airfoil.points) : axes.frame;
    const Point centre = symmetric ? mix(circle.centre, axis.reflected(circle.centre), 0.5) : circle.centre;
    const Point seam = centre + radius * unit(centre - axis.origin);

    const Points& old = airfoil.points;
    const Points backwards(old.rbegin(), old.rend() - static_cast<std::ptrdiff_t>(axes.nose));
    const HalfOutline upper = new_points(PointSpan(old).first(axes.nose + 1), shape, centre, seam, circle.upper, 1);
    HalfOutline lower = symmetric ? upper : new_points(backwards, shape, centre, seam, circle.lower, -1);
    if (symmetric) {
        std::ranges::transform(lower.points, lower.points.begin(), [&](Point p) { return axis.reflected(p); });
    }
    Profile result = airfoil.emptied();
    result.periodic = true;
    result.points = upper.points;
    for (size_t i = upper.next; i + lower.next < old.size(); ++i) {
        if (std::ranges::binary_search(airfoil.corners, i)) {
            result.corners.push_back(result.points.size());
        }
        result.points.push_back(old[i]);
    }
    result.points.insert(result.points.end(), lower.points.rbegin(), lower.points.rend());
    result.points.back() = result.points.front();
    validate(result);
    const double taken = axes.chord - chord_of(result);
    const Diagnostic note(taken >= 0 ? Code::edge_rounded : Code::edge_rounded_beyond,
                          length_text(std::abs(taken), airfoil.unit),
                          std::round(1e4 * std::abs(taken) / axes.chord) / 100);
    const IndexRange sides{upper.touching, result.points.size() - 1 - lower.touching};
    return {{std::move(result), {note}}, centre, sides};
}

} // namespace batten
