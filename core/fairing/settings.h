#pragma once

#include "core/fairing/tolerance.h"

#include <limits>

namespace batten {

enum class Method { optimal, stepwise, release };
/// All three remove the inflections and waves that the tolerance allows. `fairest` also smooths as far as it can;
/// `least_change` moves the points least; `faithful` is a spline as near to them as their noise permits, and
/// nearest where the flow is most sensitive.
enum class Objective { fairest, least_change, faithful };
/// `monotone` is about the curvature; on an airfoil it holds on each side of the nose.
enum class Shape { convex, concave, straight, monotone };

inline constexpr Names<Method, 3> method_names{
    {{Method::optimal, "optimal"}, {Method::stepwise, "stepwise"}, {Method::release, "release"}}};
inline constexpr Names<Objective, 3> objective_names{{{Objective::fairest, "fairest"},
                                                      {Objective::least_change, "least-change"},
                                                      {Objective::faithful, "faithful"}}};
inline constexpr Names<Shape, 4> shape_names{{{Shape::convex, "convex"},
                                              {Shape::concave, "concave"},
                                              {Shape::straight, "straight"},
                                              {Shape::monotone, "monotone"}}};

/// The range `all`, whatever the number of points.
inline constexpr IndexRange all_points{0, std::numeric_limits<size_t>::max() - 1};

/// A value that holds for a range of points. Where ranges overlap, the later one counts.
template <typename Value>
struct Ranged {
    IndexRange range = all_points;
    Value value{};

    friend bool operator==(const Ranged&, const Ranged&) = default;
};

struct FairingSettings {
    Method method = Method::optimal;
    Tolerance tolerance;
    std::vector<Ranged<Tolerance>> own_tolerances;
    /// Points that do not move. Corners do not move either.
    std::vector<size_t> anchors;
    bool anchor_ends = true;
    bool anchor_nose = true;
    /// Keeps the direction of the first and the last span.
    bool hold_end_tangents = false;
    /// Hard demands. `monotone` adds to a sign; the three signs replace one another.
    std::vector<Ranged<Shape>> shapes;

    /// Optimal method.
    Objective objective = Objective::faithful;
    /// Optimal method: make a nearly symmetric section exactly so. One that is symmetric always stays so.
    bool make_symmetric = false;

    /// Stepwise method: the forward point. By default, the first that bends firmly enough.
    std::optional<size_t> from_point;
    /// Stepwise method: the size of a correction. By default about 5e-6 chord, and less between close points.
    std::optional<double> step;
    /// The least |y″| of a convex or concave point, in 1/unit. By default 0.002/chord for stepwise and 0 for
    /// optimal.
    std::optional<double> min_curvature;
    /// Release method: the error at which to stop. By default 2% of the tolerance.
    std::optional<double> threshold;

    /// Optimal method: keep an airfoil's inviscid lift and moment, as far as the promises and a fair shape allow.
    bool hold_lift = true;

    /// For a Section: take the points as a noisy measurement, recover its shape, and set `tolerance` to what holds
    /// the kept points. The functions of this folder know nothing of it, nor of the probe.
    bool automatic = false;
    /// For a Section: the points are centres of a ball that ran outside the outline, or inside if this is negative.
    std::optional<Length> probe_radius;

    friend bool operator==(const FairingSettings&, const FairingSettings&) = default;
};

/// Throws Error if the settings name a point that is not there, or hold a value that makes no sense.
void validate(const FairingSettings& settings, size_t point_count);

/// Reads "all", "7" or "5-18", numbered from 1.
std::optional<IndexRange> parse_range(std::string_view text);
std::string to_text(IndexRange range);

/// Reads "4,9-12" as ascending indices from 0.
std::optional<std::vector<size_t>> parse_point_list(std::string_view text);
std::string point_list_text(std::span<const size_t> ascending);
/// For messages: a long list is cut short, and ends with its count.
std::string short_point_list(std::span<const size_t> ascending);

/// Ascending indices as runs of neighbours.
std::vector<IndexRange> runs_of(std::span<const size_t> ascending);

/// What is demanded of one point.
struct PointDemand {
    std::optional<Shape> sign;
    bool monotone = false;
};

std::vector<PointDemand> point_demands(const FairingSettings& settings, size_t point_count);

} // namespace batten
