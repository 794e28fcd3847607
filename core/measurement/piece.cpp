#include "core/measurement/piece.h"

#include "core/geometry/polyline.h"

namespace batten::measurement {
namespace {

// From end to end through the samples.
Points way_of(const Piece& piece) {
    Points way{piece.ends ? piece.ends->front().position : piece.samples.front().position};
    std::ranges::transform(piece.samples, std::back_inserter(way), &Sample::position);
    way.push_back(piece.ends ? piece.ends->back().position : way.front());
    return way;
}

} // namespace

// The parameter advances as one over the root of the distance from a bend plus half its radius, which makes a
// polynomial of a parabolic nose. A radius is read from chords just long enough to turn clearly, despite noise.
void assign_parameters(Piece& piece) {
    const Points way = way_of(piece);
    const std::vector<double> arc = arc_lengths(way);
    const double length = arc.back();
    const auto at = [&](double s) { return point_at(way, arc, s - length * std::floor(s / length)); };
    const double least_reach = 2 * std::sqrt(piece.variance);
    std::vector<double> scale(way.size(), length / 2);
    for (size_t i = 0; i < way.size(); ++i) {
        const double room = piece.ends ? std::min(arc[i], length - arc[i]) : length / 2;
        for (double reach = std::max(least_reach, length / 1000); 3 * reach < room; reach *= 1.3) {
            const double angle = std::abs(turn(way[i] - at(arc[i] - reach), at(arc[i] + reach) - way[i]));
            const double wider = std::abs(turn(way[i] - at(arc[i] - 3 * reach), at(arc[i] + 3 * reach) - way[i]));
            if (angle > 0.6 && wider > angle) {
                scale[i] = reach / angle / 2;
                break;
            }
        }
    }
    for (int round = 0; round < 2; ++round) {
        for (size_t i = 1; i < way.size(); ++i) {
            scale[i] = std::min(scale[i], scale[i - 1] + arc[i] - arc[i - 1]);
        }
        for (size_t i = way.size() - 1; i > 0; --i) {
            scale[i - 1] = std::min(scale[i - 1], scale[i] + arc[i] - arc[i - 1]);
        }
        if (piece.periodic()) {
            scale.front() = scale.back() = std::min(scale.front(), scale.back());
        }
    }
    std::vector<double> pace{0};
    for (size_t i = 1; i < way.size(); ++i) {
        pace.push_back(pace.back() + (arc[i] - arc[i - 1]) / (std::sqrt(scale[i]) + std::sqrt(scale[i - 1])));
    }
    for (size_t i = 0; i < piece.samples.size(); ++i) {
        piece.samples[i].t = length > 0 ? pace[i + 1] / pace.back() : 0.0;
    }
}

double waviness(const Piece& piece) {
    constexpr size_t steps = 16;
    const auto curve = piece.curve();
    Jet last = curve.on_span(0, 0);
    double sum = 0;
    double length = 0;
    for (size_t span = 0; span < curve.span_count(); ++span) {
        for (size_t step = 1; step <= steps; ++step) {
            const Jet jet =
                curve.on_span(span, std::lerp(curve.breaks()[span], curve.breaks()[span + 1], ratio(step, steps)));
            sum += std::abs(std::asinh(jet.curvature()) - std::asinh(last.curvature())) +
                   8 * std::abs(turn(last.velocity, jet.velocity));
            sum += dot(last.velocity, jet.velocity) < 0 ? 1000 : 0;
            length += distance(last.position, jet.position);
            last = jet;
        }
    }
    return sum + 1000 * std::max(length - 1.05 * arc_lengths(way_of(piece)).back(), 0.0);
}

std::vector<SpanCurve> curves_of(const LeanSpline& spline) {
    std::vector<SpanCurve> curves;
    curves.reserve(spline.pieces.size());
    for (const BSpline& piece : spline.pieces) {
        curves.emplace_back(piece, spline.periodic);
    }
    return curves;
}

} // namespace batten::measurement
