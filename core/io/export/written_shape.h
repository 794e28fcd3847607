#pragma once

#include "core/io/export.h"

namespace batten {

/// The geometry of an export, whatever its format: offset, resampled, closed and scaled as the options say. Curves
/// are made on the profile as it is, and scaled last. Their notes and counts go into `result`. Throws Error.
class WrittenShape {
public:
    WrittenShape(const ExportSource& source, const ExportOptions& options, Exported& result,
                 const JobControl& control);

    /// The points that a table gets, with the holes, at the output's size.
    [[nodiscard]] const Profile& points() const { return written_; }
    /// From the source's coordinates to the output's.
    [[nodiscard]] const Frame& scale() const { return scale_; }
    [[nodiscard]] bool has_offset() const;
    [[nodiscard]] bool is_lean() const { return lean_ != nullptr; }

    /// These two are in the source's coordinates.
    [[nodiscard]] const Points& measured() const;
    const Contour& contour();

    /// Closes scaled points by their base, where that is wanted.
    Points with_base(Points points);

    /// A spline for each smooth stretch, and a line for each straight edge and the base.
    std::vector<BSpline> curves(bool for_kernel = false);

    struct Arcs {
        Points vertices;
        std::vector<double> bulges;
    };
    Arcs arcs();

    /// What can be said only when all is made.
    void add_last_notes(Format format);

private:
    void take_counts(const SplineAssessment& assessment);
    void take_counts(const Fairness& counts, const Contour& curve);
    void note_belly(const std::function<void(Points&)>& take_samples);
    void note_belly(const Contour& curve);
    void note_sharper_nose();
    void refuse_implausible(PointSpan curve) const;
    bool needs_base(Point first, Point& last);
    std::vector<BSpline> lean_curves(const LeanSpline& spline, const SplineAssessment& assessment, bool whole);
    std::vector<BSpline> contour_curves();
    std::vector<BSpline> lean_offset();
    std::vector<BSpline> chosen_curves(bool for_kernel);

    const ExportSource& source_;
    const ExportOptions& options_;
    const JobControl& control_;
    Exported& result_;
    std::optional<Contour> made_;
    const Contour* at_hand_;
    const SplineToWrite* lean_;
    Frame scale_;
    Unit unit_ = Unit::none;
    bool belly_checked_ = false;
    /// The source's profile or its offset.
    Profile shape_;
    Profile written_;
};

} // namespace batten
