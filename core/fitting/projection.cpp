#include "core/fitting/projection.h"

#include "core/geometry/polyline.h"

namespace batten::fitting {
namespace {

constexpr size_t fewest_span_samples = 12;
// As a share of the length: how far from where it should be a foot is looked for.
constexpr double foot_reach = 0.1;
// Keeps the search around each of a million stray points short.
constexpr size_t most_tried_samples = 96;

} // namespace

std::vector<double> length_shares(PointSpan points) {
    constexpr size_t most_unthinned = 1000;
    const double reach = points.size() > most_unthinned ? 0.004 * bounding_box(points).diagonal() : 0.0;
    const std::vector<size_t> kept = spaced_points(points, reach);
    std::vector<double> shares(points.size());
    for (size_t j = 1; j < kept.size(); ++j) {
        const auto [from, to] = std::pair(kept[j - 1], kept[j]);
        const double length = distance(points[from], points[to]);
        for (size_t i = from + 1; i <= to; ++i) {
            shares[i] = shares[from] + length * foot_on_segment(points[i], points[from], points[to]);
        }
    }
    const double total = shares.back();
    std::ranges::transform(shares, shares.begin(), [&](double share) { return total > 0 ? share / total : 0.0; });
    return shares;
}

Projection::Projection(const LeanSpline& spline, size_t samples, double convex_side) {
    size_t span_count = 0;
    for (const BSpline& piece : spline.pieces) {
        span_count += curves_.emplace_back(piece, spline.periodic).span_count();
    }
    const size_t steps = std::max(fewest_span_samples, samples / span_count);
    samples_.reserve(steps * span_count + curves_.size());
    for (size_t piece = 0; piece < curves_.size(); ++piece) {
        const SpanCurve& curve = curves_[piece];
        for (size_t i = 0; i <= steps * curve.span_count(); ++i) {
            const size_t span = std::min(i / steps, curve.span_count() - 1);
            const double width = curve.breaks()[span + 1] - curve.breaks()[span];
            const double t = curve.breaks()[span] + ratio(i - span * steps, steps) * width;
            const Jet jet = curve.on_span(span, t);
            shares_.push_back(samples_.empty() ? 0.0
                                               : shares_.back() + distance(samples_.back().position, jet.position));
            samples_.push_back({{piece, t},
                                jet.position,
                                -convex_side * left_of(unit(jet.velocity)),
                                convex_side * jet.curvature()});
            spans_.push_back(span);
        }
    }
    const double total = shares_.back();
    std::ranges::transform(shares_, shares_.begin(), [&](double share) { return total > 0 ? share / total : 0.0; });
}

Projection::Nearest Projection::from_sample(Point p, size_t sample) const {
    const auto [piece, t] = samples_[sample].place;
    const Foot foot = curves_[piece].foot(p, t, spans_[sample]);
    return {piece, foot, distance(foot.jet.position, p)};
}

// Newton's method starts from every sample that is nearer than its neighbours in the same piece.
Projection::Nearest Projection::nearest_around(Point p, double share, double reach, bool closed) const {
    Nearest best{0, {}, std::numeric_limits<double>::infinity()};
    for (const double lap : {0.0, -1.0, 1.0}) {
        const double low = share + lap - reach;
        const double high = share + lap + reach;
        if (lap != 0 && (!closed || low > 1 || high < 0)) {
            continue;
        }
        const size_t first = interval_at(shares_, low);
        const size_t last = interval_at(shares_, high) + 1;
        const size_t stride = reach < 1 ? (last - first) / most_tried_samples + 1 : 1;
        bool approaching = true;
        for (size_t i = first; i <= last; i += stride) {
            const size_t next = i + stride;
            const bool ends = next > last || samples_[next].place.piece != samples_[i].place.piece;
            const bool leaves = ends || dot(samples_[next].position - samples_[i].position,
                                            samples_[next].position + samples_[i].position - 2 * p) > 0;
            if (approaching && leaves) {
                const Nearest nearest = from_sample(p, i);
                best = nearest.distance < best.distance || best.foot.jet.velocity == Point{} ? nearest : best;
            }
            approaching = ends || !leaves;
        }
    }
    return best;
}

void Projection::project(PointSpan points, bool closed, const std::function<double(size_t)>& near_enough,
                         const std::function<void(size_t, const Nearest&)>& take) const {
    const std::vector<double> shares = length_shares(points);
    // A closed curve with corners starts at one of them, wherever its points do.
    const auto from_start = [&](Point p) { return distance(p, samples_.front().position); };
    const double start = closed ? shares[std::ranges::min_element(points, {}, from_start) - points.begin()] : 0.0;
    size_t sample = 0;
    for (size_t i = 0; i < points.size(); ++i) {
        const double share = shares[i] - start + (shares[i] < start ? 1 : 0);
        while (sample > 0 && shares_[sample] > share) {
            --sample;
        }
        while (sample + 1 < shares_.size() && shares_[sample + 1] <= share) {
            ++sample;
        }
        Nearest nearest = from_sample(points[i], sample);
        const std::vector<double>& breaks = curves_[nearest.piece].breaks();
        const bool at_corner =
            curves_.size() > 1 && (nearest.foot.t == breaks.front() || nearest.foot.t == breaks.back());
        if (at_corner || !(nearest.distance <= near_enough(i))) {
            const Nearest other = nearest_around(points[i], share, foot_reach, closed);
            nearest = other.distance < nearest.distance - 1e-9 * norm(nearest.foot.jet.velocity) ? other : nearest;
        }
        take(i, nearest);
    }
}

} // namespace batten::fitting
