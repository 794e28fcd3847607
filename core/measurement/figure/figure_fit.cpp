#include "core/measurement/figure/figure_fit.h"

#include "core/diagnostic.h"
#include "core/geometry/polyline.h"
#include "core/geometry/turns.h"
#include "core/measurement/figure/breaks.h"
#include "core/measurement/figure/masks.h"
#include "core/measurement/figure/piece_choice.h"
#include "core/measurement/figure/piece_fairing.h"
#include "core/measurement/figure/piece_fit.h"
#include "core/measurement/figure/sampling.h"
#include "core/measurement/figure/steps.h"
#include "core/numerics/statistics.h"
#include "core/progress.h"

// The search for corners. A corner is a knot of full multiplicity, at which the figure falls into pieces. Turning
// angles propose them. Each that is in doubt is tried against the round figure without it, and stays only if it
// saves more χ² than its price, or if no points show the bend being round. The prices were chosen on simulated
// scans of airfoils, blades and polygons.

namespace batten::measurement {
namespace {

// This many of a scan's points settle its order.
constexpr size_t first_look = 10'000;
// And this many the corners that are in doubt.
constexpr size_t trial_points = 3000;
// How many larger counts of knots a search tries in vain.
constexpr int search_patience = 2;
constexpr size_t most_pieces = 200;
constexpr double corner_price = 20;
constexpr double gap_in_spacings = 7;
constexpr int most_corner_trials = 6;
// In radians: a line and a curve that meet at less may be tangent.
constexpr double widest_unmeant_kink = radians(3);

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

// An anchor at an end, or within `near_end` of it, becomes that end.
void place_anchors(Figure& figure, PointSpan anchors, double near_end) {
    if (anchors.empty()) {
        return;
    }
    for (const PointFoot& point_foot : survey_of(figure, anchors, {}, 0, {}).feet) {
        const Point anchor = anchors[point_foot.point];
        bool is_placed = false;
        for (MeasuredPiece& piece : figure.pieces) {
            for (Observation& sample : piece.samples) {
                if (sample.position == anchor) {
                    sample.use = Use::anchor;
                    is_placed = true;
                }
            }
            for (size_t side = 0; piece.ends && side < 2; ++side) {
                PieceEnd& end = piece.ends->at(side);
                const bool is_own = &piece == &figure.pieces[point_foot.piece] &&
                                    (point_foot.t > 0.5) == (side == 1) && near_end > 0;
                if (anchor == (side == 0 ? piece.samples.front() : piece.samples.back()).position ||
                    (is_own && dot(anchor - end.position, end.outwards) > -near_end)) {
                    end = {anchor, end.outwards, true};
                }
            }
        }
        if (std::vector<Observation>& samples = figure.pieces[point_foot.piece].samples; !is_placed) {
            samples.insert(
                std::ranges::find_if(samples, [&](const Observation& sample) { return sample.t > point_foot.t; }),
                {anchor, 1, Use::anchor, std::nullopt, point_foot.t});
        }
    }
}

void choose_splines(Figure& figure, int tries, const JobControl& control) {
    for (MeasuredPiece& piece : figure.pieces) {
        piece = best_fit(std::move(piece), tries, control);
    }
}

// Of the pieces' own fits, which know better than a survey what a sparse table's noise is.
double fitted_noise(const Figure& figure) {
    std::vector<double> deviations;
    for (const MeasuredPiece& piece : figure.pieces) {
        deviations.insert(deviations.end(), piece.samples.size(), std::sqrt(piece.variance));
    }
    return median(deviations);
}

void join_tangents(Figure& figure, double noise) {
    const size_t count = figure.pieces.size();
    for (size_t i = 0; i < count && count > 1; ++i) {
        for (size_t side = 0; side < 2; ++side) {
            MeasuredPiece& piece = figure.pieces[i];
            const auto edge = as_straight_edge(figure.pieces[(i + (side == 0 ? count - 1 : 1)) % count], noise);
            const PieceEnd& end = piece.ends.value().at(side);
            if (edge && end.pinned && !as_straight_edge(piece, noise)) {
                const Point outwards = unit(edge->control.at(side) - edge->control.at(1 - side));
                if (std::abs(turn(end.outwards, outwards)) < widest_unmeant_kink) {
                    try_end_tangent(piece, side, outwards);
                }
            }
        }
    }
}

void finish(Figure& figure, double noise, const JobControl& control) {
    join_tangents(figure, noise);
    for (MeasuredPiece& piece : figure.pieces) {
        fair_piece(piece, control);
    }
    uncross_edge(figure, noise);
    for (MeasuredPiece& piece : figure.pieces) {
        settle_anchors(piece);
    }
}

// Means are taken anew along the curve as it now is, from the points within `reach` of its ends. Single points
// stay.
void resample(Figure& figure, PointSpan points, std::span<const Use> uses, double reach,
              const JobControl& control) {
    if (figure.pieces.front().samples.front().point) {
        for (MeasuredPiece& piece : figure.pieces) {
            for (Observation& sample : piece.samples) {
                sample.use = !uses.empty() && uses[sample.point.value()] == Use::trusted ? Use::trusted : Use::free;
            }
        }
        return;
    }
    const Survey survey = survey_of(figure, points, uses, reach, control);
    take_samples(figure, survey);
    for (MeasuredPiece& piece : figure.pieces) {
        blend_steps(piece, survey.noise);
    }
}

double length_of(const Figure& figure) {
    constexpr size_t steps = 1000;
    double length = 0;
    for (const MeasuredPiece& piece : figure.pieces) {
        const auto curve = piece.curve();
        for (size_t i = 0; i < steps; ++i) {
            length += norm(curve.at(ratio(2 * i + 1, 2 * steps)).jet.velocity) / steps;
        }
    }
    return length;
}

// Whether the curve goes much farther between two samples than the way across.
bool takes_detour(const MeasuredPiece& piece) {
    constexpr size_t steps = 8;
    const auto curve = piece.curve();
    std::vector<double> feet{0, 1};
    for (const Observation& sample : piece.samples) {
        feet.push_back(piece.periodic() ? sample.t - std::floor(sample.t) : sample.t);
    }
    std::ranges::sort(feet);
    for (size_t i = 1; i < feet.size(); ++i) {
        Points way;
        for (size_t step = 0; step <= steps; ++step) {
            way.push_back(curve.at(std::lerp(feet[i - 1], feet[i], ratio(step, steps))).jet.position);
        }
        if (arc_lengths(way).back() > 3 * distance(way.front(), way.back()) + 0.003) {
            return true;
        }
    }
    return false;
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

Figure with_paying_corners(const Skeleton& skeleton, PointSpan known, PointSpan all, const JobControl& quiet) {
    Points some;
    std::ranges::transform(some_of(all.size(), trial_points), std::back_inserter(some),
                           [&](size_t i) { return all[i]; });
    std::vector<Break> corners = corners_of(skeleton, known);
    Trial best = try_corners(skeleton, corners, some, quiet);
    int trials = 0;
    for (size_t i = corners.size(); i-- > 0;) {
        if (!corners[i].doubtful || ++trials > most_corner_trials) {
            continue;
        }
        const Point place =
            skeleton.clusters[(corners[i].first + corners[i].width / 2) % skeleton.clusters.size()].position;
        std::vector<Break> fewer = corners;
        fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(i));
        Trial round = try_corners(skeleton, fewer, some, quiet);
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
    best.survey = survey_of(best.figure, all, {}, 0, quiet);
    if (const std::optional<Point> gap = gap_with_kink(best)) {
        corners.push_back(break_at_gap(skeleton, *gap));
        Trial broken = try_corners(skeleton, corners, all, quiet);
        const double noise = std::min(best.survey.noise, broken.survey.noise);
        if (!ends_run_on(broken.figure, *gap) &&
            cost_around(broken, all, *gap, noise) < cost_around(best, all, *gap, noise)) {
            best = std::move(broken);
        }
    }
    return std::move(best.figure);
}

// Single points keep the feet that the fit found, which never stray to the other side of a thin edge.
void take_fitted_feet(Survey& survey, const Figure& figure) {
    std::vector<PointFoot>& feet = survey.feet;
    if (!figure.pieces.front().samples.front().point) {
        return;
    }
    std::ranges::sort(feet, {}, &PointFoot::point);
    for (size_t number = 0; number < figure.pieces.size(); ++number) {
        const MeasuredPiece& piece = figure.pieces[number];
        for (const Observation& sample : piece.samples) {
            if (sample.point && sample.weight == 1) {
                feet[*sample.point] = {sample.t, static_cast<float>(sample.offset), feet[*sample.point].point,
                                       static_cast<std::uint16_t>(number)};
            }
        }
        for (const IndexRange run : masked_runs(piece)) {
            for (size_t i = run.first; run.count() <= 2 && i <= run.last; ++i) {
                if (piece.samples[i].point && piece.samples[i].weight == 1 &&
                    square(piece.samples[i].offset) > square(4) * piece.variance) {
                    feet[*piece.samples[i].point].kind = PointClass::outlier;
                }
            }
        }
    }
    sort_feet(feet);
}

} // namespace

FittedFigure fit_figure(const Measurement& measurement, bool trusts_lone_points, const JobControl& control) {
    Points some;
    std::vector<size_t> sources;
    for (const size_t i : some_of(measurement.points.size(), first_look)) {
        if (measurement.uses.empty() || measurement.uses[i] != Use::masked) {
            some.push_back(measurement.points[i]);
            sources.push_back(i);
        }
    }
    Skeleton skeleton = skeleton_of(some, trusts_lone_points, control);
    skeleton.nose = measurement.nose;
    control.report(0.1);
    for (Cluster& cluster : skeleton.clusters) {
        cluster.point = sources[cluster.point];
    }
    const Points& points = measurement.points;
    const JobControl quiet = control.silent();
    Figure figure = with_paying_corners(skeleton, measurement.corners, some, quiet);
    resample(figure, points, measurement.uses, 0.01, stage_of(control, 0.3, 0.6));
    // Where noise hides the order of the points, it also hides where they end.
    const double blur = skeleton.of_means ? 3 : 0;
    place_anchors(figure, measurement.anchors, blur * fitted_noise(figure));
    choose_splines(figure, search_patience, quiet);
    if (join_ends(figure, fitted_noise(figure), blur / static_cast<double>(points.size()))) {
        choose_splines(figure, 1, quiet);
    }
    finish(figure, fitted_noise(figure), quiet);
    FittedFigure fitted{std::move(figure), {}, skeleton.as_given};
    fitted.survey = survey_of(fitted.figure, points, measurement.uses, 0, stage_of(control, 0.65, 0.95));
    take_fitted_feet(fitted.survey, fitted.figure);
    // A curve much longer than the way through its points has gone astray between them.
    if (!(length_of(fitted.figure) < 1.06 * skeleton.length() + 0.05) ||
        std::ranges::any_of(fitted.figure.pieces, takes_detour)) {
        throw Error(Code::scan_no_outline);
    }
    return fitted;
}

} // namespace batten::measurement
