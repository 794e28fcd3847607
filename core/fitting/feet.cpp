#include "core/fitting/feet.h"

#include "core/fairing/optimal/scan_stations.h"
#include "core/geometry/polyline.h"
#include "core/geometry/span_curve.h"

namespace batten::fitting {
namespace {

// The stations are lengths in chords along a table of the curve's parameter.
void put_run_in_order(const SpanCurve& curve, std::span<const SplinePlace> places, std::span<const Leeway> band,
                      double chord, std::span<Point> feet) {
    constexpr size_t steps = 20'000;
    std::vector<double> parameters;
    Points way;
    Foot foot;
    for (size_t i = 0; i <= steps; ++i) {
        parameters.push_back(std::lerp(places.front().t, places.back().t, ratio(i, steps)));
        foot = curve.at(parameters.back(), foot.span);
        way.push_back(foot.jet.position / chord);
    }
    const std::vector<double> arc = arc_lengths(way);
    const auto carried = [](double value, std::span<const double> from, std::span<const double> to) {
        const size_t i = interval_at(from, value);
        return std::lerp(to[i], to[i + 1], (value - from[i]) / (from[i + 1] - from[i]));
    };
    std::vector<double> stations;
    Band in_chords(band.begin(), band.end());
    for (size_t i = 0; i < places.size(); ++i) {
        stations.push_back(carried(places[i].t, parameters, arc));
        in_chords[i].limit /= chord;
    }
    optimal::put_in_order(stations, in_chords);
    for (size_t i = 1; i + 1 < places.size(); ++i) {
        foot = curve.at(carried(stations[i], arc, parameters), foot.span);
        feet[i] = foot.jet.position;
    }
}

} // namespace

Points ordered_feet(const LeanSpline& spline, const SplineAssessment& assessment, PointSpan points,
                    const Band& band) {
    Points feet = assessment.feet;
    const size_t last = feet.size() - 1;
    if (points.front() == points.back()) {
        feet.front() = feet.back() = spline.periodic || band.front().anchored || spline.pieces.size() > 1
                                         ? feet.front()
                                         : spline.pieces.front().control.front();
    }
    const double chord = bounding_box(spline.control_points()).diagonal();
    for (size_t first = 0, i = 1; i <= last; ++i) {
        if (i < last && !band[i].anchored) {
            continue;
        }
        const size_t count = i - first + 1;
        std::vector<SplinePlace> places(assessment.places.begin() + static_cast<std::ptrdiff_t>(first),
                                        assessment.places.begin() + static_cast<std::ptrdiff_t>(i) + 1);
        const size_t piece = places[count / 2].piece;
        const BSpline& curve = spline.pieces[piece];
        // A corner has a place on either piece.
        places.front().t = places.front().piece == piece ? places.front().t : curve.start();
        places.back().t = places.back().piece == piece ? places.back().t : curve.end();
        const auto steps_back = [](SplinePlace a, SplinePlace b) { return !(b.t > a.t + 1e-7); };
        if (count > 2 && places.front().t < places.back().t &&
            std::ranges::adjacent_find(places, steps_back) != places.end()) {
            put_run_in_order(SpanCurve(curve, spline.periodic), places, std::span(band).subspan(first, count),
                             chord, std::span(feet).subspan(first, count));
        }
        first = i;
    }
    return feet;
}

Points feet_near(const LeanSpline& spline, PointSpan points, std::span<const SplinePlace> places) {
    const std::vector<SpanCurve> curves = curves_of(spline);
    Points feet;
    feet.reserve(points.size());
    Foot foot;
    for (size_t i = 0; i < points.size(); ++i) {
        foot = curves[places[i].piece].foot(points[i], places[i].t, foot.span, 1e-6);
        feet.push_back(foot.jet.position);
    }
    return feet;
}

} // namespace batten::fitting
