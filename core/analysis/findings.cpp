#include "core/analysis/findings.h"

#include "core/geometry/curvature.h"
#include "core/geometry/polyline.h"
#include "core/geometry/stretches.h"

#include <array>

namespace batten {
namespace {

// A change of asinh(curvature × chord) that is plain to see on the graph.
constexpr double striking_change = 0.7;

Finding stretch_finding(FindingKind kind, Code code, IndexRange range) {
    return {kind, range, Diagnostic(code, range.first + 1, range.last + 1)};
}

std::vector<Finding> oscillations(std::span<const double> k) {
    constexpr size_t longest_half_wave = 3;
    // One misplaced point makes up to five.
    constexpr size_t fewest_turns = 6;
    const std::vector<size_t> extrema = find_extrema(k);
    std::vector<Finding> found;
    for (size_t first = 0, last = 0; first < extrema.size(); first = ++last) {
        while (last + 1 < extrema.size() && extrema[last + 1] - extrema[last] <= longest_half_wave) {
            ++last;
        }
        if (last - first + 1 >= fewest_turns) {
            found.push_back(stretch_finding(FindingKind::oscillation, Code::finding_oscillation,
                                            {extrema[first], extrema[last]}));
            found.back().message.arguments.emplace_back(last - first + 1);
        }
    }
    return found;
}

void add_spikes(const Profile& profile, std::span<const double> k, std::vector<Finding>& found) {
    const size_t nose = profile.is_airfoil() ? nose_index(profile.points) : 0;
    const auto height = [&](size_t i) {
        const double rise = std::asinh(k[i]) - std::asinh(k[i - 1]);
        const double fall = std::asinh(k[i]) - std::asinh(k[i + 1]);
        return rise * fall > 0 ? std::min(std::abs(rise), std::abs(fall)) : 0.0;
    };
    for (size_t i = 2; i + 2 < k.size(); ++i) {
        const bool expected = (i + 1 >= nose && i <= nose + 1 && k[i] > k[i - 1]) ||
                              !is_smooth_at(profile, i - 1) || !is_smooth_at(profile, i) ||
                              !is_smooth_at(profile, i + 1);
        if (!expected && height(i) > std::max({striking_change, height(i - 1), height(i + 1)})) {
            found.push_back({FindingKind::spike, {i, i}, Diagnostic(Code::finding_spike, i + 1)});
        }
    }
}

void add_near_duplicates(const Profile& profile, std::vector<Finding>& found) {
    const Points& p = profile.points;
    const auto gap = [&](size_t i) {
        return i + 1 < p.size() ? distance(p[i], p[i + 1]) : distance(p[i - 2], p[i - 1]);
    };
    for (size_t i = 0; i + 1 < p.size(); ++i) {
        const double around = std::min(gap(i == 0 ? 1 : i - 1), gap(i + 2 < p.size() ? i + 1 : i - 1));
        if (gap(i) < 0.05 * around) {
            found.push_back(stretch_finding(FindingKind::near_duplicate, Code::finding_near_duplicate, {i, i + 1}));
            found.back().message.arguments.emplace_back(length_text(gap(i), profile.unit));
        }
    }
}

std::vector<double> curvature_in_chords(const Profile& profile) {
    std::vector<double> k = convex_curvatures(profile);
    const double chord = chord_of(profile);
    for (double& value : k) {
        value *= chord;
    }
    return k;
}

} // namespace

std::vector<size_t> hooked_points(const Profile& profile) {
    const size_t n = profile.points.size();
    if (!profile.is_airfoil() || profile.periodic || n <= 8) {
        return {};
    }
    const std::vector<double> k = curvature_in_chords(profile);
    std::vector<size_t> hooked;
    for (const auto& [last, inner, next] : {std::array<size_t, 3>{1, 2, 3}, std::array{n - 2, n - 3, n - 4}}) {
        // A cusp grows by steps that are alike.
        const bool breaks_trend = std::abs(k[last] - 2 * k[inner] + k[next]) > std::abs(k[inner] - k[next]);
        const double jump = std::abs(std::asinh(k[last]) - std::asinh(k[inner]));
        if (jump > striking_change && std::abs(k[last]) > 3 * std::max(std::abs(k[inner]), std::abs(k[next])) &&
            breaks_trend) {
            hooked.push_back(last);
        }
    }
    return hooked;
}

std::vector<IndexRange> concave_stretches(const Profile& profile) {
    const std::vector<double> k = curvature_in_chords(profile);
    std::vector<IndexRange> stretches;
    for (size_t first = 1; first + 1 < k.size(); ++first) {
        size_t end = first;
        while (end + 1 < k.size() && k[end] < 0) {
            ++end;
        }
        if (end > first && *std::min_element(&k[first], &k[end]) < -dead_band) {
            stretches.push_back({first, end - 1});
        }
        first = end;
    }
    return stretches;
}

std::vector<Finding> find_faults(const Profile& profile) {
    const std::vector<double> k = curvature_in_chords(profile);
    const std::vector<Finding> waves = oscillations(k);
    std::vector<Finding> found;
    for (const IndexRange range : find_inflections(k)) {
        found.push_back(stretch_finding(FindingKind::inflection, Code::finding_inflection, range));
    }
    for (const IndexRange range : concave_stretches(profile)) {
        if (range.count() > 1) {
            found.push_back(stretch_finding(FindingKind::concave_stretch, Code::finding_concave, range));
        }
    }
    add_spikes(profile, k, found);
    std::erase_if(found, [&](const Finding& finding) {
        const auto wave = std::partition_point(
            waves.begin(), waves.end(), [&](const Finding& w) { return w.points.last < finding.points.last; });
        return wave != waves.end() && wave->points.first <= finding.points.first;
    });
    found.insert(found.end(), waves.begin(), waves.end());
    add_near_duplicates(profile, found);
    for (const size_t i : hooked_points(profile)) {
        found.push_back({FindingKind::trailing_edge_hook, {i - 1, i + 1}, Diagnostic(Code::finding_hook, i + 1)});
    }
    if (const auto crossing = find_crossing(profile.points)) {
        found.push_back(stretch_finding(FindingKind::crossing, Code::finding_crossing, *crossing));
    }
    std::stable_sort(found.begin(), found.end(),
                     [](const Finding& a, const Finding& b) { return a.points.first < b.points.first; });
    return found;
}

} // namespace batten
