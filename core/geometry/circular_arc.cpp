#include "core/geometry/circular_arc.h"

namespace batten {
namespace {

double sinc(double angle) {
    return std::abs(angle) < 1e-8 ? 1.0 : std::sin(angle) / angle;
}

struct ChordAngles {
    double start;
    double end;
};

ChordAngles angles_to_chord(const CurvePoint& from, const CurvePoint& to) {
    const double chord = angle_of(to.position - from.position);
    return {wrapped(from.angle - chord), wrapped(to.angle - chord)};
}

} // namespace

CircularArc CircularArc::leaving(Point from, double angle, Point to) {
    return {from, to, from == to ? 0.0 : 2 * turn(heading(angle), to - from)};
}

double CircularArc::curvature() const {
    return from == to ? 0.0 : 2 * std::sin(sweep / 2) / distance(from, to);
}

double CircularArc::length() const {
    return distance(from, to) / sinc(sweep / 2);
}

CurvePoint CircularArc::at(double share) const {
    const double start = angle_of(to - from) - sweep / 2;
    const double turned = share * sweep;
    const Point position = from + share * length() * sinc(turned / 2) * heading(start + turned / 2);
    return {share == 1 ? to : position, start + turned, curvature()};
}

double CircularArc::distance_to(Point p) const {
    const double chord = angle_of(to - from);
    const Point start_tangent = heading(chord - sweep / 2);
    if (dot(p - from, start_tangent) <= 0 || dot(p - to, heading(chord + sweep / 2)) >= 0) {
        return std::min(distance(p, from), distance(p, to));
    }
    // The distance to the circle, in a form that holds as its radius grows without bound.
    const Point local = Frame{from, start_tangent}.to_local(p);
    const double k = curvature();
    return std::abs(k * dot(local, local) - 2 * local.y) / (1 + norm({k * local.x, 1 - k * local.y}));
}

// The two arcs' chords meet at the fixed angle (end − start) / 2, and their lengths are as bias to 1.
Biarc biarc(const CurvePoint& from, const CurvePoint& to, double bias) {
    const auto [start, end] = angles_to_chord(from, to);
    const double first = std::isinf(bias) ? 1.0 : bias / (1 + bias);
    const Point both = Point{first, 0} + (1 - first) * heading((end - start) / 2);
    const Point joint =
        Frame{from.position, to.position - from.position}.to_world(Frame{{}, both}.to_local(Point{first, 0}));
    const CircularArc backwards = CircularArc::leaving(to.position, to.angle + pi, joint);
    return {CircularArc::leaving(from.position, from.angle, joint),
            CircularArc{joint, to.position, -backwards.sweep}};
}

std::optional<std::array<double, 2>> spiral_biases(const CurvePoint& from, const CurvePoint& to) {
    const auto [start, end] = angles_to_chord(from, to);
    const double half_chord = distance(from.position, to.position) / 2;
    const double skew = std::sin((start + end) / 2);
    const double start_excess = -from.curvature * half_chord - std::sin(start);
    const double end_excess = to.curvature * half_chord - std::sin(end);
    const double rounding = 1e-11;
    if (std::abs(skew) < rounding) {
        return std::array{1.0, 1.0}; // The ends lie on one circle, and the area has no width.
    }
    const std::array biases{skew / start_excess, end_excess / skew};
    const bool nested = biases[0] > 0 && biases[0] <= biases[1] * (1 + 1e-6);
    return nested ? std::optional(biases) : std::nullopt;
}

} // namespace batten
