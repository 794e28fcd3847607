#include "core/fairing/settings.h"
#include "core/geometry/corners.h"
#include "core/geometry/loop.h"
#include "core/geometry/polyline.h"
#include "core/geometry/transforms.h"
#include "core/io/outline.h"

#include <set>

namespace batten {
namespace {

// In chords. A thinner base that is listed only in part may be a hook of the last points, unless it is exactly
// straight.
constexpr double thinnest_flat_back = 0.01;

// Closes a loop whose trailing edge is round, and starts it there. False, with nothing changed, for any other.
bool close_round_edge(Points& points, const Loop& loop, size_t tip, bool drawn, Diagnostics& notes) {
    constexpr double at_tip = 0.005;
    const bool closed = points.front() == points.back();
    const size_t last = points.size() - (closed ? 2 : 1);
    const double reach = drawn ? 0.0 : Loop::past_noise * loop.size();
    const auto [one, other] = loop.tips();
    const Point chord = unit(points[one] - points[other]);
    const auto starts_at = [&](size_t i) {
        return std::abs(dot(points[0] - points[i], chord)) < at_tip * loop.size();
    };
    if (!loop.is_round_at(tip, reach)) {
        return false;
    }
    // With both ends round, the thinner is the trailing edge. Of like ends it is the first, or the right one.
    if (loop.is_round_at(one + other - tip, reach)) {
        const double thinner = loop.wedge(other) - loop.wedge(one);
        const bool takes_one = starts_at(one) || (!starts_at(other) && chord.x > 0);
        tip = (std::abs(thinner) > radians(10) ? thinner > 0 : takes_one) ? one : other;
    }
    const bool is_round_seam = loop.is_round_at(0, reach) && loop.is_round_at(last, reach);
    const double spans = std::max(distance(points[0], points[1]), distance(points[last], points[last - 1]));
    if (!closed && !(is_round_seam && distance(points[0], points[last]) < (starts_at(tip) ? 1.5 : 4) * spans)) {
        return false;
    }
    const bool keeps_start = starts_at(tip);
    if (keeps_start && !loop.is_round_at(0, reach)) {
        return false;
    }
    points.resize(last + 1);
    if (!keeps_start) {
        std::ranges::rotate(points, points.begin() + static_cast<std::ptrdiff_t>(tip));
        notes.emplace_back(Code::loop_restarted);
    }
    points.push_back(points.front());
    return true;
}

// Returns whether the outline is round there, and now closed.
bool start_at_trailing_edge(Points& points, bool drawn, Diagnostics& notes) {
    const bool closed = points.front() == points.back();
    const PointSpan ring = PointSpan(points).first(points.size() - (closed ? 1 : 0));
    const Loop loop(ring);
    const auto [one, other] = loop.tips();
    const Point chord = unit(ring[one] - ring[other]);
    const auto sharpness = [&](size_t tip) { return loop.edge_at(tip).turn - loop.wedge(tip); };
    const size_t tip = sharpness(one) >= sharpness(other) ? one : other;
    const LoopEdge edge = loop.edge_at(tip);
    if (edge.ends_at == edge.starts_at && close_round_edge(points, loop, tip, drawn, notes)) {
        return true;
    }
    const double from_tip =
        std::max(std::abs(dot(ring.front() - ring[tip], chord)), std::abs(dot(points.back() - ring[tip], chord))) /
        loop.size();
    // An outline that ends near the edge is left alone, unless its last or first span is the base itself.
    // In a table, a span that leans is more likely a hook of the last points.
    const bool has_base = edge.ends_at != edge.starts_at &&
                          (drawn || std::abs(dot(unit(ring[edge.ends_at] - ring[edge.starts_at]), chord)) < 0.25);
    // Where the two ends run on in one line, they are a seam on one side, however near the edge.
    const double reach = drawn ? 0.0 : Loop::past_noise * loop.size();
    const auto runs_on = [&](double over) {
        return dot(loop.away(0, true, over), loop.away(closed ? 0 : ring.size() - 1, false, over)) < -0.9;
    };
    const bool is_seam = runs_on(reach) || (closed && runs_on(0));
    // A flat back may also be listed in part, at either end.
    const bool lists_base = edge.starts_at != 0 || edge.ends_at + 1 != ring.size();
    const bool is_flat_back =
        distance(ring[edge.starts_at], ring[edge.ends_at]) > thinnest_flat_back * loop.size() ||
        loop.is_ruled(edge);
    const bool at_edge = from_tip < 0.03 && !is_seam && !(has_base && (closed || (is_flat_back && lists_base)));
    const bool clear =
        edge.turn > radians(100) && (from_tip < 0.97 || std::abs(sharpness(one) - sharpness(other)) > radians(25));
    // A wide gap elsewhere is the mouth of an open curve, not a span of a loop.
    const double spans = std::max(distance(ring[0], ring[1]), distance(ring.back(), ring[ring.size() - 2]));
    const bool gap_on_base = has_base && from_tip < 0.03;
    if (at_edge || !clear || (!gap_on_base && distance(points.front(), points.back()) > 4 * spans)) {
        return false;
    }
    Points restarted{ring[edge.starts_at]};
    for (size_t i = edge.starts_at; restarted.size() == 1 || i != edge.ends_at;) {
        i = loop.next(i, true);
        restarted.push_back(ring[i]);
    }
    if (const size_t given = drawn ? ring.size() : points.size(); restarted.size() < given) {
        notes.emplace_back(Code::base_points_dropped, given - restarted.size());
    }
    if (restarted.front() != points.front()) {
        notes.emplace_back(Code::loop_restarted);
    }
    points = std::move(restarted);
    return false;
}

// Joining mirrored halves, or snapping by hand, leaves slivers that no curve through the long spans can follow.
void merge_slivers(Points& points, Diagnostics& notes) {
    constexpr double widest_sliver = 1e-3;
    constexpr double spans_beside = 20;
    const double reach = widest_sliver * bounding_box(points).diagonal();
    Points kept{points.front()};
    std::optional<size_t> first;
    for (size_t i = 1; i < points.size(); ++i) {
        size_t last = i;
        double extent = 0;
        // Each test looks back at the span before, so a dense curve is not searched at every point.
        const double room = std::min(reach, distance(points[i - 1], points[i]) / spans_beside);
        while (last + 2 < points.size() && distance(points[i], points[last + 1]) < room) {
            extent = std::max(extent, distance(points[i], points[++last]));
        }
        if (last == i || distance(points[last], points[last + 1]) < spans_beside * extent) {
            kept.push_back(points[i]);
            continue;
        }
        kept.push_back(points[(i + last) / 2]);
        first = first.value_or(kept.size());
        i = last;
    }
    if (first) {
        notes.emplace_back(Code::slivers_merged, points.size() - kept.size(), *first);
        points = std::move(kept);
    }
}

// A formula sampled over a full turn ends a rounding away from where it starts.
void close_within(Points& points, double rounding, bool drawn) {
    if (const Point last = points.back(); distance(points.front(), last) <= rounding) {
        points.back() = points.front();
        points.back() = drawn || has_smooth_seam(points) ? points.front() : last;
    }
}

} // namespace

std::optional<Points> joined_sides(PointSpan first, PointSpan second) {
    if (first.size() < 3 || second.size() < 3 || evident_kind(first) == ProfileKind::airfoil ||
        evident_kind(second) == ProfileKind::airfoil) {
        return std::nullopt;
    }
    Points a(first.begin(), first.end());
    Points b(second.begin(), second.end());
    const double chord = distance(a.front(), a.back());
    if (distance(a.front(), b.front()) > distance(a.front(), b.back())) {
        std::reverse(b.begin(), b.end());
    }
    const double front_gap = distance(a.front(), b.front());
    const double back_gap = distance(a.back(), b.back());
    if (std::min(front_gap, back_gap) > 0.1 * chord || std::max(front_gap, back_gap) > 0.4 * chord) {
        return std::nullopt;
    }
    const auto width_at = [&](double share) {
        const auto side_point = [&](const Points& side) {
            const std::vector<double> arc = arc_lengths(side);
            return point_at(side, arc, share * arc.back());
        };
        return distance(side_point(a), side_point(b));
    };
    // The nose is the thicker end, once a blunt base is allowed for.
    if (width_at(0.1) - 2 * front_gap < width_at(0.9) - 2 * back_gap) {
        std::reverse(a.begin(), a.end());
        std::reverse(b.begin(), b.end());
    }
    Points loop(a.rbegin(), a.rend());
    loop.insert(loop.end(), b.begin() + (b.front() == a.front() ? 1 : 0), b.end());
    return loop;
}

Profile ordered_profile(const Outline& outline, const ReadOptions& options, Diagnostics& notes) {
    Profile profile{outline.name, {}, options.unit.value_or(outline.unit), ProfileKind::open_curve, {}};
    const double rounding = 1e-13 * bounding_box(outline.points).diagonal();
    std::set<std::pair<double, double>> corners;
    for (const Point corner : outline.corners) {
        corners.emplace(corner.x, corner.y);
    }
    size_t repeats = 0;
    size_t first_repeat = 0;
    Points& points = profile.points;
    points.reserve(outline.points.size());
    for (const Point p : outline.points) {
        if (points.empty() || !(distance(p, points.back()) <= rounding) || !std::isfinite(rounding)) {
            points.push_back(p);
            continue;
        }
        first_repeat = repeats++ == 0 ? points.size() : first_repeat;
        if (options.repeats_are_corners) {
            corners.emplace(points.back().x, points.back().y);
        }
    }
    validate(profile);
    if (repeats > 0) {
        notes.push_back(options.repeats_are_corners ? Diagnostic(Code::repeats_are_corners, repeats)
                                                    : Diagnostic(Code::repeats_merged, repeats, first_repeat));
    }
    profile.kind = options.kind.value_or(evident_kind(points));
    if (profile.is_airfoil() && points.size() >= 5) {
        close_within(points, 1e4 * rounding, outline.is_drawn());
        profile.drawn_closed = outline.is_drawn() && points.front() == points.back();
        profile.periodic = start_at_trailing_edge(points, outline.is_drawn(), notes);
        if (signed_area(points) < 0) {
            profile = reversed(profile);
            notes.emplace_back(Code::order_reversed);
        }
        if (outline.is_drawn()) {
            merge_slivers(points, notes);
        }
    }
    for (size_t i = 1; i + 1 < points.size() && !corners.empty(); ++i) {
        if (corners.contains({points[i].x, points[i].y})) {
            profile.corners.push_back(i);
        }
    }
    profile.periodic = (profile.periodic || (!profile.is_airfoil() && has_smooth_seam(points))) &&
                       !corners.contains({points[0].x, points[0].y});
    if (profile.periodic) {
        notes.emplace_back(Code::seam_is_smooth);
    }
    // A file that marks its corners has no others.
    if (!options.repeats_are_corners || repeats == 0) {
        profile.corners = find_corners(profile, outline.is_drawn() ? PointOrigin::drawing : PointOrigin::table);
        if (!profile.corners.empty()) {
            notes.emplace_back(Code::corners_found, short_point_list(profile.corners));
        }
    }
    validate(profile);
    // With corners it may be a template, which has no nose.
    if (const Point chord = chord_frame(profile).axis;
        profile.is_airfoil() && profile.corners.empty() && chord.x < -2 * std::abs(chord.y)) {
        notes.emplace_back(Code::nose_points_right);
    }
    if (profile.unit == Unit::none && profile.is_airfoil() && std::abs(chord_of(profile) - 100) < 0.5) {
        notes.emplace_back(Code::percent_of_chord);
    }
    return profile;
}

} // namespace batten
