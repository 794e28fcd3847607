#include "core/geometry/span_curve.h"
#include "core/measurement/recovery.h"

namespace batten {

// The ball's centres lie on a curve parallel to the surface, which so has the same normals.
Points contact_points(PointSpan centres, const RecoveryOptions& options, const JobControl& control) {
    const Recovery path =
        recover(centres, {0, {}, options.corners, options.set_aside, options.taken_back}, control);
    const double turning = convex_side(sampled_profile(path.curve, 200 + 2 * path.curve.pieces.size()));
    const std::vector<SpanCurve> curves = curves_of(path.curve);
    const double radius = turning * options.probe_radius;
    // Where the ball is larger than a bend of its path, the contacts run backwards.
    Points contacts(centres.size());
    bool is_too_large = false;
    const double slack = 0.4 * std::abs(radius) + 5 * path.noise;
    double setback = 0;
    std::optional<std::pair<size_t, Point>> before;
    for (const size_t i : path.order) {
        const auto [piece, t] = path.places[i];
        const Point tangent = unit(curves[piece].at(t).jet.velocity);
        contacts[i] = centres[i] + radius * left_of(tangent);
        const Point on_surface = path.feet[i] + radius * left_of(tangent);
        setback = before && before->first == piece
                      ? std::max(setback - dot(on_surface - before->second, tangent), 0.0)
                      : 0.0;
        is_too_large = is_too_large || setback > slack;
        before = {piece, on_surface};
    }
    // The sides of an edge must not change places.
    const Jet first = curves.front().at(0).jet;
    const Jet last = curves.back().at(1).jet;
    if (path.kind == ProfileKind::airfoil && dot(unit(first.velocity), unit(last.velocity)) < -0.5) {
        const Point across =
            last.position - first.position + radius * left_of(unit(last.velocity) - unit(first.velocity));
        is_too_large =
            is_too_large || turning * cross(unit(unit(first.velocity) - unit(last.velocity)), across) < -slack;
    }
    // Round the edge, the ball rolled over its corners.
    const Point from = last.position + radius * left_of(unit(last.velocity));
    const Point to = first.position + radius * left_of(unit(first.velocity));
    for (const size_t i : path.base) {
        contacts[i] =
            centres[i] + std::abs(radius) * unit(mix(from, to, foot_on_segment(centres[i], from, to)) - centres[i]);
    }
    if (is_too_large) {
        throw Error(Code::scan_probe_too_large, length_text(std::abs(options.probe_radius), options.unit));
    }
    return contacts;
}

} // namespace batten
