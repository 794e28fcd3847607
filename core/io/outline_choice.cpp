#include "core/geometry/holes.h"
#include "core/geometry/polyline.h"
#include "core/io/outline.h"
#include "core/measurement/order/order.h"

namespace batten {
namespace {

constexpr size_t most_listed = 12;

struct Standing {
    /// 2 on a layer named for the profile, 1 for a slender loop, 0 otherwise.
    int rank = 0;
    double size = 0;
};

Standing standing_of(const Outline& outline) {
    const Points& p = outline.points;
    if (p.size() < fewest_points) {
        return {-1, 0};
    }
    const Point end = p[farthest_from(p, p.front())];
    const double size = distance(p[farthest_from(p, end)], end);
    const std::string name = ascii_lowercase(outline.name);
    if (outline.is_drawn() && (name == "profile" || name == "airfoil" || name == "contour")) {
        return {2, size};
    }
    return {p.size() >= 7 && evident_kind(p) == ProfileKind::airfoil && std::abs(signed_area(p)) < 0.4 * size * size
                ? 1
                : 0,
            size};
}

// A loop is closed across its opening when it is restarted. If it had its trailing edge at one end already, that
// opening is a side that stops short, and stays.
void keep_short_side(PointSpan given, Profile& profile, Diagnostics& notes) {
    Points& p = profile.points;
    if (!profile.is_airfoil() || profile.periodic || p.size() < 6) {
        return;
    }
    const auto is_opening = [&](Point a, Point b) {
        return (a == given.front() && b == given.back()) || (a == given.back() && b == given.front());
    };
    const bool at_start = is_opening(p[0], p[1]);
    if (p.front() == p.back() && (at_start || is_opening(p.back(), p[p.size() - 2]))) {
        p.erase(at_start ? p.begin() : p.end() - 1);
        for (size_t& corner : profile.corners) {
            corner -= at_start ? 1 : 0;
        }
        std::erase_if(profile.corners, [&](size_t corner) { return corner == 0 || corner + 1 >= p.size(); });
        std::erase_if(notes, [](const Diagnostic& note) { return note.code == Code::loop_restarted; });
    }
    constexpr double least_shortfall = 0.02;
    const Point gap = chord_frame(profile).vector_to_local(p.front() - p.back());
    if (std::abs(gap.x) > std::max(least_shortfall, 2 * std::abs(gap.y))) {
        const Point end = gap.x > 0 ? p.back() : p.front();
        notes.emplace_back(Code::side_stops_short, end.x, end.y);
    }
}

Profile cloud_of(Outline& outline, const ReadOptions& options) {
    if (outline.points.size() < fewest_points) {
        throw Error(Code::too_few_points, outline.points.size(), fewest_points);
    }
    if (!std::ranges::all_of(outline.points, [](Point p) { return norm(p) < largest_coordinate; })) {
        validate(Profile{.points = outline.points});
    }
    return {outline.name, std::move(outline.points), options.unit.value_or(outline.unit),
            options.kind.value_or(ProfileKind::open_curve)};
}

// The closed loops of a drawing that lie inside the chosen one.
Holes holes_in(const Outline& chosen, std::span<const Outline> outlines) {
    Holes holes;
    for (const Outline& other : outlines) {
        const Points& p = other.points;
        if (&other != &chosen && other.is_drawn() && p.size() > fewest_points && p.front() == p.back() &&
            std::ranges::all_of(p, [&](Point q) { return encloses(chosen.points, q); })) {
            holes.push_back(hole_through(p));
        }
    }
    return holes;
}

} // namespace

ReadResult choose_outline(std::vector<Outline> outlines, const ReadOptions& options) {
    ReadResult result;
    std::vector<Standing> standings;
    for (const Outline& outline : outlines) {
        standings.push_back(standing_of(outline));
        result.outlines.push_back({outline.name, outline.points.size(), standings.back().size});
    }
    const auto best = std::max_element(standings.begin(), standings.end(), [](Standing a, Standing b) {
        return std::pair(a.rank, a.size) < std::pair(b.rank, b.size);
    });
    result.chosen_outline = options.outline.value_or(static_cast<size_t>(best - standings.begin()));
    if (result.chosen_outline >= outlines.size()) {
        throw Error(Code::no_such_outline, result.chosen_outline + 1, outlines.size());
    }
    const auto is_rival = [&](Standing other) {
        return other.rank >= 0 && other.rank == best->rank && 1.5 * other.size >= best->size;
    };
    if (!options.outline && std::count_if(standings.begin(), standings.end(), is_rival) > 1) {
        Diagnostics causes{Diagnostic(Code::ambiguous_outline, outlines.size())};
        for (size_t i = 0; i < outlines.size() && causes.size() <= most_listed; ++i) {
            if (is_rival(standings[i])) {
                causes.emplace_back(Code::outline_listed, i + 1, outlines[i].points.size(), standings[i].size,
                                    outlines[i].name);
            }
        }
        throw Error(causes);
    }
    Outline& chosen = outlines[result.chosen_outline];
    if (!chosen.faults.empty()) {
        if (outlines.size() > 1 && !chosen.name.empty()) {
            const OutlineSummary& summary = result.outlines[result.chosen_outline];
            chosen.faults.emplace_back(Code::outline_listed, result.chosen_outline + 1, summary.points,
                                       summary.chord, summary.name);
        }
        throw Error(chosen.faults);
    }
    result.notes = std::move(chosen.notes);
    if (outlines.size() > 1) {
        result.notes.emplace_back(Code::outline_chosen, result.chosen_outline + 1, outlines.size());
    }
    if (options.as_cloud) {
        result.profile = cloud_of(chosen, options);
    } else {
        result.profile = ordered_profile(chosen, options, result.notes);
        keep_short_side(chosen.points, result.profile, result.notes);
        result.profile.holes = holes_in(chosen, outlines);
        if (!result.profile.holes.empty()) {
            result.notes.emplace_back(Code::holes_kept, result.profile.holes.size());
        }
        result.file_indices = indices_among(chosen.in_file_order.empty() ? chosen.points : chosen.in_file_order,
                                            result.profile.points);
    }
    result.form = chosen.form;
    result.columns = chosen.columns;
    return result;
}

} // namespace batten
