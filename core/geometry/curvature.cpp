#include "core/geometry/curvature.h"

#include "core/geometry/polyline.h"
#include "core/geometry/stretches.h"

namespace batten {

double circle_curvature(Point before, Point at, Point after) {
    const Point a = at - before;
    const Point b = after - at;
    const double lengths = std::sqrt(dot(a, a) * dot(b, b) * dot(a + b, a + b));
    return lengths > 0 ? 2 * cross(a, b) / lengths : 0.0;
}

std::vector<double> inner_curvatures(PointSpan points) {
    std::vector<double> curvatures;
    curvatures.reserve(points.size());
    for (size_t i = 2; i < points.size(); ++i) {
        curvatures.push_back(circle_curvature(points[i - 2], points[i - 1], points[i]));
    }
    return curvatures;
}

std::vector<double> convex_curvatures(const Profile& profile) {
    const Points& p = profile.points;
    const double side = convex_side(profile);
    std::vector<double> curvatures(p.size());
    for (const auto& [own, points, lead] : padded_stretches(profile)) {
        for (size_t i = own.first; points.size() > 2 && i <= own.last; ++i) {
            const size_t middle = std::clamp<size_t>(lead + i - own.first, 1, points.size() - 2);
            curvatures[i] = side * circle_curvature(points[middle - 1], points[middle], points[middle + 1]);
        }
    }
    return curvatures;
}

Points point_normals(PointSpan points) {
    const size_t n = points.size();
    Points normals(n, left_of(unit(points.back() - points.front())));
    for (size_t i = 1; i + 1 < n; ++i) {
        const Point a = points[i] - points[i - 1];
        const Point b = points[i + 1] - points[i];
        normals[i] = left_of(unit(dot(b, b) * a + dot(a, a) * b));
    }
    // A circle's normals at the two ends of a chord are mirror images in the chord's own normal.
    const auto across = [](Point normal, Point chord) {
        return normal - 2 * dot(normal, unit(chord)) * unit(chord);
    };
    if (n > 2) {
        normals[0] = across(normals[1], points[1] - points[0]);
        normals[n - 1] = across(normals[n - 2], points[n - 1] - points[n - 2]);
    }
    return normals;
}

std::vector<IndexRange> find_inflections(std::span<const double> curvatures, double band) {
    std::vector<IndexRange> inflections;
    std::optional<size_t> last;
    for (size_t i = 0; i < curvatures.size(); ++i) {
        if (std::abs(curvatures[i]) > band) {
            if (last && curvatures[*last] * curvatures[i] < 0) {
                inflections.push_back({*last, i});
            }
            last = i;
        }
    }
    return inflections;
}

std::vector<size_t> find_extrema(std::span<const double> curvatures, double band) {
    std::vector<size_t> extrema;
    int direction = 0;
    size_t low = 0;
    size_t high = 0;
    for (size_t i = 1; i < curvatures.size(); ++i) {
        const double value = curvatures[i];
        low = value < curvatures[low] ? i : low;
        high = value > curvatures[high] ? i : high;
        const bool rises = direction <= 0 && value - curvatures[low] > band;
        const bool falls = !rises && direction >= 0 && curvatures[high] - value > band;
        if (rises || falls) {
            if (direction != 0) {
                extrema.push_back(rises ? low : high);
            }
            direction = rises ? 1 : -1;
            low = high = i;
        }
    }
    return extrema;
}

std::vector<double> fairness_abscissa(const Profile& profile) {
    std::vector<double> u = arc_lengths(profile.points);
    const double length = u.back();
    const double at_nose = u[nose_index(profile.points)];
    const double nose_size = 0.02 * chord_of(profile);
    for (double& value : u) {
        value = profile.is_airfoil() ? std::asinh((value - at_nose) / nose_size) : 10 * value / length;
    }
    return u;
}

Fairness count_waves(std::vector<std::vector<double>> stretches, bool periodic) {
    const bool is_ring = periodic && stretches.size() == 1;
    if (periodic && !is_ring) {
        stretches.back().insert(stretches.back().end(), stretches.front().begin(), stretches.front().end());
        stretches.erase(stretches.begin());
    }
    Fairness fairness;
    std::vector<double> all;
    for (const std::vector<double>& k : stretches) {
        fairness.extrema += is_ring ? 0 : find_extrema(k).size();
        all.insert(all.end(), k.begin(), k.end());
    }
    // Cut open at its sharpest point, a ring hides no change of sign, and exactly one extremum.
    if (periodic && !all.empty()) {
        std::ranges::rotate(all, std::ranges::max_element(all, {}, [](double k) { return std::abs(k); }));
        all.push_back(all.front());
    }
    if (const size_t inner = is_ring ? find_extrema(all).size() : 0; inner > 0) {
        fairness.extrema = inner + 1;
    }
    fairness.inflections = find_inflections(all).size();
    return fairness;
}

Fairness measure_fairness(const Profile& profile) {
    const double chord = chord_of(profile);
    const std::vector<double> u = fairness_abscissa(profile);
    std::vector<std::vector<double>> stretches;
    double roughness = 0;
    for (const IndexRange range : split_at(profile.points.size(), profile.corners)) {
        std::vector<double>& k = stretches.emplace_back(inner_curvatures(slice(profile.points, range)));
        std::ranges::transform(k, k.begin(), [&](double value) { return value * chord; });
        std::vector<double> g(k.size());
        std::ranges::transform(k, g.begin(), [](double value) { return std::asinh(value); });
        const auto slope = [&](size_t i) {
            return (g[i] - g[i - 1]) / (u[range.first + i + 1] - u[range.first + i]);
        };
        for (size_t i = 2; i < k.size(); ++i) {
            roughness += std::abs(slope(i) - slope(i - 1));
        }
    }
    if (const auto before = point_before(profile, 0)) {
        stretches.back().push_back(chord * circle_curvature(*before, profile.points[0], profile.points[1]));
    }
    Fairness fairness = count_waves(std::move(stretches), profile.periodic);
    fairness.roughness = roughness;
    return fairness;
}

std::vector<size_t> nose_points(const Profile& profile) {
    constexpr double reach_in_chords = 0.05;
    const ProfileAxes axes = axes_of(profile);
    std::vector<size_t> near;
    for (size_t i = 1; profile.is_airfoil() && i + 1 < profile.points.size(); ++i) {
        if (distance(profile.points[i], axes.frame.origin) < reach_in_chords * axes.chord &&
            is_smooth_at(profile, i)) {
            near.push_back(i);
        }
    }
    return near;
}

double peak_curvature(PointSpan points, std::span<const size_t> inner) {
    double peak = 0;
    for (const size_t i : inner) {
        peak = std::max(peak, std::abs(circle_curvature(points[i - 1], points[i], points[i + 1])));
    }
    return peak;
}

} // namespace batten
