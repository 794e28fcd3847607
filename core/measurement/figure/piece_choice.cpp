#include "core/measurement/figure/piece_choice.h"

#include "core/geometry/polyline.h"
#include "core/kernel/knot_search.h"
#include "core/measurement/figure/masks.h"
#include "core/measurement/figure/piece_fit.h"

// What the kernel's search for knots minimises for a measurement: Akaike's criterion, corrected for few samples,
//
//     n · log(mean square) + unknown_price · degrees of freedom · n / (n − degrees of freedom − 1),
//
// and a price for each control point, each masked run, and the curve's waviness. Akaike's price of an unknown is 2;
// the higher one here, and the others, gave the least error on simulated scans and probings.

namespace batten::measurement {
namespace {

// In χ².
constexpr double unknown_price = 2.6;
constexpr double control_point_price = 0.5;
constexpr double mask_price = 22;
// For each further point of a masked run; a mean of several costs as much less.
constexpr double masked_point_price = 4;
constexpr double waviness_price = 4;

constexpr size_t usual_count = 16;
constexpr int most_maskings = 8;
constexpr size_t most_rough_spans = 40;
constexpr size_t most_spans = 160;

double price_of(const MeasuredPiece& piece) {
    const auto all = static_cast<double>(piece.samples.size());
    const auto counted = static_cast<double>(std::ranges::count_if(piece.samples, &Observation::counts));
    const double unknowns = piece.degrees_of_freedom;
    double price = all * std::log(std::max(piece.misfit() / std::max(counted, 1.0), square(table_rounding))) +
                   unknown_price * unknowns * all / std::max(counted - unknowns - 1, 0.1) +
                   control_point_price * static_cast<double>(piece.spline.control.size()) +
                   waviness_price * waviness(piece);
    for (const IndexRange run : masked_runs(piece)) {
        price += mask_price;
        for (size_t i = run.first; i < run.last; ++i) {
            price += masked_point_price / std::max(piece.samples[i].weight, 1.0);
        }
    }
    return price;
}

// Each span's χ² beyond what noise gives, above a floor that keeps the knots even where nothing asks for them.
std::vector<double> span_costs(const MeasuredPiece& piece, std::span<const double> breaks) {
    std::vector<double> costs(breaks.size() - 1);
    std::vector<double> counts(costs.size());
    for (const Observation& sample : piece.samples) {
        if (sample.counts()) {
            const size_t span = interval_at(breaks, piece.periodic() ? sample.t - std::floor(sample.t) : sample.t);
            costs[span] += sample.weight * square(sample.offset) / piece.variance;
            counts[span] += 1;
        }
    }
    for (size_t span = 0; span < costs.size(); ++span) {
        costs[span] =
            counts[span] < 2 ? 0.0 : 1 + std::max(costs[span] - counts[span] - 2 * std::sqrt(counts[span]), 0.0);
    }
    return costs;
}

} // namespace

MeasuredPiece rough_fit(MeasuredPiece piece) {
    assign_parameters(piece);
    const kernel::SplineForm form = form_of(piece);
    lay_spline(piece, kernel::spread_breaks(
                          form, std::clamp(piece.samples.size() / 8, form.fewest_spans(), most_rough_spans)));
    return piece;
}

MeasuredPiece best_fit(MeasuredPiece piece, int patience, const JobControl& control) {
    using Candidate = kernel::Candidate<MeasuredPiece>;
    for (Observation& sample : piece.samples) {
        sample.use = sample.use == Use::masked ? Use::free : sample.use;
    }
    assign_parameters(piece);
    const kernel::SplineForm form = form_of(piece);
    const auto fit = [&](Candidate& candidate, const Candidate* /*from*/) {
        control.throw_if_stopped();
        MeasuredPiece trial = piece;
        lay_spline(trial, candidate.breaks);
        fit_piece(trial);
        candidate.merit = {
            .price = price_of(trial), .has_slack = patience > 0, .span_costs = span_costs(trial, candidate.breaks)};
        candidate.result = trial;
        for (int round = 0; round < most_maskings && renew_masks(trial); ++round) {
            fit_piece(trial);
            if (const double price = price_of(trial); price < candidate.merit.price) {
                candidate.merit.price = price;
                candidate.result = trial;
            }
        }
        // New knots would follow a dent that means prove. Single points that stand off may as well be shape.
        if (!piece.samples.front().point) {
            candidate.merit.span_costs = span_costs(candidate.result, candidate.breaks);
        }
    };
    const size_t most = form.control_count(std::min(most_spans, piece.samples.size() * 2 / 3));
    const size_t first = piece.variance > 0 ? form.control_count(piece.curve().span_count()) : usual_count;
    kernel::KnotSearch<MeasuredPiece> search(
        {form, first, most, piece.samples.front().point ? 2 * patience : patience}, fit);
    search.run();
    return search.best().result;
}

void choose_splines(Figure& figure, int patience, const JobControl& control) {
    for (MeasuredPiece& piece : figure.pieces) {
        piece = best_fit(std::move(piece), patience, control);
    }
}

} // namespace batten::measurement
