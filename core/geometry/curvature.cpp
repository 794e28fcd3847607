#include "core/geometry/curvature.h"

#include "core/geometry/polyline.h"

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
    for (size_t i = 0; i < p.size(); ++i) {
        const size_t middle = std::clamp<size_t>(i, 1, p.size() - 2);
        curvatures[i] = side * circle_curvature(p[middle - 1], p[middle], p[middle + 1]);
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

Fairness measure_fairness(const Profile& profile) {
    const double chord = chord_of(profile);
    std::vector<double> k = inner_curvatures(profile.points);
    for (double& value : k) {
        value *= chord;
    }
    Fairness fairness{find_inflections(k).size(), find_extrema(k).size(), 0};
    const std::vector<double> u = fairness_abscissa(profile);
    for (double& value : k) {
        value = std::asinh(value);
    }
    for (size_t i = 2; i < k.size(); ++i) {
        fairness.roughness +=
            std::abs((k[i] - k[i - 1]) / (u[i + 1] - u[i]) - (k[i - 1] - k[i - 2]) / (u[i] - u[i - 1]));
    }
    return fairness;
}

} // namespace batten
