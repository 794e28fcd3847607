#include "core/model/point_edits.h"

#include "core/analysis/location_areas.h"
#include "core/contour/span_table.h"
#include "core/fairing/band.h"
#include "core/geometry/polyline.h"
#include "core/model/marks.h"
#include "core/transition/rebuild.h"
#include "core/transition/transition.h"

#include <ranges>

namespace batten {
namespace {

EditedProfile emptied(const Profile& profile) {
    EditedProfile edited{profile.with_points({}), {}};
    edited.profile.corners.clear();
    return edited;
}

void keep_point(EditedProfile& edited, const Section& section, size_t i) {
    if (std::ranges::binary_search(section.measured.corners, i)) {
        edited.profile.corners.push_back(edited.sources.size());
    }
    edited.profile.points.push_back(section.working[i]);
    edited.sources.emplace_back(i);
}

// Falls from 1 to 0 with neither slope nor curvature at either end.
double falling_share(double t) {
    return 1 - t * t * t * (10 + t * (6 * t - 15));
}

} // namespace

void move_points(Section& section, std::span<const Move> moves) {
    Selection by_hand;
    for (const Move& move : moves) {
        if (move.point >= section.working.size()) {
            throw Error(Code::no_such_point, move.point + 1, section.working.size());
        }
        section.working[move.point] = move.to;
        by_hand.push_back(move.point);
    }
    std::ranges::sort(by_hand);
    Selection faired;
    std::ranges::set_difference(indices_in(section.faired), by_hand, std::back_inserter(faired));
    section.faired = runs_of(faired);
}

std::vector<Move> smooth_shift(const Section& section, const Selection& points, Point by, double reach) {
    const size_t count = section.working.size();
    std::vector<double> shares(count);
    for (const size_t i : points) {
        shares.at(i) = 1;
    }
    const std::vector<bool> held = reach > 0 ? held_points(section.measured, section.fairing) : std::vector<bool>();
    const std::vector<double> arc = arc_lengths(section.working);
    for (const IndexRange run : reach > 0 ? runs_of(points) : std::vector<IndexRange>()) {
        for (const bool forwards : {false, true}) {
            const size_t from = forwards ? run.last : run.first;
            const auto away = [&](size_t i) { return std::abs(arc[i] - arc[from]); };
            size_t to = from;
            while (to != (forwards ? count - 1 : 0) && away(to) < reach && (to == from || !held[to])) {
                to = forwards ? to + 1 : to - 1;
            }
            const double length = held[to] ? std::min(reach, away(to)) : reach;
            for (size_t i = std::min(from, to); i <= std::max(from, to) && length > 0; ++i) {
                shares[i] = std::max(shares[i], falling_share(std::min(1.0, away(i) / length)));
            }
        }
    }
    std::vector<Move> moves;
    for (size_t i = 0; i < count; ++i) {
        if (shares[i] > 0) {
            moves.push_back({i, section.working[i] + shares[i] * by});
        }
    }
    return moves;
}

void accept_as_baseline(Section& section) {
    section.measured.points = section.working;
    section.faired.clear();
}

void return_to_measured(Section& section) {
    section.working = section.measured.points;
    section.faired.clear();
}

void renumber(Section& section, const EditedProfile& edited) {
    Profile measured = edited.profile;
    for (size_t i = 0; i < edited.sources.size(); ++i) {
        measured.points[i] = edited.sources[i] ? section.measured.points[*edited.sources[i]] : measured.points[i];
    }
    section.measured = std::move(measured);
    section.working = edited.profile.points;
    renumber_marks(section, edited.sources);
}

void delete_points(Section& section, const Selection& points) {
    EditedProfile edited = emptied(section.measured);
    for (size_t i = 0; i < section.working.size(); ++i) {
        if (!std::ranges::binary_search(points, i)) {
            keep_point(edited, section, i);
        }
    }
    renumber(section, edited);
}

void insert_after(Section& section, const Selection& points) {
    const Points& p = section.working;
    EditedProfile edited = emptied(section.measured);
    for (size_t i = 0; i < p.size(); ++i) {
        keep_point(edited, section, i);
        if (std::ranges::binary_search(points, i) && i + 1 < p.size()) {
            const auto area = circle_area(p, i);
            edited.profile.points.push_back(area ? mix(area->one[0].to, area->other[0].to, 0.5)
                                                 : mix(p[i], p[i + 1], 0.5));
            edited.sources.emplace_back();
        }
    }
    renumber(section, edited);
}

void refine(Section& section, Length bound, const JobControl& control) {
    const Profile profile = section.working_profile();
    renumber(section, insert_points(make_contour(profile, {}, control), length_on(profile, bound), control));
}

NaturalArc rebuild_stretch(Section& section, IndexRange stretch, bool as_baseline) {
    const Profile profile = section.working_profile();
    const auto [from, to] = stretch_ends(profile, stretch);
    const NaturalArc curve = connect_ends(from, to);
    renumber(section, rebuilt(profile, stretch, curve));
    std::vector<Move> inside;
    for (size_t i = stretch.first + 1; i + profile.points.size() < stretch.last + section.working.size(); ++i) {
        inside.push_back({i, section.working[i]});
        section.measured.points[i] = as_baseline ? section.working[i] : section.measured.points[i];
    }
    move_points(section, inside);
    return curve;
}

} // namespace batten
