#pragma once

#include "core/fitting/shaping.h"

#include <map>

namespace batten::fitting {

/// The curves of one or more targets on the same knots.
struct Candidate {
    size_t count = 0;
    std::vector<double> breaks;
    std::vector<Shaped> curves;

    [[nodiscard]] bool keeps_promises() const;
    [[nodiscard]] double strain() const;
    /// The count, and the mean of the faults.
    [[nodiscard]] double price() const;
    /// Promises come first. Between two that break them, the nearer one is better.
    [[nodiscard]] bool is_better_than(const Candidate& other) const;
};

/// Looks for the count and the knots of targets that share them. Each attempt starts from an earlier one, and puts
/// its new knots where that one was strained. The targets must outlive the search.
class CountSearch {
public:
    CountSearch(std::vector<const Target*> targets, JobControl control);

    [[nodiscard]] size_t fewest() const { return build_.control_count(build_.fewest_spans()); }

    /// The cheapest that was found; it breaks a promise only if all did.
    [[nodiscard]] const Candidate& leanest() const { return tried_.at(leanest_); }

    /// The best of that count. It does not depend on which other counts have been asked for.
    const Candidate& with_count(size_t count);

private:
    [[nodiscard]] Candidate attempt(size_t count, const Candidate* from, bool may_give_up) const;
    [[nodiscard]] Candidate attempt_on(std::vector<double> breaks, const Candidate* from, bool may_give_up) const;
    [[nodiscard]] Candidate refined(Candidate candidate, size_t count) const;
    const Candidate& record(Candidate candidate);
    void climb();
    /// Tries knots at the points themselves, and returns whether that kept the promises.
    bool interpolate();
    void descend();

    std::vector<const Target*> targets_;
    JobControl control_;
    Build build_;
    std::map<size_t, Candidate> tried_;
    std::map<size_t, Candidate> asked_;
    size_t leanest_ = 0;
};

} // namespace batten::fitting
