#include "core/measurement/figure/corner_search.h"

#include "core/diagnostic.h"
#include "core/geometry/polyline.h"
#include "core/geometry/turns.h"
#include "core/measurement/figure/breaks.h"
#include "core/measurement/figure/piece_choice.h"
#include "core/measurement/figure/sampling.h"
#include "core/numerics/statistics.h"

// The search for corners. A corner is a knot of full multiplicity, at which the figure falls into pieces. Turning
// angles propose them. Each that is in doubt is tried against the round figure without it, and stays only if it
// saves more χ² than its price, or if no points show the bend being round. The prices were chosen on simulated
// scans of airfoils, blades and polygons.

namespace batten::measurement {
namespace {

// This many points settle the corners that are in doubt.
constexpr size_t trial_points = 3000;
constexpr size_t most_pieces = 200;
constexpr double corner_price = 20;
constexpr double gap_in_spacings = 7;
constexpr int most_corner_trials = 6;

// Without an order of their own, an outline starts along its upper side and an open curve at its left end.
Figure figure_along(const Skeleton& skeleton, const std::vector<Break>& corners) {
    auto stretches = stretches_of(skeleton, corners);
    if (stretches.empty() || stretches.size() > most_pieces) {
        throw Error(Code::scan_no_outline);
    }
    const bool periodic = skeleton.closed && corners.empty();
    const Points way = skeleton.positions();
    const Point start = stretches.front().front().position;
    const bool runs_backwards = skeleton.closed
                                    ? signed_area(way) * (start.x - way[farthest_from(way, start)].x) < 0
                                    : start.x > way.back().x;
    if (runs_backwards && !skeleton.as_given) {
        std::ranges::reverse(stretches);
        for (std::vector<Cluster>& stretch : stretches) {
            std::reverse(stretch.begin() + (periodic ? 1 : 0), stretch.end());
        }
    }
    return rough_figure(stretches, skeleton.closed, periodic, skeleton.of_means);
}

struct Trial {
    Figure figure;
    Survey survey;
};

Trial try_corners(const Skeleton& skeleton, const std::vector<Break>& corners, PointSpan points,
                  const JobControl& control) {
    Figure figure = figure_along(skeleton, corners);
    for (const auto& [reach, tries] : {std::pair(0.04, 0), {0.01, search_patience}}) {
        resample(figure, points, {}, reach, control);
        choose_splines(figure, tries, control);
    }
    Survey survey = survey_of(figure, points, {}, 0, control);
    return {std::move(figure), std::move(survey)};
}

// χ² of the points around a place, each counting for no more than an outlier, and the price of the unknowns.
double cost_around(const Trial& trial, PointSpan points, Point place, double noise) {
    double cost = 2.6 * trial.figure.degrees_of_freedom();
    for (const PointFoot& point_foot : trial.survey.feet) {
        if (distance(points[point_foot.point], place) < 0.1) {
            cost +=
                point_foot.kind == PointClass::outlier ? 25.0 : std::min(square(point_foot.offset / noise), 25.0);
        }
    }
    return cost;
}

// The curve at the feet of a piece's kept points. Round a ring, the first comes again at the end.
std::vector<Jet> jets_at_feet(const Trial& trial, size_t number) {
    const SpanCurve curve = trial.figure.pieces[number].curve();
    std::vector<Jet> jets;
    Foot foot;
    for (const PointFoot& point : trial.survey.feet) {
        if (point.piece == number && point.kind == PointClass::kept) {
            foot = curve.at(point.t, foot.span);
            jets.push_back(foot.jet);
        }
    }
    if (curve.periodic() && !jets.empty()) {
        jets.push_back(jets.front());
    }
    return jets;
}

// A bend is round only if points show it turning, with one peak of curvature that their noise does not hide.
bool is_seen_round(const Trial& trial, Point place, const Break& corner) {
    const double spacing = length_of(trial.figure) / static_cast<double>(trial.survey.feet.size());
    double peak = 0;
    double variation = 0;
    for (size_t number = 0; number < trial.figure.pieces.size(); ++number) {
        const std::vector<Jet> jets = jets_at_feet(trial, number);
        for (size_t i = 1; i < jets.size(); ++i) {
            const Jet& before = jets[i - 1];
            if (distance(jets[i].position, place) > 0.1) {
                continue;
            }
            const bool is_gap = distance(before.position, jets[i].position) > gap_in_spacings * spacing;
            if (std::abs(turn(before.velocity, jets[i].velocity)) > (is_gap ? 0.15 : 1.2)) {
                return false;
            }
            peak = std::max(peak, std::abs(jets[i].curvature()));
            variation += std::abs(std::asinh(jets[i].curvature()) - std::asinh(before.curvature()));
        }
    }
    // Between straight flanks, it takes a wider bend to be believed.
    const double tightest = corner.turn < edge_turn && corner.contrast > 16 ? 0.08 : 0.3;
    return peak * trial.survey.noise < tightest && variation < 2 * std::asinh(peak) + 8;
}

// The middle of the gap across which the curve turns most, if that is as a slight kink would. A gap is wider than
// the scatter of the points' spacing would leave by chance.
std::optional<Point> gap_with_kink(const Trial& trial) {
    std::optional<Point> found;
    double most = least_turn / 2;
    for (size_t number = 0; number < trial.figure.pieces.size(); ++number) {
        const std::vector<Jet> jets = jets_at_feet(trial, number);
        std::vector<double> steps;
        for (size_t i = 1; i < jets.size(); ++i) {
            steps.push_back(distance(jets[i - 1].position, jets[i].position));
        }
        const double usual = median(steps);
        const double chance = std::log(static_cast<double>(jets.size() + 1)) * (quantile(steps, 0.9) - usual);
        for (size_t i = 0; i < steps.size(); ++i) {
            const double beside =
                std::max(steps[(i + steps.size() - 1) % steps.size()], steps[(i + 1) % steps.size()]);
            if (steps[i] > std::max({gap_in_spacings * usual, usual + chance, 2 * beside})) {
                const double angle = std::abs(turn(jets[i].velocity, jets[i + 1].velocity));
                found =
                    angle > most && angle < plain_turn ? mix(jets[i].position, jets[i + 1].position, 0.5) : found;
                most = angle < plain_turn ? std::max(most, angle) : most;
            }
        }
    }
    return found;
}

// Whether two ends near a place have curled round to meet, so that the fit itself shows no corner there.
bool ends_run_on(const Figure& figure, Point place) {
    std::vector<PieceEnd> ends;
    for (const MeasuredPiece& piece : figure.pieces) {
        for (size_t side = 0; piece.ends && side < 2; ++side) {
            if (const PieceEnd end = end_at(piece, side, static_cast<double>(side));
                distance(end.position, place) < 0.05) {
                ends.push_back(end);
            }
        }
    }
    return ends.size() == 2 && std::abs(turn(ends[0].outwards, -ends[1].outwards)) < least_turn;
}

} // namespace

Figure with_paying_corners(const Skeleton& skeleton, PointSpan known, PointSpan all, const JobControl& control) {
    Points some;
    std::ranges::transform(some_of(all.size(), trial_points), std::back_inserter(some),
                           [&](size_t i) { return all[i]; });
    std::vector<Break> corners = corners_of(skeleton, known);
    Trial best = try_corners(skeleton, corners, some, control);
    int trials = 0;
    for (size_t i = corners.size(); i-- > 0;) {
        if (!corners[i].doubtful || ++trials > most_corner_trials) {
            continue;
        }
        const Point place =
            skeleton.clusters[(corners[i].first + corners[i].width / 2) % skeleton.clusters.size()].position;
        std::vector<Break> fewer = corners;
        fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(i));
        Trial round = try_corners(skeleton, fewer, some, control);
        const double noise = std::min(best.survey.noise, round.survey.noise);
        const bool is_no_worse =
            ends_run_on(best.figure, place) ||
            cost_around(round, some, place, noise) < cost_around(best, some, place, noise) + corner_price;
        if (is_no_worse && is_seen_round(round, place, corners[i])) {
            best = std::move(round);
            corners = std::move(fewer);
            // A false corner spoils the trials of the others, so those that stayed are tried again.
            i = corners.size();
        }
    }
    // A gap may hide a kink that is too slight to be proposed. No points speak for a round bend there, so a corner
    // has no price.
    best.survey = survey_of(best.figure, all, {}, 0, control);
    if (const std::optional<Point> gap = gap_with_kink(best)) {
        corners.push_back(break_at_gap(skeleton, *gap));
        Trial broken = try_corners(skeleton, corners, all, control);
        const double noise = std::min(best.survey.noise, broken.survey.noise);
        if (!ends_run_on(broken.figure, *gap) &&
            cost_around(broken, all, *gap, noise) < cost_around(best, all, *gap, noise)) {
            best = std::move(broken);
        }
    }
    return std::move(best.figure);
}

} // namespace batten::measurement
