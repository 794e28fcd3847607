#include "core/measurement/figure/masks.h"

#include "core/numerics/statistics.h"

namespace batten::measurement {
namespace {

// In deviations: the least by which a sample stands off.
constexpr double standing_off = 3.5;
constexpr size_t fewest_samples = 20;
// A dent's greatest depth and length, in sizes of the whole, and its greatest turn in radians.
constexpr double deepest_dent = 0.02;
constexpr double longest_dent = 0.15;
constexpr double dent_turn = 0.4;
// In roundings of a table: the least depth of a slip, and of a dent that only single points show.
constexpr double shallowest_slip = 12;
constexpr double shallowest_probed_dent = 25;

// Round a nose of few points, the curve is less sure than a point.
bool may_be_slip(const MeasuredPiece& piece, IndexRange run, double depth) {
    const auto at = [&](size_t shifted) {
        return piece.samples[std::clamp<size_t>(shifted, 2, piece.samples.size() + 1) - 2].position;
    };
    const Point before = at(run.first + 1);
    const Point after = at(run.last + 3);
    const bool is_bent = std::abs(turn(before - at(run.first), at(run.last + 4) - after)) > 0.8;
    return depth > (is_bent ? 0.1 * distance(before, after) : shallowest_slip * table_rounding);
}

// A dent is short and shallow, and lies neither at an end nor round a bend, where it would be a want of knots.
bool may_be_dent(const MeasuredPiece& piece, IndexRange run, double depth) {
    const SpanCurve curve = piece.curve();
    const Jet from = curve.at(piece.samples[run.first].t).jet;
    const Jet to = curve.at(piece.samples[run.last].t).jet;
    const bool at_end = piece.ends && (run.first == 0 || run.last + 1 == piece.samples.size());
    return !at_end && depth < deepest_dent && distance(from.position, to.position) < longest_dent &&
           std::abs(turn(from.velocity, to.velocity)) < dent_turn;
}

} // namespace

bool renew_masks(MeasuredPiece& piece) {
    const std::vector<Observation>& samples = piece.samples;
    std::vector<double> sizes;
    double worst = 0;
    for (const Observation& sample : samples) {
        sizes.push_back(std::abs(sample.offset) * std::sqrt(sample.weight));
        worst = std::max(worst, sample.use == Use::free ? sizes.back() : 0.0);
    }
    const double spare = std::max(1 - piece.degrees_of_freedom / static_cast<double>(samples.size()), 0.1);
    const double deviation = std::max(median(sizes) / 0.6745 / std::sqrt(spare), least_noise);
    std::vector<bool> masks(samples.size());
    for (size_t i = 0; i < samples.size(); ++i) {
        if (masks[i] ||
            sizes[i] < std::max(standing_off * deviation, samples[i].use == Use::masked ? 0.0 : 0.7 * worst)) {
            continue;
        }
        // One point may be a slip by itself, so its neighbours must stand off plainly to share it. A mean cannot.
        const bool is_point = samples[i].point.has_value();
        const auto shares = [&](size_t j) {
            const double least = is_point
                                     ? std::max(2 * deviation, samples[j].use == Use::masked ? 0.0 : 0.4 * sizes[i])
                                     : deviation;
            return samples[j].offset * samples[i].offset > 0 && sizes[j] > least;
        };
        IndexRange run{i, i};
        for (; run.first > 0 && shares(run.first - 1); --run.first) {
        }
        for (; run.last + 1 < samples.size() && shares(run.last + 1); ++run.last) {
        }
        const double depth = std::abs(samples[i].offset);
        if (is_point && run.count() <= 2
                ? may_be_slip(piece, run, depth)
                : depth > (is_point ? shallowest_probed_dent * table_rounding : deviation) &&
                      may_be_dent(piece, run, depth)) {
            std::fill_n(masks.begin() + static_cast<std::ptrdiff_t>(run.first), run.count(), true);
        }
    }
    if (static_cast<size_t>(std::ranges::count(masks, true)) > samples.size() / 5 ||
        samples.size() < fewest_samples) {
        return false;
    }
    bool changed = false;
    for (size_t i = 0; i < samples.size(); ++i) {
        if (Use& use = piece.samples[i].use; use == (masks[i] ? Use::free : Use::masked)) {
            use = masks[i] ? Use::masked : Use::free;
            changed = true;
        }
    }
    return changed;
}

std::vector<IndexRange> masked_runs(const MeasuredPiece& piece) {
    std::vector<IndexRange> runs;
    for (size_t i = 0; i < piece.samples.size(); ++i) {
        if (piece.samples[i].use != Use::masked) {
            continue;
        }
        if (!runs.empty() && runs.back().last + 1 == i &&
            piece.samples[i - 1].offset * piece.samples[i].offset > 0) {
            runs.back().last = i;
        } else {
            runs.push_back({i, i});
        }
    }
    return runs;
}

} // namespace batten::measurement
