#include "core/analysis/location_areas.h"

#include "core/geometry/curvature.h"
#include "core/geometry/stretches.h"
#include "core/numerics/scalar_search.h"

namespace batten {
namespace {

Point along(const Biarc& arcs, double share) {
    const double first = arcs[0].length();
    const double length = share * (first + arcs[1].length());
    return (length < first ? arcs[0].at(length / first)
                           : arcs[1].at(arcs[1].length() > 0 ? (length - first) / arcs[1].length() : 1))
        .position;
}

double distance_to(const Biarc& arcs, Point p) {
    return std::min(arcs[0].distance_to(p), arcs[1].distance_to(p));
}

template <typename Measure>
double greatest_along(const Biarc& arcs, const Measure& measure) {
    // An S-shaped boundary has two peaks, so find the higher one before closing in.
    constexpr size_t steps = 8;
    const auto at = [&](double share) { return measure(along(arcs, std::clamp(share, 0.0, 1.0))); };
    double best = 0;
    for (size_t i = 1; i < steps; ++i) {
        best = at(ratio(i, steps)) > at(best) ? ratio(i, steps) : best;
    }
    return at(find_peak(best - ratio(1, steps), best + ratio(1, steps), at, 20));
}

Biarc halves(const CircularArc& arc) {
    const Point middle = arc.at(0.5).position;
    return {CircularArc{arc.from, middle, arc.sweep / 2}, CircularArc{middle, arc.to, arc.sweep / 2}};
}

// By the inscribed-angle theorem, from the third point of the circle.
CircularArc arc_of_circle(Point from, Point to, Point third) {
    return {from, to, 2 * turn(from - third, to - third)};
}

// A span with a neighbour on each side, or nothing if the curve breaks at one of its ends.
Points with_neighbours(const Profile& profile, size_t span) {
    if (span + 1 >= profile.points.size()) {
        return {};
    }
    const auto before = point_before(profile, span);
    const auto after = point_after(profile, span + 1);
    return before && after ? Points{*before, profile.points[span], profile.points[span + 1], *after} : Points();
}

} // namespace

std::optional<LocationTriangle> chord_triangle(const Profile& profile, size_t span) {
    return chord_triangle(with_neighbours(profile, span), 1);
}

std::optional<ArcArea> circle_area(const Profile& profile, size_t span) {
    return circle_area(with_neighbours(profile, span), 1);
}

std::optional<LocationTriangle> tangent_triangle(Point from, Point from_direction, Point to, Point to_direction) {
    const Point chord = to - from;
    const double start = turn(from_direction, chord);
    const double end = turn(chord, to_direction);
    if (std::abs(start) < 1e-12 || std::abs(end) < 1e-12) {
        return LocationTriangle{from, to, mix(from, to, 0.5)};
    }
    if (start * end < 0 || std::abs(start + end) >= pi) {
        return std::nullopt;
    }
    return LocationTriangle{from, to,
                            from + norm(chord) * std::sin(end) / std::sin(start + end) * unit(from_direction)};
}

std::optional<LocationTriangle> chord_triangle(PointSpan points, size_t span) {
    if (span == 0 || span + 2 >= points.size()) {
        return std::nullopt;
    }
    return tangent_triangle(points[span], points[span] - points[span - 1], points[span + 1],
                            points[span + 2] - points[span + 1]);
}

double ArcArea::width() const {
    return greatest_along(one, [&](Point p) { return distance_to(other, p); });
}

double ArcArea::reach_from(Point p) const {
    return std::max(distance_to(one, p), distance_to(other, p));
}

double ArcArea::height() const {
    const auto off_chord = [&](Point p) { return distance_to_segment(p, one[0].from, one[1].to); };
    return std::max(greatest_along(one, off_chord), greatest_along(other, off_chord));
}

Points ArcArea::outline(size_t steps) const {
    Points polygon;
    for (const Biarc& boundary : {one, other}) {
        std::reverse(polygon.begin(), polygon.end());
        for (const CircularArc& arc : boundary) {
            for (size_t i = 0; i <= steps; ++i) {
                polygon.push_back(arc.at(ratio(i, steps)).position);
            }
        }
    }
    return polygon;
}

std::optional<ArcArea> circle_area(PointSpan points, size_t span) {
    if (span == 0 || span + 2 >= points.size()) {
        return std::nullopt;
    }
    return ArcArea{halves(arc_of_circle(points[span], points[span + 1], points[span - 1])),
                   halves(arc_of_circle(points[span], points[span + 1], points[span + 2]))};
}

std::optional<ArcArea> biarc_area(const CurvePoint& from, const CurvePoint& to) {
    const auto biases = spiral_biases(from, to);
    if (!biases) {
        return std::nullopt;
    }
    return ArcArea{biarc(from, to, (*biases)[0]), biarc(from, to, (*biases)[1])};
}

std::optional<Interval> tangent_range(PointSpan p, size_t i) {
    if (i == 0 || i + 1 >= p.size()) {
        return std::nullopt;
    }
    const double own = arc_of_circle(p[i], p[i + 1], p[i - 1]).at(0).angle;
    std::vector<double> offsets;
    if (i >= 2) {
        offsets.push_back(wrapped(arc_of_circle(p[i - 1], p[i], p[i - 2]).at(1).angle - own));
    }
    if (i + 2 < p.size()) {
        offsets.push_back(wrapped(arc_of_circle(p[i], p[i + 1], p[i + 2]).at(0).angle - own));
    }
    if (offsets.empty() || offsets.front() * offsets.back() < 0) {
        return std::nullopt;
    }
    const double nearest = std::abs(offsets.front()) < std::abs(offsets.back()) ? offsets.front() : offsets.back();
    return Interval{own + std::min(nearest, 0.0), own + std::max(nearest, 0.0)};
}

Interval curvature_range(PointSpan points, size_t index, double tangent_angle) {
    const double ahead = CircularArc::leaving(points[index], tangent_angle, points[index + 1]).curvature();
    const double behind = -CircularArc::leaving(points[index], tangent_angle + pi, points[index - 1]).curvature();
    return {std::min(ahead, behind), std::max(ahead, behind)};
}

} // namespace batten
