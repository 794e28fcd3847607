#pragma once

#include "core/kernel/spline_space.h"

#include <map>

namespace batten::kernel {

/// How good a fit on some knots is.
struct Merit {
    bool feasible = true;
    /// The greatest distance of a sample, in widths of its band.
    double violation = 0;
    /// In control points: their count, and what the misfit and the faults are worth.
    double price = 0;
    /// A price under which no fit with as many control points can go.
    double price_floor = -std::numeric_limits<double>::infinity();
    /// Whether fewer control points might do.
    bool has_slack = true;
    /// What each span costs that more knots might save.
    std::vector<double> span_costs;

    /// Bounds come first. Between two that break them, the nearer one is better.
    [[nodiscard]] bool is_better_than(const Merit& other) const {
        return feasible != other.feasible ? feasible : feasible ? price < other.price : violation < other.violation;
    }
};

template <typename Result>
struct Candidate {
    size_t count = 0;
    std::vector<double> breaks;
    Merit merit;
    Result result;
};

struct KnotLimits {
    SplineForm form;
    /// Counts of control points.
    size_t first = 0;
    size_t most = 0;
    /// How many larger counts in a row may fail to be better.
    int patience = 3;
};

/// So many spans from 0 to 1: like the `old` ones, but closer where those cost most. They are even without old
/// ones.
std::vector<double> spread_breaks(SplineForm form, size_t spans, std::span<const double> old = {},
                                  std::span<const double> costs = {});

/// The nearest breaks that are symmetric about one half.
std::vector<double> symmetric_breaks(std::vector<double> breaks);

/// The next count to try, which is farther if the bounds are far.
size_t grown_count(size_t count, const Merit& merit);

/// The one search for the count and the places of knots. Counts rise while that may pay, each fit starting from the
/// one before with its new knots where that one cost most; then they are bisected downwards from the best.
template <typename Result>
class KnotSearch {
public:
    /// Fills in the merit and the result of a candidate. It may start from an earlier one, if that is not null.
    using Fit = std::function<void(Candidate<Result>&, const Candidate<Result>*)>;

    KnotSearch(KnotLimits limits, Fit fit) : limits_(limits), fit_(std::move(fit)) {}

    [[nodiscard]] size_t fewest() const { return limits_.form.control_count(limits_.form.fewest_spans()); }

    /// It is infeasible only if all were.
    [[nodiscard]] const Candidate<Result>& best() const { return tried_.at(best_); }

    void run() {
        climb();
        descend();
    }

    [[nodiscard]] Candidate<Result> attempt_on(std::vector<double> breaks, const Candidate<Result>* from) const {
        Candidate<Result> candidate{limits_.form.control_count(breaks.size() - 1), std::move(breaks), {}, {}};
        fit_(candidate, from);
        return candidate;
    }

    [[nodiscard]] Candidate<Result> attempt(size_t count, const Candidate<Result>* from) const {
        const size_t spans = count - limits_.form.control_count(0);
        return attempt_on(from != nullptr ? spread_breaks(limits_.form, spans, from->breaks, from->merit.span_costs)
                                          : spread_breaks(limits_.form, spans),
                          from);
    }

    const Candidate<Result>& record(Candidate<Result> candidate) {
        if (tried_.empty() || candidate.merit.is_better_than(best().merit)) {
            best_ = candidate.count;
        }
        return tried_[candidate.count] = std::move(candidate);
    }

private:
    void climb() {
        const size_t most = std::max(limits_.most, fewest());
        const Candidate<Result>* last = &record(attempt(std::clamp(limits_.first, fewest(), most), nullptr));
        for (int failures = 0; last->count < most && failures < limits_.patience;) {
            const size_t count = std::min(most, grown_count(last->count, last->merit));
            const Merit& leader = best().merit;
            if (leader.feasible && leader.price_floor + static_cast<double>(count - best_) >= leader.price) {
                break;
            }
            last = &record(attempt(count, last));
            failures = best_ == count || !best().merit.feasible ? 0 : failures + 1;
        }
    }

    void descend() {
        while (best().merit.feasible && best().merit.has_slack && best_ > fewest()) {
            const auto found = tried_.find(best_);
            const size_t worse = found == tried_.begin()
                                     ? std::max(fewest() - 1, best_ - std::max<size_t>(3, best_ / 4))
                                     : std::prev(found)->first;
            // Counts are told apart to a tenth.
            if (best_ - worse <= std::max<size_t>(1, best_ / 10)) {
                break;
            }
            record(attempt((worse + best_ + 1) / 2, &best()));
        }
    }

    KnotLimits limits_;
    Fit fit_;
    std::map<size_t, Candidate<Result>> tried_;
    size_t best_ = 0;
};

} // namespace batten::kernel
