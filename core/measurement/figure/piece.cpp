#include "core/measurement/figure/piece.h"

#include "core/geometry/polyline.h"
#include "core/kernel/parameters.h"

namespace batten::measurement {
namespace {

// From end to end through the samples.
Points way_of(const MeasuredPiece& piece) {
    Points way{piece.ends ? piece.ends->front().position : piece.samples.front().position};
    std::ranges::transform(piece.samples, std::back_inserter(way), &Observation::position);
    way.push_back(piece.ends ? piece.ends->back().position : way.front());
    return way;
}

} // namespace

// A radius is read from chords just long enough to turn clearly, despite noise.
void assign_parameters(MeasuredPiece& piece) {
    const Points way = way_of(piece);
    const std::vector<double> arc = arc_lengths(way);
    const double length = arc.back();
    const auto at = [&](double s) { return point_at(way, arc, s - length * std::floor(s / length)); };
    const double least_reach = 2 * std::sqrt(piece.variance);
    std::vector<double> scale(way.size(), length / 2);
    for (size_t i = 0; i < way.size(); i += way.size() / 150 + 1) {
        const double room = piece.ends ? std::min(arc[i], length - arc[i]) : length / 2;
        for (double reach = std::max(least_reach, length / 1000); 3 * reach < room; reach *= 1.4) {
            const double angle = std::abs(turn(way[i] - at(arc[i] - reach), at(arc[i] + reach) - way[i]));
            if (angle > 0.6 &&
                std::abs(turn(way[i] - at(arc[i] - 3 * reach), at(arc[i] + 3 * reach) - way[i])) > angle) {
                scale[i] = reach / angle / 2;
                break;
            }
        }
    }
    kernel::limit_growth(way, scale);
    if (piece.periodic()) {
        scale.front() = scale.back() = std::min(scale.front(), scale.back());
        kernel::limit_growth(way, scale);
    }
    const std::vector<double> parameters = kernel::natural_parameters(way, scale);
    for (size_t i = 0; i < piece.samples.size(); ++i) {
        piece.samples[i].t = parameters[i + 1];
    }
}

double waviness(const MeasuredPiece& piece) {
    constexpr size_t steps = 10;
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

} // namespace batten::measurement
