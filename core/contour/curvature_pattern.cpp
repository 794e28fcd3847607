#include "core/contour/curvature_pattern.h"

#include "core/geometry/curvature.h"

namespace batten {

CurvaturePattern::CurvaturePattern(std::vector<double> at_points, size_t pieces)
    : at_points_(std::move(at_points)), pieces_(pieces), extrema_(find_extrema(at_points_)),
      signs_((at_points_.size() - 1) * pieces + 1) {
    const std::vector<double>& k = at_points_;
    const std::vector<IndexRange> inflections = find_inflections(k);
    const auto largest =
        std::max_element(k.begin(), k.end(), [](double a, double b) { return std::abs(a) < std::abs(b); });
    double sign = sign_of(inflections.empty() ? *largest : k[inflections.front().first]);
    auto next = inflections.begin();
    for (size_t joint = 0; joint < signs_.size(); ++joint) {
        if (next != inflections.end() && joint > next->last * pieces + pieces / 2) {
            sign = -sign;
            ++next;
        }
        if (next != inflections.end() && joint + pieces / 2 >= next->first * pieces) {
            continue;
        }
        const size_t span = std::min(joint / pieces, k.size() - 2);
        double lowest = sign * k[span];
        for (size_t i = std::max<size_t>(span, 1) - 1; i <= std::min(span + 2, k.size() - 1); ++i) {
            lowest = std::min(lowest, sign * k[i]);
        }
        // Stay clear of zero where the points do, and follow them where they dip inside the dead band.
        signs_[joint] = {sign,
                         lowest > 0 ? std::min(0.02 * lowest, dead_band) : std::max(2 * lowest, -0.9 * dead_band)};
    }
}

std::vector<double> CurvaturePattern::directions(std::span<const double> curvatures) const {
    const std::vector<double>& k = at_points_;
    std::vector<double> steps(signs_.size() - 1);
    double direction = sign_of(k[extrema_.empty() ? k.size() - 1 : extrema_.front()] - k.front());
    size_t step = 0;
    for (const size_t point : extrema_) {
        size_t free_from = std::max(step, (point - 1) * pieces_);
        size_t free_to = (point + 1) * pieces_;
        if (!curvatures.empty()) {
            // One free step can go either way without making a second extremum, and lets this one drift.
            size_t peak = free_from;
            for (size_t joint = free_from; joint <= free_to; ++joint) {
                peak = direction * curvatures[joint] > direction * curvatures[peak] ? joint : peak;
            }
            const bool leans_back = peak > free_from && (peak == free_to || direction * curvatures[peak - 1] >
                                                                                direction * curvatures[peak + 1]);
            free_from = leans_back ? peak - 1 : peak;
            free_to = std::min(free_from + 1, steps.size());
        }
        for (; step < free_from; ++step) {
            steps[step] = direction;
        }
        step = free_to;
        direction = -direction;
    }
    for (; step < steps.size(); ++step) {
        steps[step] = direction;
    }
    return steps;
}

size_t CurvaturePattern::surplus(std::span<const double> curvatures) const {
    const auto beyond = [](size_t has, size_t may_have) { return has - std::min(has, may_have); };
    const bool one_sign = find_inflections(at_points_, 0).empty();
    const double band = one_sign ? 1e-7 : dead_band;
    return 10 * beyond(find_inflections(curvatures, band).size(), find_inflections(at_points_).size()) +
           beyond(find_extrema(curvatures).size(), extrema_.size());
}

} // namespace batten
