#pragma once

#include "core/fitting/pieces/piece_search.h"
#include "core/fitting/pieces/section_plan.h"

namespace batten::fitting {

struct SectionFit {
    LeanSpline spline;
    SplineAssessment assessment;
    /// The curve as the solver had it before each of its last steps.
    std::vector<LeanSpline> steps;

    [[nodiscard]] bool keeps_promises() const { return !assessment.broken(); }
};

/// The searches of a section's pieces, and the sharing of a count among them.
class SectionSearch {
public:
    SectionSearch(SectionPlan plan, size_t spans_per_point, JobControl control);
    SectionSearch(const SectionSearch&) = delete;
    SectionSearch& operator=(const SectionSearch&) = delete;

    /// The counts that may be asked for.
    [[nodiscard]] IndexRange counts() const;

    /// The leanest curve, or the best of that count.
    SectionFit find(std::optional<size_t> count);

private:
    void start();
    std::vector<size_t> share_out(std::optional<size_t> wanted);
    [[nodiscard]] std::vector<LeanSpline> steps_of(std::span<const FittedPiece* const> pieces) const;

    SectionPlan plan_;
    size_t spans_per_point_;
    JobControl control_;
    std::vector<PieceSearch> searches_;
};

} // namespace batten::fitting
