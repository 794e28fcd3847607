#include "core/measurement/diagnosis.h"

#include "core/geometry/polyline.h"
#include "core/measurement/order/clusters.h"
#include "core/numerics/rounding.h"
#include "core/numerics/statistics.h"

namespace batten {
namespace {

// In sizes of the whole: more than a table's rounding to five places leaves.
constexpr double rough_points = 1e-5;
// Up to this many, a program does not offer the automatic tolerance by itself.
constexpr size_t most_table_points = 500;

} // namespace

// The fourth difference of points on a smooth curve has next to nothing across it. Of noise it has √70 times that.
bool looks_like_scan(PointSpan points) {
    constexpr size_t probes = 2000;
    if (points.size() <= most_table_points) {
        return false;
    }
    Points some;
    std::vector<double> roughness;
    for (const size_t i : measurement::some_of(points.size() - 4, probes)) {
        const Point difference =
            points[i] + points[i + 4] - 4 * (points[i + 1] + points[i + 3]) + 6 * points[i + 2];
        roughness.push_back(std::abs(cross(unit(points[i + 4] - points[i]), difference)));
        some.push_back(points[i]);
    }
    return robust_deviation(roughness) / std::sqrt(70.0) > rough_points * bounding_box(some).diagonal();
}

std::optional<TightTolerance>
diagnose_tolerance(const Profile& measured, const Tolerance& given, size_t inflections,
                   const std::function<std::string(std::span<const size_t>)>& numbered, const JobControl& control) {
    constexpr size_t most_designed_inflections = 4;
    constexpr size_t fewest_to_judge = 80;
    const bool is_relative = given.kind == ToleranceKind::percent_of_chord;
    if (inflections <= most_designed_inflections || measured.points.size() < fewest_to_judge ||
        (!is_relative && given.kind != ToleranceKind::length)) {
        return std::nullopt;
    }
    const double scale = length_on(measured, {1, is_relative ? Unit::percent : given.unit});
    const double limit = given.value * scale;
    Recovery recovery;
    try {
        recovery = recover(measured.points, {.corners = measured.corners}, control);
    } catch (const Error&) {
        return std::nullopt;
    }
    TightTolerance tight{{}, given, recovery.noise, {}};
    double farthest = recovery.tolerance;
    for (const size_t i : recovery.outliers) {
        if (std::abs(recovery.deviations[i]) > limit) {
            tight.outliers.push_back(i);
            farthest = std::max(farthest, std::abs(recovery.deviations[i]));
        }
    }
    if (farthest <= limit) {
        return std::nullopt;
    }
    // A fairing holds the ends and the nose where their noise put them, which takes some room too.
    const auto enough_for = [&](double deviation) {
        return given.with_value(round_up_to_digits((deviation + recovery.noise) / scale, 2));
    };
    tight.workable = enough_for(farthest);
    tight.message =
        tight.outliers.empty()
            ? Diagnostic(Code::tight_for_noise, length_text(recovery.noise, measured.unit), to_text(tight.workable))
            : Diagnostic(Code::tight_for_outliers, numbered(tight.outliers), to_text(tight.workable),
                         to_text(enough_for(recovery.tolerance)));
    return tight;
}

} // namespace batten
