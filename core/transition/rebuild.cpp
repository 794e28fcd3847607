#include "core/transition/rebuild.h"

#include "core/geometry/polyline.h"
#include "core/numerics/spline_fit.h"
#include "core/transition/transition.h"

namespace batten {
namespace {

// One polynomial through the points that lead away from an end: a few if they are sparse, and otherwise all within
// `reach`, which averages their noise. The result's tangent points away from the stretch.
CurvePoint leaving_end(const Profile& profile, size_t end, bool forwards, double reach) {
    const Points& p = profile.points;
    Points outside{p[end]};
    for (size_t i = end; forwards ? i + 1 < p.size() : i > 0;) {
        if (std::binary_search(profile.corners.begin(), profile.corners.end(), i) ||
            (outside.size() > 3 && distance(p[i], p[end]) > reach)) {
            break;
        }
        i = forwards ? i + 1 : i - 1;
        outside.push_back(p[i]);
    }
    if (outside.size() < 3) {
        throw Error(Code::rebuild_needs_neighbours, end + 1);
    }
    std::vector<double> stations;
    for (const Point point : outside) {
        stations.push_back(distance(point, p[end]));
    }
    const std::array breaks{0.0, *std::max_element(stations.begin(), stations.end())};
    const BSpline fit = outside.size() <= 4 ? interpolate_spline(outside, arc_lengths(outside), 3)
                                            : fit_spline(outside, stations, {}, breaks, 3);
    const Jet jet = SplineCurve(fit).at(0);
    return {p[end], angle_of(jet.velocity), jet.curvature()};
}

double foot_on(const NaturalArc& curve, Point p, double guess) {
    for (int iteration = 0; iteration < 6; ++iteration) {
        const CurvePoint at = curve.at(guess);
        guess = std::clamp(guess + dot(p - at.position, heading(at.angle)), 0.0, curve.length);
    }
    return guess;
}

// The feet of the stretch's points, or if those are out of order, their shares of the way.
std::vector<double> stations_on(const NaturalArc& curve, PointSpan points) {
    std::vector<double> shares = arc_lengths(points);
    const double scale = curve.length / shares.back();
    std::transform(shares.begin(), shares.end(), shares.begin(), [&](double arc) { return scale * arc; });
    std::vector<double> feet = shares;
    for (size_t i = 1; i + 1 < points.size(); ++i) {
        feet[i] = foot_on(curve, points[i], shares[i]);
    }
    return std::adjacent_find(feet.begin(), feet.end(), std::greater_equal<>()) == feet.end() ? feet : shares;
}

} // namespace

std::pair<CurvePoint, CurvePoint> stretch_ends(const Profile& profile, IndexRange stretch) {
    if (stretch.last >= profile.points.size() || stretch.first >= stretch.last) {
        throw Error(Code::rebuild_needs_stretch);
    }
    const double reach = distance(profile.points[stretch.first], profile.points[stretch.last]) / 2;
    const CurvePoint backwards = leaving_end(profile, stretch.first, false, reach);
    return {{backwards.position, wrapped(backwards.angle + pi), -backwards.curvature},
            leaving_end(profile, stretch.last, true, reach)};
}

EditedProfile rebuilt(const Profile& profile, IndexRange stretch, const NaturalArc& curve) {
    const Points& p = profile.points;
    const std::vector<double> stations = stations_on(curve, slice(p, stretch));
    const double spacing = std::max(distance(p.at(stretch.first - 2), p[stretch.first]),
                                    distance(p.at(stretch.last + 2), p[stretch.last])) /
                           2;
    EditedProfile result{profile.emptied(), {}};
    for (size_t i = 0; i < p.size(); ++i) {
        const bool inside = i > stretch.first && i < stretch.last;
        if (!inside && std::binary_search(profile.corners.begin(), profile.corners.end(), i)) {
            result.profile.corners.push_back(result.sources.size());
        }
        result.profile.points.push_back(inside ? curve.at(stations[i - stretch.first]).position : p[i]);
        result.sources.emplace_back(i);
        if (i < stretch.first || i >= stretch.last) {
            continue;
        }
        const double from = stations[i - stretch.first];
        const double to = stations[i + 1 - stretch.first];
        const size_t parts =
            to - from > 1.8 * spacing ? static_cast<size_t>(std::lround(std::min((to - from) / spacing, 1e4))) : 1;
        for (size_t part = 1; part < parts; ++part) {
            result.profile.points.push_back(curve.at(std::lerp(from, to, ratio(part, parts))).position);
            result.sources.emplace_back();
        }
    }
    return result;
}

Profile laval_nozzle() {
    const std::array<CurvePoint, 4> stations{
        {{{0, 60}, 0, 0}, {{110, 25}, 0, 0.02}, {{135, 29.3}, radians(15), 0}, {{320, 65}, radians(6), -0.001}}};
    std::vector<NaturalArc> curves;
    for (size_t i = 1; i < stations.size(); ++i) {
        curves.push_back(connect_ends(stations[i - 1], stations[i]));
    }
    Profile nozzle = contour_along(curves, 24, Unit::millimetre).profile();
    nozzle.name = "de Laval nozzle";
    return nozzle;
}

} // namespace batten
