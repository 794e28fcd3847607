#include "core/fitting/pieces/section_search.h"

namespace batten::fitting {
namespace {

// Enough to check the promises, though not to draw the curve.
constexpr size_t checking_samples = 800;

} // namespace

SectionSearch::SectionSearch(SectionPlan plan, size_t spans_per_point, JobControl control)
    : plan_(std::move(plan)), spans_per_point_(spans_per_point), control_(std::move(control)) {
    start();
}

void SectionSearch::start() {
    searches_.clear();
    for (const PieceProblem& problem : plan_.problems()) {
        searches_.emplace_back(std::vector{&problem}, spans_per_point_, control_);
    }
}

IndexRange SectionSearch::counts() const {
    std::vector<size_t> fewest(searches_.size());
    std::ranges::transform(searches_, fewest.begin(), &PieceSearch::fewest);
    const size_t total = plan_.total_count(fewest);
    return {total, searches_.empty() ? total : std::max(total, most_control_points)};
}

SectionFit SectionSearch::find(std::optional<size_t> count) {
    for (int additions = 0;; ++additions) {
        const std::vector<size_t> counts = share_out(count);
        std::vector<const FittedPiece*> pieces;
        std::vector<BSpline> splines;
        bool pieces_kept = true;
        for (size_t i = 0; i < searches_.size(); ++i) {
            const PieceCandidate& candidate = count ? searches_[i].with_count(counts[i]) : searches_[i].leanest();
            splines.push_back(pieces.emplace_back(&candidate.result.front())->spline);
            pieces_kept = pieces_kept && candidate.merit.feasible;
        }
        SectionFit fit{plan_.assemble(splines), {}, steps_of(pieces)};
        fit.assessment = assess(fit.spline, plan_.promises(),
                                plan_.promises().demands.empty() ? checking_samples : assessment_samples);
        if (fit.keeps_promises() || !pieces_kept || additions == SectionPlan::most_additions ||
            !plan_.add_missed_constraints(fit.assessment)) {
            return fit;
        }
        start();
    }
}

std::vector<LeanSpline> SectionSearch::steps_of(std::span<const FittedPiece* const> pieces) const {
    std::vector<LeanSpline> steps;
    for (size_t step = 0;
         std::ranges::any_of(pieces, [&](const FittedPiece* piece) { return step < piece->steps.size(); });
         ++step) {
        std::vector<BSpline> splines;
        for (const FittedPiece* piece : pieces) {
            splines.push_back(piece->spline);
            splines.back().control = step < piece->steps.size() ? piece->steps[step] : piece->spline.control;
        }
        steps.push_back(plan_.assemble(splines));
    }
    return steps;
}

// From the leanest counts, points are taken from the piece that misses them least, or given to the one that has
// had fewest for its size. Pieces that mirror each other take two at a time, so the sum may stay one short.
std::vector<size_t> SectionSearch::share_out(std::optional<size_t> wanted) {
    std::vector<size_t> counts;
    counts.reserve(searches_.size());
    for (const PieceSearch& search : searches_) {
        counts.push_back(search.leanest().count);
    }
    while (wanted && plan_.total_count(counts) > *wanted) {
        const size_t surplus = plan_.total_count(counts) - *wanted;
        const size_t step = std::max<size_t>(1, searches_.size() == 1 ? surplus / plan_.copies(0) : surplus / 4);
        std::optional<std::tuple<bool, double, size_t, size_t>> cheapest;
        for (size_t i = 0; i < counts.size(); ++i) {
            if (const size_t taken = std::min(step, counts[i] - searches_[i].fewest()); taken > 0) {
                const PieceCandidate& less = searches_[i].with_count(counts[i] - taken);
                const bool kept = less.merit.feasible;
                const std::tuple loss(
                    !kept, kept ? less.merit.price - static_cast<double>(less.count) : less.merit.violation, i,
                    taken);
                cheapest = std::min(cheapest.value_or(loss), loss);
            }
        }
        counts[std::get<2>(cheapest.value())] -= std::get<3>(cheapest.value());
    }
    while (wanted && plan_.total_count(counts) < *wanted) {
        std::optional<std::pair<double, size_t>> poorest;
        for (size_t i = 0; i < counts.size(); ++i) {
            if (plan_.total_count(counts) + plan_.copies(i) <= *wanted) {
                const std::pair wealth(ratio(counts[i], searches_[i].leanest().count), i);
                poorest = std::min(poorest.value_or(wealth), wealth);
            }
        }
        if (!poorest) {
            break;
        }
        ++counts[poorest->second];
    }
    return counts;
}

} // namespace batten::fitting
