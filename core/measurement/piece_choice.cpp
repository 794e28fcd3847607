#include "core/measurement/piece_choice.h"

#include "core/geometry/polyline.h"
#include "core/measurement/piece_fit.h"
#include "core/numerics/statistics.h"

namespace batten::measurement {
namespace {

// In χ².
constexpr double unknown_price = 2.6;
constexpr double placed_knot_price = 3;
constexpr double mask_price = 22;
constexpr double waviness_price = 4;

// In sizes of the whole. Single points are not followed more closely than a table of five places gives them.
constexpr double table_rounding = 1e-5;

constexpr size_t most_even_spans = 40;
constexpr size_t most_placed_spans = 160;

std::vector<double> even_breaks(size_t spans) {
    std::vector<double> breaks;
    for (size_t i = 0; i <= spans; ++i) {
        breaks.push_back(ratio(i, spans));
    }
    return breaks;
}

size_t fewest_spans(const Piece& piece) {
    return piece.periodic() ? 6 : 1;
}

Piece fitted_on(Piece piece, std::span<const double> breaks) {
    lay_spline(piece, breaks);
    fit_piece(piece);
    return piece;
}

double size_of(const Sample& sample) {
    return std::abs(sample.offset) * std::sqrt(sample.weight);
}

// Halves the spans that fit worst, of those that have samples to spare.
std::vector<double> refined_breaks(const Piece& piece) {
    std::vector<double> breaks = piece.curve().breaks();
    std::vector<double> misfits(breaks.size() - 1);
    std::vector<size_t> counts(misfits.size());
    for (const Sample& sample : piece.samples) {
        if (sample.counts()) {
            const size_t span = interval_at(breaks, piece.periodic() ? sample.t - std::floor(sample.t) : sample.t);
            misfits[span] += square(size_of(sample)) - piece.variance / 2;
            ++counts[span];
        }
    }
    for (size_t span = 0; span < misfits.size(); ++span) {
        misfits[span] = counts[span] < 2 ? 0.0 : misfits[span];
    }
    for (size_t split = 0; split <= misfits.size() / 6; ++split) {
        const auto worst = std::ranges::max_element(misfits);
        if (const auto span = static_cast<size_t>(worst - misfits.begin()); *worst > 0) {
            breaks.push_back((breaks[span] + breaks[span + 1]) / 2);
            *worst = 0;
        }
    }
    std::ranges::sort(breaks);
    return breaks;
}

class ModelChoice {
public:
    ModelChoice(double point_noise, const JobControl& control) : point_noise_(point_noise), control_(control) {}

    // Takes the fit as it is, or without the samples that stand off, if that is the best yet. Returns the better
    // score without the price of waviness, which shows whether more knots still help.
    double offer(const Piece& plain, double surcharge, bool may_mask) {
        control_.throw_if_stopped();
        double least = consider(plain, surcharge);
        Piece piece = plain;
        for (int round = 0; may_mask && round < 8 && remask(piece); ++round) {
            fit_piece(piece);
            least = std::min(least, consider(piece, surcharge));
        }
        return least;
    }

    [[nodiscard]] Piece take() { return std::move(best_); }

private:
    double consider(const Piece& piece, double surcharge) {
        const auto all = static_cast<double>(piece.samples.size());
        const auto counted = static_cast<double>(std::ranges::count_if(piece.samples, &Sample::counts));
        const double variance = std::max(piece.misfit() / std::max(counted, 1.0),
                                         square(point_noise_ > 0 ? least_noise : table_rounding));
        double score = all * std::log(variance) + surcharge +
                       0.5 * static_cast<double>(piece.spline.control.size()) +
                       unknown_price * piece.freedom * all / std::max(counted - piece.freedom - 1, 0.1);
        for (const IndexRange run : masked_runs(piece)) {
            score += mask_price + (point_noise_ > 0 ? 0.3 : 4.0) * static_cast<double>(run.count() - 1);
        }
        if (const double fair_score = score + waviness_price * waviness(piece);
            fair_score < score_ || best_.spline.control.empty()) {
            score_ = fair_score;
            best_ = piece;
        }
        return score;
    }

    // A dent is short and shallow, and lies neither at an end nor round a bend, where it would be a want of knots.
    [[nodiscard]] bool may_be_masked(const Piece& piece, IndexRange run, double depth) const {
        if (run.count() <= 2 && point_noise_ == 0) {
            // Round a nose of few points, the curve is less sure than a point.
            const auto at = [&](size_t shifted) {
                return piece.samples[std::clamp<size_t>(shifted, 2, piece.samples.size() + 1) - 2].position;
            };
            const Point before = at(run.first + 1);
            const Point after = at(run.last + 3);
            const bool is_bent = std::abs(turn(before - at(run.first), at(run.last + 4) - after)) > 0.8;
            return depth > (is_bent ? 0.1 * distance(before, after) : 12 * table_rounding);
        }
        const auto curve = piece.curve();
        const Jet from = curve.at(piece.samples[run.first].t).jet;
        const Jet to = curve.at(piece.samples[run.last].t).jet;
        const bool at_end = piece.ends && (run.first == 0 || run.last + 1 == piece.samples.size());
        return !at_end && depth > std::max(point_noise_, point_noise_ > 0 ? 0.0 : 25 * table_rounding) &&
               depth < 0.02 && distance(from.position, to.position) < (point_noise_ > 0 ? 0.15 : 0.08) &&
               std::abs(turn(from.velocity, to.velocity)) < 0.4;
    }

    // Masks the samples that stand off most, with the neighbours that share it. Says whether that is a change.
    bool remask(Piece& piece) const {
        const std::vector<Sample>& samples = piece.samples;
        std::vector<double> sizes;
        double worst = 0;
        for (const Sample& sample : samples) {
            sizes.push_back(size_of(sample));
            worst = std::max(worst, sample.standing == Standing::free ? sizes.back() : 0.0);
        }
        const double spare = std::max(1 - piece.freedom / static_cast<double>(samples.size()), 0.1);
        const double deviation = std::max(median(sizes) / 0.6745 / std::sqrt(spare), least_noise);
        std::vector<bool> masks(samples.size());
        for (size_t i = 0; i < samples.size(); ++i) {
            const double bound = samples[i].standing == Standing::masked ? 0.0 : 0.7 * worst;
            if (masks[i] || sizes[i] < std::max(3.5 * deviation, bound)) {
                continue;
            }
            const auto shares = [&](size_t j) {
                return samples[j].offset * samples[i].offset > 0 &&
                       sizes[j] > (point_noise_ > 0
                                       ? deviation
                                       : std::max(2 * deviation,
                                                  samples[j].standing == Standing::masked ? 0.0 : 0.4 * sizes[i]));
            };
            IndexRange run{i, i};
            for (; run.first > 0 && shares(run.first - 1); --run.first) {
            }
            for (; run.last + 1 < samples.size() && shares(run.last + 1); ++run.last) {
            }
            if (may_be_masked(piece, run, std::abs(samples[i].offset))) {
                std::fill_n(masks.begin() + static_cast<std::ptrdiff_t>(run.first), run.count(), true);
            }
        }
        if (static_cast<size_t>(std::ranges::count(masks, true)) > samples.size() / 5 || samples.size() < 20) {
            return false;
        }
        bool changed = false;
        for (size_t i = 0; i < samples.size(); ++i) {
            Standing& standing = piece.samples[i].standing;
            if (standing == (masks[i] ? Standing::free : Standing::masked)) {
                standing = masks[i] ? Standing::masked : Standing::free;
                changed = true;
            }
        }
        return changed;
    }

    double point_noise_;
    const JobControl& control_;
    Piece best_;
    double score_ = std::numeric_limits<double>::max();
};

} // namespace

Piece rough_fit(Piece piece) {
    assign_parameters(piece);
    const size_t spans = std::clamp(piece.samples.size() / 8, fewest_spans(piece), most_even_spans);
    for (int round = 0; round < 4; ++round) {
        lay_spline(piece, even_breaks(spans));
    }
    return piece;
}

Piece best_fit(Piece piece, double point_noise, const JobControl& control) {
    constexpr int patience = 3;
    for (Sample& sample : piece.samples) {
        sample.standing = sample.standing == Standing::masked ? Standing::free : sample.standing;
    }
    piece.variance = square(point_noise);
    assign_parameters(piece);
    ModelChoice choice(point_noise, control);
    const size_t most = std::max(std::min(most_placed_spans, piece.samples.size() * 2 / 3), fewest_spans(piece));
    int failures = 0;
    double least = std::numeric_limits<double>::max();
    for (size_t spans = fewest_spans(piece); spans <= std::min(most, most_even_spans) && failures < patience;
         spans += 1 + spans / 8) {
        const double score = choice.offer(fitted_on(piece, even_breaks(spans)), 0, true);
        failures = score < least || spans < 8 ? 0 : failures + 1;
        least = std::min(least, score);
    }

    // Knots where the samples ask for them. They would follow a dent, which the fits above have found if it is one.
    const size_t start = std::min<size_t>(most, 6);
    piece = fitted_on(std::move(piece), even_breaks(start));
    least = std::numeric_limits<double>::max();
    for (failures = 0; failures < patience;) {
        const std::vector<double> breaks = refined_breaks(piece);
        if (breaks.size() > most + 1 || breaks.size() == piece.curve().breaks().size()) {
            break;
        }
        piece = fitted_on(std::move(piece), breaks);
        const double score =
            choice.offer(piece, placed_knot_price * static_cast<double>(breaks.size() - start), point_noise == 0);
        failures = score < least ? 0 : failures + 1;
        least = std::min(least, score);
    }
    return choice.take();
}

std::vector<IndexRange> masked_runs(const Piece& piece) {
    std::vector<IndexRange> runs;
    for (size_t i = 0; i < piece.samples.size(); ++i) {
        if (piece.samples[i].standing != Standing::masked) {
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
