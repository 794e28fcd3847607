#include "core/fitting/pieces/piece_search.h"

namespace batten::fitting {
namespace {

using Problems = std::vector<const PieceProblem*>;

// What most airfoils need: to keep the tolerance, and to stay faithful to exact points.
constexpr size_t usual_count = 12;
constexpr double usual_faithful_count = 18;
// In chords.
constexpr double coarsening_noise = 3e-4;
// Larger counts that are tried in vain. The faithful price has no floor near enough to end the search sooner.
constexpr int patience = 3;
constexpr int faithful_patience = 1;
// Beyond this violation a curve is a worse start than the guide.
constexpr double useless_violation = 4;
constexpr size_t spare_count = 40;
constexpr double narrowest_gap = 1e-6;
constexpr int most_respreads = 3;

kernel::KnotLimits limits_for(const Problems& problems) {
    kernel::KnotLimits limits{problems.front()->form, usual_count, spare_count, patience};
    for (const PieceProblem* problem : problems) {
        limits.form.mirrored = limits.form.mirrored || problem->form.mirrored;
        limits.first = std::max(limits.first, problem->guide.pattern().signs.count + limits.form.degree);
        if (problem->chi_square_cost) {
            // The error falls with the sixth power of the count, and need not fall below the noise.
            const double count =
                usual_faithful_count * std::pow(1 + square(problem->noise / coarsening_noise), -1.0 / 12);
            limits.first = std::max(limits.first, static_cast<size_t>(std::lround(count)));
            // A cubic's waves hang more on where its knots fall.
            limits.patience = faithful_patience + (limits.form.degree == 3 ? 1 : 0);
        }
        // Beyond about a control point for each point, only knots at the points themselves help.
        limits.most = std::clamp(spare_count + (problems.size() > 1 ? 2 : 1) * problem->sources.size(), limits.most,
                                 most_control_points);
    }
    return limits;
}

// The count, and the mean of the curves' own prices.
auto fit_of(const Problems& problems, bool may_give_up, const JobControl& control) {
    return [=](PieceCandidate& candidate, const PieceCandidate* from) {
        const auto count = static_cast<double>(candidate.count);
        kernel::Merit& merit = candidate.merit;
        merit = {.price = count, .price_floor = count, .span_costs = std::vector(candidate.breaks.size() - 1, 0.0)};
        for (size_t i = 0; i < problems.size(); ++i) {
            const bool is_warm = from != nullptr && from->result[i].merit.violation < useless_violation;
            const kernel::Merit& own =
                candidate.result
                    .emplace_back(fit_piece(*problems[i], candidate.breaks, is_warm ? &from->result[i] : nullptr,
                                            may_give_up, control))
                    .merit;
            merit.feasible = merit.feasible && own.feasible;
            merit.has_slack = merit.has_slack && own.has_slack;
            merit.violation = std::max(merit.violation, own.violation);
            merit.price += own.price / static_cast<double>(problems.size());
            std::ranges::transform(merit.span_costs, own.span_costs, merit.span_costs.begin(), std::plus());
        }
    };
}

// So many spans between every two measured points: a spline on these can pass through them all.
std::vector<double> breaks_at_points(const PieceProblem& problem, size_t parts) {
    std::vector<double> breaks{0};
    for (const GuidedSample& guided : problem.samples) {
        const double from = breaks.back();
        for (size_t i = 1; i <= parts && guided.tolerance && guided.station > from + narrowest_gap; ++i) {
            breaks.push_back(std::lerp(from, guided.station, ratio(i, parts)));
        }
    }
    breaks.back() = 1;
    return problem.form.mirrored ? kernel::symmetric_breaks(std::move(breaks)) : breaks;
}

// The same curves with more knots, each in the middle of the widest span.
PieceCandidate with_more_knots(PieceCandidate candidate, kernel::SplineForm form, size_t count) {
    std::vector<double>& breaks = candidate.breaks;
    for (; candidate.count < count; ++candidate.count, ++candidate.merit.price) {
        size_t widest = 0;
        for (size_t i = 1; i + 1 < breaks.size(); ++i) {
            widest = breaks[i + 1] - breaks[i] > breaks[widest + 1] - breaks[widest] ? i : widest;
        }
        breaks.insert(breaks.begin() + static_cast<std::ptrdiff_t>(widest) + 1,
                      (breaks[widest] + breaks[widest + 1]) / 2);
    }
    for (FittedPiece& piece : candidate.result) {
        piece.spline = kernel::SplineSpace({form.degree, form.periodic}, breaks).nearest_to(piece.spline);
        piece.steps.clear();
    }
    return candidate;
}

} // namespace

PieceSearch::PieceSearch(std::vector<const PieceProblem*> problems, size_t spans_per_point,
                         const JobControl& control)
    : form_(problems.front()->form), search_(limits_for(problems), fit_of(problems, true, control.silent())),
      thorough_(limits_for(problems), fit_of(problems, false, control.silent())) {
    std::vector<double> breaks = breaks_at_points(*problems.front(), spans_per_point);
    if (breaks.size() > form_.fewest_spans() && form_.control_count(breaks.size() - 1) <= most_control_points) {
        search_.record(thorough_.attempt_on(std::move(breaks), nullptr));
    } else {
        search_.run();
    }
}

const PieceCandidate& PieceSearch::with_count(size_t count) {
    if (const auto known = asked_.find(count); known != asked_.end()) {
        return known->second;
    }
    if (count == leanest().count && leanest().merit.feasible) {
        return leanest();
    }
    PieceCandidate best = thorough_.attempt(count, &leanest());
    const auto consider = [&](const PieceCandidate& other) {
        best = other.merit.is_better_than(best.merit) ? other : best;
    };
    for (int again = 0;
         again <= most_respreads && !(best.merit.feasible && best.merit.price == best.merit.price_floor); ++again) {
        consider(thorough_.attempt(count, again == 0 ? nullptr : &best));
    }
    if (count > leanest().count) {
        consider(with_more_knots(leanest(), form_, count));
    }
    return asked_[count] = std::move(best);
}

} // namespace batten::fitting
