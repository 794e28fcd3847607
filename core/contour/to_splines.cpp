#include "core/contour/to_splines.h"

#include "core/contour/hermite_cubics.h"
#include "core/geometry/polyline.h"

namespace batten {
namespace {

constexpr int deepest_split = 8;

class SplineBuilder {
public:
    SplineBuilder(const Contour& contour, double accuracy)
        : contour_(contour), joints_(contour.piece_starts()), accuracy_(accuracy),
          band_(dead_band / chord_of(contour.profile())) {}

    /// Covers the pieces from `first` up to `end`, each segment as many of them as fit.
    BSpline build(size_t first, size_t end, const JobControl& control) {
        segments_.clear();
        while (first < end) {
            control.throw_if_stopped();
            size_t fitting = first + 1;
            size_t failing = end + 1;
            for (size_t stride = 2; fitting + 1 < failing; stride *= 2) {
                const size_t trial = failing > end ? std::min(first + stride, end) : (fitting + failing) / 2;
                (fits(joints_[first], joints_[trial], trial - first) ? fitting : failing) = trial;
            }
            add(joints_[first], joints_[fitting], fitting > first + 1 ? 0 : deepest_split);
            first = fitting;
        }
        return join_segments(segments_);
    }

private:
    [[nodiscard]] std::array<SplineSegment, 3> segment(double from, double to) const {
        return cubics_between(contour_.at(from), contour_.before(to), to - from);
    }

    [[nodiscard]] bool fits(double from, double to, size_t pieces) const {
        const std::array<SplineSegment, 3> cubics = segment(from, to);
        const size_t steps_each = 8 + pieces;
        const size_t steps = cubics.size() * steps_each;
        std::vector<double> wanted;
        std::vector<double> got;
        for (size_t i = 0; i <= steps; ++i) {
            const double t = ratio(i, steps);
            const CurvePoint truth = i < steps ? contour_.at(std::lerp(from, to, t)) : contour_.before(to);
            const size_t which = std::min(i / steps_each, cubics.size() - 1);
            const Jet jet = cubics[which].curve.at(ratio(i - which * steps_each, steps_each));
            // Sliding along the curve is no error, as long as the curve's own bend over that distance is counted.
            const Point offset = Frame{truth.position, heading(truth.angle)}.to_local(jet.position);
            if (!(std::abs(offset.y) + std::abs(truth.curvature) * square(offset.x) <= 0.9 * accuracy_) ||
                std::abs(jet.curvature() - truth.curvature) > band_ + 0.02 * std::abs(truth.curvature)) {
                return false;
            }
            wanted.push_back(truth.curvature);
            got.push_back(jet.curvature());
        }
        return keeps_shape(wanted, got);
    }

    [[nodiscard]] bool keeps_shape(std::span<const double> wanted, std::span<const double> got) const {
        const auto [lowest, highest] = std::minmax_element(wanted.begin(), wanted.end());
        // A small share of the dead band keeps neighbouring segments from adding up to a wave.
        const double slack = 0.05 * band_;
        const double floor = *lowest >= 0 ? std::max(*lowest - slack, *lowest / 2 - 1e-7 * band_) : *lowest - slack;
        const double ceiling =
            *highest <= 0 ? std::min(*highest + slack, *highest / 2 + 1e-7 * band_) : *highest + slack;
        double added = 0;
        for (size_t i = 1; i < got.size(); ++i) {
            if (got[i] < floor || got[i] > ceiling) {
                return false;
            }
            added += std::abs(got[i] - got[i - 1]) - std::abs(wanted[i] - wanted[i - 1]);
        }
        return added <= 2 * slack && find_extrema(got, slack).size() <= find_extrema(wanted, slack).size();
    }

    void add(double from, double to, int splits_left) {
        // On a shorter segment, rounding in the control points would upset the curvature more than a split can
        // mend.
        const bool can_split = 1e-13 * norm(contour_.at(from).position) / square(to - from) < 0.1 * band_;
        if (splits_left > 0 && can_split && !fits(from, to, 1)) {
            add(from, (from + to) / 2, splits_left - 1);
            add((from + to) / 2, to, splits_left - 1);
            return;
        }
        const double jump = std::abs(contour_.at(from).curvature - contour_.before(from).curvature);
        std::array<SplineSegment, 3> cubics = segment(from, to);
        cubics.front().continuity = jump < 1e-4 * band_ ? 2 : 1;
        segments_.insert(segments_.end(), cubics.begin(), cubics.end());
    }

    const Contour& contour_;
    const std::vector<double>& joints_;
    double accuracy_;
    double band_;
    std::vector<SplineSegment> segments_;
};

} // namespace

std::vector<BSpline> to_splines(const Contour& contour, double accuracy, const JobControl& control) {
    if (!contour.exact_splines.empty()) {
        return contour.exact_splines;
    }
    const std::vector<double>& joints = contour.piece_starts();
    const auto piece_at = [&](size_t point) {
        return static_cast<size_t>(std::lower_bound(joints.begin(), joints.end(), contour.station_of(point)) -
                                   joints.begin());
    };
    SplineBuilder builder(contour, accuracy);
    std::vector<BSpline> splines;
    for (const IndexRange stretch : split_at(contour.span_count() + 1, contour.profile().corners)) {
        BSpline& spline =
            splines.emplace_back(builder.build(piece_at(stretch.first), piece_at(stretch.last), control));
        spline.control.back() = contour.profile().points[stretch.last];
    }
    return splines;
}

BSpline polyline_spline(PointSpan points) {
    std::vector<double> knots = arc_lengths(points);
    knots.insert(knots.begin(), 0);
    knots.push_back(knots.back());
    return {1, std::move(knots), {points.begin(), points.end()}, {}};
}

Fairness measure_fairness(std::span<const BSpline> splines, double chord, bool periodic) {
    constexpr size_t steps = 12;
    std::vector<std::vector<double>> stretches;
    for (const BSpline& spline : splines) {
        std::vector<double>& k = stretches.emplace_back();
        if (spline.degree < 2) {
            continue;
        }
        const SplineCurve curve(spline);
        for (size_t i = spline.degree; i < spline.control.size(); ++i) {
            for (size_t step = 0; step < steps && spline.knots[i] < spline.knots[i + 1]; ++step) {
                k.push_back(
                    chord *
                    curve.at(std::lerp(spline.knots[i], spline.knots[i + 1], ratio(step, steps))).curvature());
            }
        }
        k.push_back(chord * curve.at(spline.end()).curvature());
    }
    return count_waves(std::move(stretches), periodic);
}

} // namespace batten
