#include "core/model/shape/feet.h"

#include "core/fitting/feet.h"
#include "core/geometry/polyline.h"
#include "core/model/fairing.h"
#include "core/model/scans/recovering.h"
#include "core/model/scans/scan_edits.h"
#include "core/model/shape/shape.h"
#include "core/model/shape/spline_path.h"
#include "core/model/spline_edits.h"

#include <map>

namespace batten {
namespace {

// Feet need far fewer samples than counts of waves do.
constexpr size_t samples_for_feet = 600;
// Two feet keep at least this share of the distance that their points had, so that none coincide.
constexpr double least_spacing = 0.01;

Promises within_agreement(Profile profile) {
    const ProfileAxes axes = axes_of(profile);
    Band band(profile.points.size(), {shape_agreement * axes.chord});
    return without_demands({std::move(profile), std::move(band), {}, axes});
}

// Marks a longest run of values, not necessarily neighbours, that never falls and stays between the two ends.
std::vector<bool> longest_ascent(std::span<const double> values) {
    std::vector<size_t> tails;
    std::vector<size_t> before(values.size());
    for (size_t i = 1; i + 1 < values.size(); ++i) {
        if (values[i] >= values.front() && values[i] <= values.back()) {
            const auto place = std::ranges::upper_bound(tails, values[i], {}, [&](size_t j) { return values[j]; });
            before[i] = place == tails.begin() ? 0 : place[-1];
            place == tails.end() ? tails.push_back(i) : void(*place = i);
        }
    }
    std::vector<bool> ascends(values.size());
    for (size_t i = tails.empty() ? 0 : tails.back(); i > 0; i = before[i]) {
        ascends[i] = true;
    }
    ascends.front() = ascends.back() = true;
    return ascends;
}

// Between the two ends of `progress`, spaces the values that are out of order as `arc` has them.
void put_in_order(std::span<double> progress, std::span<const double> arc) {
    const double least = least_spacing * (progress.back() - progress.front()) / (arc.back() - arc.front());
    std::vector<double> spare(progress.size());
    std::ranges::transform(progress, arc, spare.begin(), [&](double at, double s) { return at - least * s; });
    const std::vector<bool> stays = longest_ascent(spare);
    for (size_t from = 0, to = 1; to < progress.size(); ++to) {
        if (stays[to]) {
            for (size_t i = from + 1; i < to; ++i) {
                progress[i] = std::lerp(progress[from], progress[to], (arc[i] - arc[from]) / (arc[to] - arc[from]));
            }
            from = to;
        }
    }
}

// `joints` has a piece for each of the spline's, which starts where the current points have that corner.
Points feet_of_any_spline(const Section& section, const LeanSpline& spline, const LeanSpline& joints) {
    SplineAssessment found = assess(spline, without_demands(promises_or_none(section)), samples_for_feet);
    const Points& points = section.working;
    const size_t last = points.size() - 1;
    const SplinePath path(spline);
    const bool closed = section.measured.periodic;
    const double start = closed ? path.progress_of(found.places.front()) : 0.0;
    const auto from_start = [&](double at) { return at < start ? at + path.end() : at; };
    std::vector<double> feet;
    feet.reserve(points.size());
    for (const SplinePlace place : found.places) {
        feet.push_back(from_start(path.progress_of(place)));
    }
    std::map<double, size_t> pins{{start, 0}, {start + path.end(), last}};
    for (size_t j = 0; j < joints.pieces.size() && !spline.periodic; ++j) {
        const auto away = [joint = joints.pieces[j].control.front()](Point p) { return distance(p, joint); };
        const auto nearest = static_cast<size_t>(std::ranges::min_element(points, {}, away) - points.begin());
        if (nearest > 0 && nearest < last) {
            pins.emplace(from_start(static_cast<double>(j)), nearest);
        }
    }
    const std::vector<double> arc = arc_lengths(points);
    std::vector<double> progress = feet;
    progress.front() = start;
    size_t from = 0;
    for (const auto& [at, point] : pins) {
        if (point > from) {
            progress[point] = at;
            put_in_order(std::span(progress).subspan(from, point - from + 1),
                         std::span(arc).subspan(from, point - from + 1));
            from = point;
        }
    }
    for (size_t i = 0; i <= last; ++i) {
        if (progress[i] != feet[i] || progress[i] == std::floor(progress[i])) {
            found.feet[i] = path.at(progress[i] > path.end() ? progress[i] - path.end() : progress[i]);
        }
    }
    found.feet.back() = closed ? found.feet.front() : found.feet.back();
    return std::move(found.feet);
}

// Only what was held at a place of the user's own stays so in the next fairing.
void take_feet(Section& section, Points feet) {
    const Points start = fairing_start(section);
    const bool is_recovery = recovered_curve(section) != nullptr;
    Selection faired;
    for (size_t i = 0; i < start.size(); ++i) {
        if (is_recovery || start[i] == section.measured.points[i]) {
            faired.push_back(i);
        }
    }
    section.faired = runs_of(faired);
    section.working = std::move(feet);
}

} // namespace

Promises promises_or_none(const Section& section) {
    try {
        return spline_promises(section);
    } catch (const Error&) {
        Promises promises = within_agreement(section.measured);
        promises.band.assign(promises.band.size(), {std::numeric_limits<double>::infinity()});
        return promises;
    }
}

Promises without_demands(Promises promises) {
    promises.demands.clear();
    promises.symmetric = false;
    promises.may_cross = true;
    return promises;
}

SplineAssessment projected(const LeanSpline& spline, const Profile& profile) {
    return assess(spline, within_agreement(profile), samples_for_feet);
}

SplineAssessment assessed_alone(const LeanSpline& spline, double chord) {
    const Points& polygon = spline.pieces.front().control;
    Promises none{{.points = {polygon[0], polygon[1]}}, Band(2, {std::numeric_limits<double>::infinity()})};
    none.axes.chord = chord;
    return assess(spline, without_demands(std::move(none)));
}

void let_spline_lead(Section& section, LeanSpline spline, const LeanSpline* edited) {
    const LeanSpline* before = leading_spline(section);
    const bool is_recovery = recovered_curve(section) != nullptr;
    if (before == nullptr || *before != spline) {
        take_feet(section, feet_of_any_spline(section, spline, edited != nullptr ? *edited : spline));
    }
    if (is_recovery) {
        section.scan.recovered.value().curve = spline;
    } else {
        section.scan.recovered.reset();
    }
    section.spline = std::move(spline);
    section.spline_differs = false;
}

void take_fit(Section& section, const FitResult& fit) {
    drop_curves(section);
    const LeanSpline& spline = fit.spline.value();
    Points feet = fitting::ordered_feet(spline, fit.assessment, fairing_start(section),
                                        make_band(section.measured, section.fairing));
    const bool are_distinct = std::ranges::adjacent_find(feet) == feet.end();
    take_feet(section, are_distinct ? std::move(feet) : feet_of_any_spline(section, spline, spline));
    section.spline = spline;
}

FitResult fit_recovery(Section& section, Diagnostics& notes, const JobControl& control) {
    FitResult result = fit_recovered(section, section.fit, control);
    let_spline_lead(section, result.spline.value());
    double farthest = 0;
    for (size_t i = 0; i < section.working.size(); ++i) {
        farthest = std::max(farthest, distance(section.working[i], section.measured.points[i]));
    }
    if (farthest > section.scan.recovered.value().tolerance) {
        hold_within(section, farthest);
        notes.front().arguments.back() = length_text(section.fairing.tolerance.value, section.measured.unit);
    }
    result.assessment.outside.clear();
    return result;
}

void let_points_lead(Section& section) {
    if (!section.spline_differs) {
        drop_spline(section);
    }
}

} // namespace batten
