#include "core/surface/deviation.h"

#include "core/geometry/polyline.h"

namespace batten {

std::optional<double> DeviationMap::at(double t, double span) const {
    if (spans.size() < 2 || rows.size() != spans.size()) {
        return std::nullopt;
    }
    const size_t first = interval_at(spans, span);
    const double along = std::clamp((span - spans[first]) / (spans[first + 1] - spans[first]), 0.0, 1.0);
    double sum = 0;
    double total = 0;
    for (const auto& [row, share] : {std::pair(&rows[first], 1 - along), std::pair(&rows[first + 1], along)}) {
        if (row->size() < 2) {
            continue;
        }
        const double place = std::clamp(t, 0.0, 1.0) * static_cast<double>(row->size() - 1);
        const size_t before = std::min(static_cast<size_t>(place), row->size() - 2);
        for (const size_t i : {before, before + 1}) {
            const double weight = (*row)[i] ? share * (1 - std::abs(place - static_cast<double>(i))) : 0.0;
            sum += weight * (*row)[i].value_or(0);
            total += weight;
        }
    }
    return total > 0.25 ? std::optional(sum / total) : std::nullopt;
}

} // namespace batten
