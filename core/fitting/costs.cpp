#include "core/fitting/costs.h"

#include "core/geometry/curvature.h"

namespace batten::fitting {
namespace {

// Weights, beside 1 for the mean square distance in tolerances. g is asinh(curvature × chord).
// The mean square of g's slope, less the course's; and of the change from leg to leg of their logarithms.
constexpr double slope_weight = 0.006;
constexpr double leg_weight = 0.02;
// The changes of lift and moment that cost 1.
constexpr double lift_unit = 0.003;
constexpr double moment_unit = 0.003;
// For each point beyond the wall, which gives a little and so stands inside the tolerance.
constexpr double tolerance_wall = 3000;
constexpr double wall_share = 0.97;
constexpr double rail_softness = 0.01;
constexpr double anchor_hardness = 3;
// The mean square of g, of its slope, and of the polygon's turn, where they have the wrong sign.
constexpr double sign_wall = 1e6;
constexpr double demanded_sign_wall = 1e7;
constexpr double trend_wall = 150;

constexpr double demanded_trend_wall = 1000;
constexpr double zigzag_wall = 400;
// The mean square of what g has beyond the course's and this room: a curl where a leg has shrunk.
constexpr double spike_wall = 3000;
constexpr double spike_room = 1.5;
// The mean square of what g has at the nose beyond that of the measured points' contour and this room.
constexpr double nose_wall = 1e5;
constexpr double nose_room = 0.03;
// g is kept sloping, so that it does not ripple between the probes: by this share of its mean slope, up to a limit.
constexpr double least_slope_share = 0.02;
constexpr double slope_margin_limit = 0.1;
// How much the course counts beside the curve itself, in choosing where the runs change.
constexpr double course_say = 0.5;
// No step takes a greater g through 0.
constexpr double far_from_straight = 0.5;

constexpr size_t fewest_probes = 64;
constexpr size_t fewest_span_probes = 6;
constexpr double knot_crowding = 0.8;
// In radians. Under this, the facets by which a kernel draws the two sides can cross.
constexpr double least_edge_angle = 0.015;
// In tolerances: an anchor that is missed by less can be met at the end without harm.
constexpr double anchor_room = 0.2;

// A limit under this share of the scale is no stiffer than that.
constexpr double finest_limit = 0.02;
// In chords: where a monotone side may have its peak.
constexpr double peak_room = 0.025;

void add_slope(SoftRow& row, size_t control, Point slope) {
    row.slopes[2 * control] += slope.x;
    row.slopes[2 * control + 1] += slope.y;
}

void wall_at_zero(SoftRow& row, double sign, double stiffness, double margin = 0) {
    (sign > 0 ? row.low : row.high) = sign * margin;
    row.stiffness = stiffness;
}

SignCosts sign_costs(double value, double weight) {
    return {weight * square(std::min(value, 0.0)), weight * square(std::max(value, 0.0))};
}

} // namespace

Costs::Costs(const Target& target, const Layout& layout) : target_(target), layout_(layout) {
    problem_.ties = layout.ties();
    const SpanBasis& basis = layout.basis();
    const bool has_demands = !target.promises.demands.empty();

    const size_t steps = std::max(fewest_span_probes, fewest_probes / basis.span_count()) * (has_demands ? 2 : 1);
    for (size_t span = 0; span < basis.span_count(); ++span) {
        for (size_t step = 0; step <= steps; ++step) {
            // A cubic's curvature has a kink at each knot, beside which a wave can hide.
            const double even = ratio(step, steps);
            const double share =
                std::lerp(even, even * even * (3 - 2 * even), layout.build().degree == 3 ? knot_crowding : 0.0);
            const double t = std::lerp(basis.breaks()[span], basis.breaks()[span + 1], share);
            probes_.push_back({span, t, basis.weights(span, t, 1), basis.weights(span, t, 2)});
        }
    }
    const auto on_course = [&](size_t control) {
        const double t = layout.greville(control);
        return target.course.at(layout.build().periodic ? t - std::floor(t) : t).position;
    };
    for (size_t i = 0; i + 1 < layout.control_count(); ++i) {
        legs_.push_back(std::max(distance(on_course(i), on_course(i + 1)), 1e-12));
    }
}

SoftProblem& Costs::linearise(PointSpan control, std::vector<double>& feet, double firmness) {
    const SpanCurve curve = layout_.curve(control);
    problem_.rows.clear();
    problem_.wide_rows.clear();
    if (target_.holds_lift) {
        for (const double allowed : {lift_unit, moment_unit}) {
            problem_.wide_rows.push_back({std::vector<double>(2 * control.size()), 0, 1 / square(allowed)});
        }
    }
    strain_ = 0;
    size_t span = 0;
    for (size_t i = 0; i < feet.size(); ++i) {
        const Waypoint& waypoint = target_.waypoints[i];
        const Foot foot = waypoint.pinned ? curve.at(0.5, span) : curve.foot(waypoint.point, feet[i], span, 1e-3);
        feet[i] = foot.t;
        span = foot.span;
        add_waypoint(waypoint, foot, firmness);
    }
    read_probes(curve, feet);
    add_signs(firmness);
    add_trends(firmness);
    add_nose_cap(firmness);
    if (!layout_.build().periodic && !target_.promises.may_cross) {
        add_clearance(curve, firmness);
    }
    curve_rows_ = problem_.rows.size();
    add_polygon(control, firmness);
    return problem_;
}

std::vector<double> Costs::by_span() const {
    std::vector<double> costs(layout_.basis().span_count());
    for (const SoftRow& row : std::span(problem_.rows).first(curve_rows_)) {
        costs[row.first / 2] += row.cost();
    }
    return costs;
}

SoftProblem& Costs::linearise_anchors(PointSpan control, std::vector<double>& feet) {
    const SpanCurve curve = layout_.curve(control);
    problem_.rows.clear();
    problem_.wide_rows.clear();
    curve_rows_ = 0;
    size_t span = 0;
    for (size_t i = 0; i < feet.size(); ++i) {
        const Waypoint& waypoint = target_.waypoints[i];
        if (waypoint.limit > 0 && !waypoint.pinned) {
            continue;
        }
        const Foot foot = waypoint.pinned ? curve.at(0.5, span) : curve.foot(waypoint.point, feet[i], span);
        feet[i] = foot.t;
        span = foot.span;
        const Point along = unit(foot.jet.velocity);
        for (const auto& [direction, held] :
             {std::pair(along, waypoint.pinned), {left_of(along), waypoint.limit == 0}}) {
            if (held) {
                problem_.rows.emplace_back(layout_.position_row(foot, direction, waypoint.point)).pull = 1;
            }
        }
    }
    return problem_;
}

void Costs::add_waypoint(const Waypoint& waypoint, const Foot& foot, double firmness) {
    const Point along = unit(foot.jet.velocity);
    const Point normal = left_of(along);
    const double scale = target_.scale;
    const double wall = tolerance_wall * firmness;
    if (waypoint.pinned) {
        problem_.rows.emplace_back(layout_.position_row(foot, along, waypoint.point)).pull = wall / square(scale);
    }
    SoftRow row = layout_.position_row(foot, normal, waypoint.point);
    for (size_t r = 0; r < problem_.wide_rows.size(); ++r) {
        WideRow& wide = problem_.wide_rows[r];
        const double effect = dot(r == 0 ? waypoint.cl : waypoint.cm, normal);
        wide.value += effect * row.value;
        for (size_t j = 0; j < 2 * (layout_.build().degree + 1); ++j) {
            wide.slopes[row.first + j] += effect * row.slopes[j];
        }
    }
    const double limit = waypoint.limit * (waypoint.vertical ? std::abs(dot(normal, target_.promises.up)) : 1.0);
    row.pull = waypoint.weight / square(scale);
    if (waypoint.role == Waypoint::Role::rail) {
        row.stiffness = rail_softness * wall / square(std::min(limit, scale));
    } else if (limit == 0) {
        row.pull = anchor_hardness * wall / square(scale);
        strain_ = std::max(strain_, std::abs(row.value) / (anchor_room * scale));
    } else {
        row.stiffness = wall / square(std::clamp(limit, finest_limit * scale, scale));
        strain_ = std::max(strain_, std::abs(row.value) / limit);
    }
    row.high = wall_share * limit;
    row.low = -row.high;
    if (row.pull > 0 || std::isfinite(limit)) {
        problem_.rows.push_back(row);
    }
}

void Costs::read_probes(const SpanCurve& curve, std::span<const double> feet) {
    const std::vector<Waypoint>& waypoints = target_.waypoints;
    const Promises& promises = target_.promises;
    size_t before = 0;
    for (Probe& probe : probes_) {
        const auto [position, velocity, acceleration] = curve.on_span(probe.span, probe.t);
        const double per_speed_squared = 1 / std::max(dot(velocity, velocity), 1e-40);
        const double per_speed_cubed = per_speed_squared * std::sqrt(per_speed_squared);
        const double k = cross(velocity, acceleration) * per_speed_cubed;
        const double root = std::sqrt(1 + k * k);
        const Point by_first =
            (-per_speed_cubed * left_of(acceleration) - 3 * k * per_speed_squared * velocity) / root;
        const Point by_second = per_speed_cubed / root * left_of(velocity);
        probe.bend = {.first = 2 * probe.span, .value = std::copysign(std::log(std::abs(k) + root), k)};
        for (size_t j = 0; j < span_order; ++j) {
            add_slope(probe.bend, j, probe.first[j] * by_first + probe.second[j] * by_second);
        }
        while (before + 2 < feet.size() && feet[before + 1] <= probe.t) {
            ++before;
        }
        const double width = feet[before + 1] - feet[before];
        const double share = width > 0 ? std::clamp((probe.t - feet[before]) / width, 0.0, 1.0) : 0.0;
        probe.wanted = target_.course.at(std::lerp(waypoints[before].home, waypoints[before + 1].home, share)).bend;
        probe.near_nose = promises.profile.is_airfoil() &&
                          distance(position, promises.profile.points[promises.axes.nose]) < peak_room;
        probe.demand = {};
    }
    // A demand reaches from the last probe before its first point to the first one after its last.
    const Waypoint* previous = nullptr;
    double from = 0;
    for (size_t i = 0; i < feet.size() && !promises.demands.empty(); ++i) {
        if (waypoints[i].role != Waypoint::Role::promised) {
            continue;
        }
        const PointDemand& demand = waypoints[i].demand;
        auto probe = std::ranges::lower_bound(probes_, from, {}, &Probe::t);
        for (probe -= probe == probes_.begin() ? 0 : 1; previous != nullptr && probe != probes_.end(); ++probe) {
            probe->demand.sign =
                demand.sign && demand.sign == previous->demand.sign ? demand.sign : probe->demand.sign;
            probe->demand.monotone = probe->demand.monotone || (demand.monotone && previous->demand.monotone);
            if (probe->t >= feet[i]) {
                break;
            }
        }
        previous = &waypoints[i];
        from = feet[i];
    }
}

void Costs::add_signs(double firmness) {
    const double side = target_.promises.axes.convex_side;
    const double width = ratio(1, probes_.size());
    std::vector<SignCosts> costs;
    costs.reserve(probes_.size());
    for (const Probe& probe : probes_) {
        costs.push_back(sign_costs(probe.bend.value + course_say * probe.wanted, 1));
    }
    const std::vector<double> signs = cheapest_signs(costs, target_.course.signs());
    for (size_t i = 0; i < probes_.size(); ++i) {
        if (const Probe& probe = probes_[i]; std::abs(probe.bend.value) > std::abs(probe.wanted) + spike_room / 2) {
            SoftRow& row = problem_.rows.emplace_back(probe.bend);
            row.high = std::abs(probe.wanted) + spike_room;
            row.low = -row.high;
            row.stiffness = spike_wall * width;
        }
        const std::optional<Shape> demanded = probes_[i].demand.sign;
        if (!demanded && (signs[i] == 0 || signs[i] * probes_[i].bend.value > far_from_straight)) {
            continue;
        }
        SoftRow& row = problem_.rows.emplace_back(probes_[i].bend);
        const double firm = demanded_sign_wall * width * firmness;
        if (!demanded) {
            wall_at_zero(row, signs[i], sign_wall * width * std::min(firmness, 1.0));
        } else if (demanded == Shape::straight) {
            row.pull = firm;
        } else {
            wall_at_zero(row, demanded == Shape::convex ? side : -side, firm, std::asinh(target_.least_curvature));
        }
    }
}

void Costs::add_nose_cap(double firmness) {
    const double cap = std::asinh(target_.sharpest_nose) + nose_room;
    for (const Probe& probe : probes_) {
        if (probe.near_nose && std::abs(probe.bend.value) > cap - far_from_straight) {
            SoftRow& row = problem_.rows.emplace_back(probe.bend);
            row.high = cap;
            row.low = -cap;
            row.stiffness = nose_wall * ratio(1, probes_.size()) * std::min(firmness, 1.0);
        }
    }
}

void Costs::add_trends(double firmness) {
    std::vector<SignCosts> costs;
    costs.reserve(probes_.size());
    const double least_slope = std::min(least_slope_share * target_.course.bend_variation(), slope_margin_limit);
    std::vector<double> widths;
    const size_t first_row = problem_.rows.size();
    for (size_t i = 1; i < probes_.size(); ++i) {
        const Probe& from = probes_[i - 1];
        const Probe& to = probes_[i];
        if (from.span != to.span) {
            continue;
        }
        SoftRow& row = problem_.rows.emplace_back(to.bend);
        for (size_t j = 0; j < SoftRow::width; ++j) {
            row.slopes[j] -= from.bend.slopes[j];
        }
        const double width = widths.emplace_back(to.t - from.t);
        const bool demanded = from.demand.monotone && to.demand.monotone;
        row.value -= from.bend.value;
        row.centre = to.wanted - from.wanted;
        row.pull = slope_weight / width;
        row.stiffness = (demanded ? demanded_trend_wall * firmness : trend_wall * std::min(firmness, 1.0)) / width;
        // The dead band is one of curvature, and so a narrower one of g where that is large.
        row.stiffness *= 1 + square(to.bend.value);
        costs.push_back(sign_costs(row.value + course_say * row.centre, 1 / width));
        costs.back().may_turn = !demanded || to.near_nose;
    }
    const std::vector<double> signs = cheapest_signs(costs, target_.course.trends());
    for (size_t i = 0; i < signs.size(); ++i) {
        if (SoftRow& row = problem_.rows[first_row + i]; signs[i] != 0) {
            wall_at_zero(row, signs[i], row.stiffness, least_slope * widths[i]);
        }
    }
}

// The polygon turns as the curve does, and its legs keep about their proportions, so that the speed stays even.
void Costs::add_polygon(PointSpan control, double firmness) {
    const auto count = static_cast<double>(control.size());
    std::vector<SoftRow> turns;
    std::vector<SignCosts> costs;
    for (size_t i = 0; i + 2 < control.size(); ++i) {
        const Point a = control[i + 1] - control[i];
        const Point b = control[i + 2] - control[i + 1];
        const Point per_a = a / std::max(dot(a, a), 1e-30);
        const Point per_b = b / std::max(dot(b, b), 1e-30);
        SoftRow stretch{.first = 2 * i,
                        .value = std::log((norm(b) + 1e-15) / (norm(a) + 1e-15) * legs_[i] / legs_[i + 1]),
                        .pull = leg_weight * count};
        add_slope(stretch, 0, per_a);
        add_slope(stretch, 1, -per_a - per_b);
        add_slope(stretch, 2, per_b);
        problem_.rows.push_back(stretch);
        SoftRow& row = turns.emplace_back(SoftRow{.first = 2 * i, .value = turn(a, b)});
        add_slope(row, 0, left_of(per_a));
        add_slope(row, 1, -left_of(per_a + per_b));
        add_slope(row, 2, left_of(per_b));
        costs.push_back(sign_costs(row.value, 1));
    }
    const std::vector<double> signs = cheapest_signs(costs, target_.course.signs());
    for (size_t i = 0; i < signs.size(); ++i) {
        if (signs[i] != 0) {
            wall_at_zero(turns[i], signs[i], zigzag_wall * count * std::min(firmness, 1.0));
            problem_.rows.push_back(turns[i]);
        }
    }
}

// Near a thin trailing edge each side may close half of the gap to the other, at most. Rows that held both sides
// would not be banded.
void Costs::add_clearance(const SpanCurve& curve, double firmness) {
    const Foot start = curve.at(0);
    const Foot end = curve.at(1);
    const double thin = 3 * target_.scale;
    if (distance(start.jet.position, end.jet.position) > thin || dot(start.jet.velocity, end.jet.velocity) > 0) {
        return;
    }
    const double side = target_.promises.axes.convex_side;
    Foot other = end;
    for (double t = 1e-4; t < 0.3; t += std::min(2 * t, 0.015)) {
        const Foot one = curve.at(t);
        other = curve.foot(one.jet.position, other.t, other.span, 1e-7);
        const Point inwards = side * left_of(unit(one.jet.velocity));
        const double gap = dot(other.jet.position - one.jet.position, inwards);
        if (gap > thin) {
            break;
        }
        const double least =
            std::min(least_edge_angle * distance(one.jet.position, start.jet.position), target_.scale / 5);
        for (const auto& [foot, direction] : {std::pair(one, inwards), {other, -inwards}}) {
            SoftRow& row = problem_.rows.emplace_back(layout_.position_row(foot, direction, foot.jet.position));
            row.high = (gap - least) / 2;
            row.stiffness = firmness / square(least);
        }
    }
}

} // namespace batten::fitting
