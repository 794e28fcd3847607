#include "core/contour/contour.h"

#include "core/geometry/polyline.h"
#include "core/numerics/quadrature.h"
#include "core/numerics/scalar_search.h"

namespace batten {
namespace {

double length_to(const Bezier& curve, double t) {
    return integrate_on_panels([&](double u) { return norm(curve.at(u).velocity); }, 0, t, 2);
}

// Newton's method on the arc length, kept inside a shrinking bracket.
CurvePoint at_length(const Bezier& curve, double s, double length) {
    double t = std::clamp(s / length, 0.0, 1.0);
    double low = 0;
    double high = 1;
    for (int iteration = 0; iteration < 40 && t > 0 && t < 1; ++iteration) {
        const double excess = length_to(curve, t) - s;
        if (std::abs(excess) < 1e-12 * length) {
            break;
        }
        (excess > 0 ? high : low) = t;
        const double next = t - excess / norm(curve.at(t).velocity);
        t = next > low && next < high ? next : (low + high) / 2;
    }
    const Jet jet = curve.at(t);
    return {jet.position, angle_of(jet.velocity), jet.curvature()};
}

} // namespace

void Contour::add_span(std::span<const Piece> pieces) {
    for (const Piece& piece : pieces) {
        const auto* arc = std::get_if<NaturalArc>(&piece);
        starts_.push_back(starts_.back() + (arc != nullptr ? arc->length : length_to(std::get<Bezier>(piece), 1)));
        pieces_.push_back(piece);
    }
    first_piece_.push_back(pieces_.size());
}

std::span<const Piece> Contour::pieces_of(size_t span) const {
    return std::span(pieces_).subspan(first_piece_[span], first_piece_[span + 1] - first_piece_[span]);
}

CurvePoint Contour::on_piece(size_t piece, double station) const {
    const double width = starts_[piece + 1] - starts_[piece];
    const double s = station - starts_[piece];
    if (const auto* arc = std::get_if<NaturalArc>(&pieces_[piece])) {
        return arc->at(s >= width ? arc->length : std::max(s, 0.0));
    }
    return at_length(std::get<Bezier>(pieces_[piece]), s, width);
}

CurvePoint Contour::at(double station) const {
    return on_piece(interval_at(starts_, station), station);
}

CurvePoint Contour::before(double station) const {
    const size_t piece = interval_at(starts_, station);
    return on_piece(piece > 0 && starts_[piece] == station ? piece - 1 : piece, station);
}

std::vector<ContourSample> sample_pieces(const Contour& contour, size_t steps) {
    const std::vector<double>& starts = contour.piece_starts();
    std::vector<ContourSample> samples;
    for (size_t piece = 0; piece + 1 < starts.size(); ++piece) {
        for (size_t step = 0; step <= steps; ++step) {
            const double station = std::lerp(starts[piece], starts[piece + 1], ratio(step, steps));
            samples.push_back({station, step < steps ? contour.at(station) : contour.before(station)});
        }
    }
    return samples;
}

Fairness measure_fairness(const Contour& contour) {
    const bool linear = std::all_of(contour.pieces().begin(), contour.pieces().end(), [](const Piece& piece) {
        const auto* arc = std::get_if<NaturalArc>(&piece);
        return arc != nullptr && arc->a == 0 && arc->b == 0;
    });
    const double chord = chord_of(contour.profile());
    const size_t steps = linear ? 1 : std::clamp<size_t>(20'000 / contour.pieces().size(), 2, 32);
    const std::vector<ContourSample> samples = sample_pieces(contour, steps);
    auto sample = samples.begin();
    std::vector<std::vector<double>> stretches;
    for (const IndexRange range : split_at(contour.span_count() + 1, contour.profile().corners)) {
        std::vector<double>& k = stretches.emplace_back();
        for (size_t span = range.first; span < range.last; ++span) {
            for (size_t left = contour.pieces_of(span).size() * (steps + 1); left > 0; --left, ++sample) {
                k.push_back(sample->point.curvature * chord);
            }
        }
    }
    return count_waves(std::move(stretches), contour.profile().periodic);
}

double nose_station(const Contour& contour) {
    const Points& points = contour.profile().points;
    const size_t nose = std::clamp<size_t>(nose_index(points), 1, points.size() - 2);
    if (asymmetry(contour.profile()) < symmetry_rounding) {
        return (contour.station_of(points.size() / 2) + contour.station_of((points.size() - 1) / 2)) / 2;
    }
    const auto is_past = [&](double station) {
        const CurvePoint point = contour.at(station);
        return dot(heading(point.angle), point.position - trailing_edge(points)) <= 0;
    };
    const double own = contour.station_of(nose);
    const double found = bisect(contour.station_of(nose - 1), contour.station_of(nose + 1), is_past);
    return std::abs(found - own) < 1e-8 * contour.length() ? own : found;
}

} // namespace batten
