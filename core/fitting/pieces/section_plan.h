#pragma once

#include "core/fairing/request.h"
#include "core/fitting/pieces/held_quantities.h"
#include "core/fitting/pieces/piece_problem.h"

namespace batten::fitting {

struct PlanOptions {
    size_t degree = 5;
    /// The curve will share its knots with others, and has its nose at the middle of the parameter.
    bool shares_knots = false;
    bool holds_nose = true;
};

/// A section divided into the pieces of its lean spline.
class SectionPlan {
public:
    /// The curve must keep the request's band. `guide` has a faired point for each measured one.
    SectionPlan(const FairingRequest& request, Points guide, PlanOptions options);

    [[nodiscard]] const Promises& promises() const { return promises_; }

    /// The pieces that need fitting: neither straight nor the mirror image of another.
    [[nodiscard]] const std::vector<PieceProblem>& problems() const { return problems_; }
    /// 2 for a piece that has a mirror image, else 1.
    [[nodiscard]] size_t copies(size_t problem) const;
    /// The control points of the whole, from those of each piece.
    [[nodiscard]] size_t total_count(std::span<const size_t> counts) const;

    /// The whole curve in the section's coordinates, from one spline for each problem.
    [[nodiscard]] LeanSpline assemble(std::span<const BSpline> splines) const;

    /// Problems hold only some of a scan's points, and know nothing of each other. This adds the constraints that a
    /// curve has been found to break because of that, and returns whether there were any. It renews the problems.
    bool add_missed_constraints(const SplineAssessment& assessment);

    /// How often that may be done before the fit gives up.
    static constexpr int most_additions = 8;

private:
    /// A piece with more points is seen through buckets, of which a wavy one needs more.
    static constexpr size_t most_seen_points = 600;
    static constexpr size_t fewest_buckets = 200;

    struct Part {
        /// The last one may lie beyond the seam.
        IndexRange points;
        /// Empty for a straight edge.
        std::optional<size_t> problem;
        bool is_image = false;
    };

    [[nodiscard]] size_t wrapped_index(size_t i) const { return i < guide_.size() ? i : i + 1 - guide_.size(); }
    [[nodiscard]] Points guide_along(IndexRange range) const;
    [[nodiscard]] std::vector<IndexRange> ranges_between_corners() const;
    void make_problems();
    void hold_tangents_at_edges();

    // In sample_choice.cpp.
    [[nodiscard]] PieceProblem problem_for(IndexRange range, bool mirrored) const;
    [[nodiscard]] GuidedSample bounded_sample(size_t point, double station) const;
    void add_weight(GuidedSample& sample, IndexRange points, IndexRange piece, const GuideCurve& guide) const;
    [[nodiscard]] std::vector<size_t> thin_out(IndexRange range, PieceProblem& problem) const;
    void add_guide_samples(PieceProblem& problem) const;

    Promises promises_;
    Points guide_;
    PlanOptions options_;
    Frame frame_;
    bool mirrored_ = false;
    /// In the frame, with partners paired up if the section is symmetric.
    Points local_;
    Band band_;
    double scale_ = 0;
    double least_curvature_ = 0;
    std::optional<double> nose_peak_;
    /// In chords, if the objective is the faithful one.
    std::optional<double> noise_;
    /// From 0 for points with a designer's few waves to 1 for those with many.
    double raggedness_ = 1;
    std::vector<HeldQuantity> held_;

    std::vector<bool> must_see_;
    /// The share of the tolerance that is used, which leaves room for the points that are not seen.
    double band_share_ = 1;
    /// Places where pieces crossed, and how near to the guide the curve must stay round them.
    Points crossings_;
    double crossing_limit_ = 0;

    std::vector<Part> parts_;
    std::vector<PieceProblem> problems_;
};

} // namespace batten::fitting
