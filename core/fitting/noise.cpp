#include "core/fitting/noise.h"

#include "core/numerics/statistics.h"

namespace batten::fitting {

// The fourth difference of independent values has √70 times their deviation.
double noise_about(PointSpan points, PointSpan smooth) {
    const auto offset = [&](size_t i) {
        const Point along = smooth[std::min(i + 1, smooth.size() - 1)] - smooth[std::max<size_t>(i, 1) - 1];
        return cross(unit(along), points[i] - smooth[i]);
    };
    std::vector<double> differences;
    for (size_t i = 0; i + 4 < points.size(); i += points.size() / 2000 + 1) {
        differences.push_back(
            std::abs(offset(i) + offset(i + 4) - 4 * (offset(i + 1) + offset(i + 3)) + 6 * offset(i + 2)));
    }
    return robust_deviation(std::move(differences)) / std::sqrt(70.0);
}

} // namespace batten::fitting
