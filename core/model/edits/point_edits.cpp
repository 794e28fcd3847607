#include "core/model/edits/point_edits.h"

#include "core/analysis/location_areas.h"
#include "core/contour/span_table.h"
#include "core/fairing/band.h"
#include "core/geometry/polyline.h"
#include "core/geometry/stretches.h"
#include "core/model/edits/marks.h"
#include "core/model/scans/scan_edits.h"
#include "core/model/shape/feet.h"
#include "core/model/shape/shape.h"
#include "core/transition/rebuild.h"
#include "core/transition/transition.h"

#include <ranges>

namespace batten {
namespace {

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
        if (const size_t last = section.working.size() - 1; section.measured.periodic && move.point % last == 0) {
            section.working[last - move.point] = move.to;
            by_hand.push_back(last - move.point);
        }
    }
    std::ranges::sort(by_hand);
    Selection faired;
    std::ranges::set_difference(indices_in(section.faired), by_hand, std::back_inserter(faired));
    section.faired = runs_of(faired);
    if (!moves.empty()) {
        let_points_lead(section);
    }
}

std::vector<Move> smooth_shift(const Section& section, const Selection& points, Point by, double reach) {
    const size_t count = section.working.size();
    std::vector<double> shares(count);
    for (const size_t i : points) {
        shares.at(i) = 1;
    }
    // A sharp edge is one point, as a seam is.
    const bool closed = section.measured.periodic || section.working.front() == section.working.back();
    const std::vector<bool> held = reach > 0 ? held_points(section.measured, section.fairing) : std::vector<bool>();
    const std::vector<double> arc = arc_lengths(section.working);
    for (const IndexRange run : reach > 0 ? runs_of(points) : std::vector<IndexRange>()) {
        for (const bool forwards : {false, true}) {
            // The neighbours in order, with their distances, up to the one that ends the neighbourhood.
            std::vector<std::pair<size_t, double>> near{{forwards ? run.last : run.first, 0.0}};
            while (near.size() < count && near.back().second < reach &&
                   (near.size() == 1 || !held[near.back().first])) {
                const auto [at, away] = near.back();
                const size_t end = forwards ? count - 1 : 0;
                if (at == end && !closed) {
                    break;
                }
                const size_t from = at == end ? count - 1 - end : at;
                const size_t to = forwards ? from + 1 : from - 1;
                near.emplace_back(to, away + std::abs(arc[to] - arc[from]));
            }
            const double length = held[near.back().first] ? std::min(reach, near.back().second) : reach;
            for (const auto& [i, away] : near) {
                shares[i] = std::max(shares[i], length > 0 ? falling_share(std::min(1.0, away / length)) : 0.0);
            }
        }
    }
    if (closed) {
        shares.front() = shares.back() = std::max(shares.front(), shares.back());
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
    if (section.measured.points != section.working) {
        if (const LeanSpline* leading = leading_spline(section); leading != nullptr && !section.spline) {
            section.spline = *leading;
        }
        detach_from_instrument(section);
    }
    section.measured.points = section.working;
    section.faired.clear();
}

void return_to_measured(Section& section) {
    section.working = section.measured.points;
    section.faired.clear();
    let_points_lead(section);
}

void renumber(Section& section, const EditedProfile& edited) {
    Profile measured = edited.profile;
    for (size_t i = 0; i < edited.sources.size(); ++i) {
        measured.points[i] = edited.sources[i] ? section.measured.points[*edited.sources[i]] : measured.points[i];
    }
    section.measured = std::move(measured);
    section.working = edited.profile.points;
    renumber_marks(section, edited.sources);
    drop_curves(section);
}

void delete_points(Section& section, const Selection& points) {
    EditedProfile edited{section.measured.emptied(), {}};
    const size_t last = section.working.size() - 1;
    const bool seam_goes =
        section.measured.periodic && !points.empty() && (points.front() == 0 || points.back() == last);
    for (size_t i = seam_goes ? 1 : 0; i <= (seam_goes ? last - 1 : last); ++i) {
        if (!std::ranges::binary_search(points, i)) {
            keep_point(edited, section, i);
        }
    }
    // The ring closes on the next point instead, smoothly unless that is a corner.
    if (seam_goes && !edited.sources.empty()) {
        const size_t seam = edited.sources.front().value_or(0);
        edited.profile.periodic = is_smooth_at(section.measured, seam);
        keep_point(edited, section, seam);
    }
    renumber(section, edited);
}

void insert_after(Section& section, const Selection& points) {
    const Profile profile = section.working_profile();
    const Points& p = profile.points;
    EditedProfile edited{section.measured.emptied(), {}};
    for (size_t i = 0; i < p.size(); ++i) {
        keep_point(edited, section, i);
        if (std::ranges::binary_search(points, i) && i + 1 < p.size()) {
            const auto area = circle_area(profile, i);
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
