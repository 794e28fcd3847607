#include "core/fairing/optimal/scan_stations.h"

#include "core/geometry/polyline.h"

namespace batten::optimal {
namespace {

// Three-point curvature between points this many chords apart is still above rounding.
constexpr double least_gap = 5e-7;

// The sequence with the same ends and at least the given gaps that is nearest in the largest difference:
// halfway between pushing every value forwards and pushing every value back.
std::vector<double> with_gaps(std::span<const double> values, std::span<const double> gaps) {
    const size_t last = values.size() - 1;
    std::vector<double> taken(values.size());
    for (size_t i = 1; i <= last; ++i) {
        taken[i] = taken[i - 1] + gaps[i - 1];
    }
    const double low = values.front();
    const double high = std::max(low, values.back() - taken[last]);
    std::vector<double> spaced(values.size());
    double most = low;
    for (size_t i = 0; i <= last; ++i) {
        spaced[i] = most = std::clamp(values[i] - taken[i], most, high);
    }
    double least = high;
    for (size_t i = last + 1; i-- > 0;) {
        least = std::clamp(values[i] - taken[i], low, least);
        spaced[i] = (spaced[i] + least) / 2 + taken[i];
    }
    return spaced;
}

} // namespace

// Asks for half the local mean spacing between neighbours, and less as long as that slides a point too far.
void put_in_order(std::span<double> stations, std::span<const Leeway> band) {
    constexpr size_t window = 8;
    const size_t last = stations.size() - 1;
    std::vector<double> sorted(stations.begin(), stations.end());
    for (double& station : sorted) {
        station = std::clamp(station, stations.front(), std::max(stations.front(), stations.back()));
    }
    std::sort(sorted.begin(), sorted.end());
    std::vector<double> gaps(last);
    double total = 0;
    for (size_t i = 0; i < last; ++i) {
        const size_t from = i - std::min(i, window);
        const size_t to = std::min(last, i + 1 + window);
        const double mean = (sorted[to] - sorted[from]) / static_cast<double>(to - from);
        total += gaps[i] = std::max(least_gap, std::min(mean / 2, band[i].limit / 8));
    }
    double shrink = std::min(1.0, 0.9 * (sorted.back() - sorted.front()) / total);
    std::vector<double> spaced;
    for (int attempt = 0; attempt < 6; ++attempt, shrink = 0.3) {
        std::transform(gaps.begin(), gaps.end(), gaps.begin(), [&](double gap) { return shrink * gap; });
        spaced = with_gaps(sorted, gaps);
        bool near_enough = true;
        for (size_t i = 1; i < last; ++i) {
            near_enough = near_enough && (band[i].vertical || std::abs(spaced[i] - sorted[i]) <= band[i].limit / 4);
        }
        if (near_enough) {
            break;
        }
    }
    std::copy(spaced.begin() + 1, spaced.end() - 1, stations.begin() + 1);
}

double noise_of(PointSpan points) {
    std::vector<double> offsets{0};
    for (size_t i = 2; i < points.size(); ++i) {
        offsets.push_back(distance_to_segment(points[i - 1], points[i - 2], points[i]));
    }
    const auto rank = offsets.begin() + static_cast<std::ptrdiff_t>(offsets.size() * 9 / 10);
    std::nth_element(offsets.begin(), rank, offsets.end());
    return *rank;
}

std::vector<double> rough_stations(PointSpan points, double reach) {
    const std::vector<size_t> skeleton = spaced_points(points, reach);
    std::vector<double> stations(points.size());
    for (size_t s = 1; s < skeleton.size(); ++s) {
        const size_t from = skeleton[s - 1];
        const Point span = points[skeleton[s]] - points[from];
        for (size_t i = from + 1; i <= skeleton[s]; ++i) {
            stations[i] = stations[from] + std::clamp(dot(points[i] - points[from], unit(span)), 0.0, norm(span));
        }
    }
    std::sort(stations.begin(), stations.end());
    return stations;
}

void settle_stations(const SplineCurve& curve, PointSpan points, std::span<const Leeway> band,
                     std::span<double> stations) {
    size_t fixed = 0;
    for (size_t i = 1; i < points.size(); ++i) {
        if (!band[i].anchored && i + 1 < points.size()) {
            stations[i] = curve.foot(points[i], stations[i]);
            continue;
        }
        if (i > fixed + 1) {
            put_in_order(stations.subspan(fixed, i - fixed + 1), band.subspan(fixed));
        }
        fixed = i;
    }
}

} // namespace batten::optimal
