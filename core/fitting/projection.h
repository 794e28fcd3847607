#pragma once

#include "core/fitting/assessment.h"
#include "core/geometry/span_curve.h"

namespace batten::fitting {

/// A lean spline with samples along it, on which points find their feet.
class Projection {
public:
    /// Takes about `samples` in all, evenly in each span. `convex_side` is that of the profile.
    Projection(const LeanSpline& spline, size_t samples, double convex_side);

    struct Nearest {
        size_t piece = 0;
        Foot foot;
        double distance = 0;
    };

    [[nodiscard]] const std::vector<SplineSample>& samples() const { return samples_; }
    [[nodiscard]] const SpanCurve& curve(size_t piece) const { return curves_[piece]; }

    /// Finds the feet of a series of points that runs along the whole curve. Each is looked for at the point's own
    /// share of the length, so that the other side of a thin edge does not draw it, and further around only if it
    /// is not within `near_enough` there.
    void project(PointSpan points, bool closed, const std::function<double(size_t)>& near_enough,
                 const std::function<void(size_t, const Nearest&)>& take) const;

    /// The nearest place on the whole curve.
    [[nodiscard]] Nearest nearest(Point p) const { return nearest_around(p, 0, 1, false); }

private:
    [[nodiscard]] Nearest from_sample(Point p, size_t sample) const;
    [[nodiscard]] Nearest nearest_around(Point p, double share, double reach, bool closed) const;

    std::vector<SpanCurve> curves_;
    std::vector<SplineSample> samples_;
    std::vector<size_t> spans_;
    /// For each sample, its share of the length.
    std::vector<double> shares_;
};

/// Each point's share of the length of a series, which noise does not lengthen.
std::vector<double> length_shares(PointSpan points);

} // namespace batten::fitting
