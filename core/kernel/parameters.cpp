#include "core/kernel/parameters.h"

namespace batten::kernel {

void limit_growth(PointSpan way, std::span<double> scales) {
    for (size_t i = 1; i < way.size(); ++i) {
        scales[i] = std::min(scales[i], scales[i - 1] + distance(way[i - 1], way[i]));
    }
    for (size_t i = way.size() - 1; i > 0; --i) {
        scales[i - 1] = std::min(scales[i - 1], scales[i] + distance(way[i - 1], way[i]));
    }
}

std::vector<double> natural_parameters(PointSpan way, std::span<const double> scales) {
    std::vector<double> parameters{0};
    for (size_t i = 1; i < way.size(); ++i) {
        const double step = distance(way[i - 1], way[i]);
        parameters.push_back(parameters.back() +
                             (step > 0 ? step / (std::sqrt(scales[i - 1]) + std::sqrt(scales[i])) : 0.0));
    }
    const double total = parameters.back();
    std::ranges::transform(parameters, parameters.begin(), [&](double t) { return total > 0 ? t / total : 0.0; });
    return parameters;
}

} // namespace batten::kernel
