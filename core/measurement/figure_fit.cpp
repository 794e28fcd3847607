#include "core/measurement/figure_fit.h"

#include "core/diagnostic.h"
#include "core/geometry/polyline.h"
#include "core/measurement/corners.h"
#include "core/measurement/piece_choice.h"
#include "core/measurement/piece_fairing.h"
#include "core/measurement/piece_fit.h"
#include "core/measurement/sampling.h"
#include "core/measurement/steps.h"
#include "core/numerics/statistics.h"
#include "core/progress.h"

namespace batten::measurement {
namespace {

// This many of a scan's points settle its order and its corners.
constexpr size_t first_look = 10'000;
constexpr size_t most_pieces = 200;

// Without an order of their own, an outline starts along its upper side and an open curve at its left end.
Figure figure_along(const Skeleton& skeleton, const std::vector<Corner>& corners) {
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
        for (std::vector<Knot>& stretch : stretches) {
            std::reverse(stretch.begin() + (periodic ? 1 : 0), stretch.end());
        }
    }
    return rough_figure(stretches, skeleton.closed, periodic);
}

// An anchor at an end, or within `near_end` of it, becomes that end.
void place_anchors(Figure& figure, PointSpan anchors, double near_end) {
    if (anchors.empty()) {
        return;
    }
    for (const Hit& hit : survey_of(figure, anchors, {}, 0, {}).hits) {
        const Point anchor = anchors[hit.point];
        bool is_placed = false;
        for (Piece& piece : figure.pieces) {
            for (Sample& sample : piece.samples) {
                if (sample.position == anchor) {
                    sample.standing = Standing::anchor;
                    is_placed = true;
                }
            }
            for (size_t side = 0; piece.ends && side < 2; ++side) {
                PieceEnd& end = piece.ends->at(side);
                const bool is_own =
                    &piece == &figure.pieces[hit.piece] && (hit.t > 0.5) == (side == 1) && near_end > 0;
                if (anchor == (side == 0 ? piece.samples.front() : piece.samples.back()).position ||
                    (is_own && dot(anchor - end.position, end.outwards) > -near_end)) {
                    end = {anchor, end.outwards, true};
                }
            }
        }
        if (std::vector<Sample>& samples = figure.pieces[hit.piece].samples; !is_placed) {
            samples.insert(std::ranges::find_if(samples, [&](const Sample& sample) { return sample.t > hit.t; }),
                           {anchor, 1, Standing::anchor, std::numeric_limits<size_t>::max(), hit.t});
        }
    }
}

void choose_splines(Figure& figure, double point_noise, const JobControl& control) {
    for (Piece& piece : figure.pieces) {
        piece = best_fit(std::move(piece), point_noise, control);
    }
}

void finish(Figure& figure, double noise, const JobControl& control) {
    for (Piece& piece : figure.pieces) {
        fair_piece(piece, control);
    }
    uncross_edge(figure, noise);
    for (Piece& piece : figure.pieces) {
        settle_anchors(piece);
    }
}

void refit(Figure& figure, const Survey& survey, PointSpan anchors, const JobControl& control) {
    take_samples(figure, survey);
    for (Piece& piece : figure.pieces) {
        blend_steps(piece, survey.noise);
    }
    place_anchors(figure, anchors, 3 * survey.noise);
    choose_splines(figure, survey.noise, control);
}

double length_of(const Figure& figure) {
    constexpr size_t steps = 1000;
    double length = 0;
    for (const Piece& piece : figure.pieces) {
        const auto curve = piece.curve();
        for (size_t i = 0; i < steps; ++i) {
            length += norm(curve.at(ratio(2 * i + 1, 2 * steps)).jet.velocity) / steps;
        }
    }
    return length;
}

// Whether the curve goes much farther between two samples than the way across.
bool takes_detour(const Piece& piece) {
    constexpr size_t steps = 8;
    const auto curve = piece.curve();
    std::vector<double> feet{0, 1};
    for (const Sample& sample : piece.samples) {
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

Trial try_corners(const Skeleton& skeleton, const std::vector<Corner>& corners, PointSpan points,
                  const JobControl& control) {
    Figure figure = figure_along(skeleton, corners);
    refit(figure, survey_of(figure, points, {}, 0.04, control), {}, control);
    refit(figure, survey_of(figure, points, {}, 0.01, control), {}, control);
    Survey survey = survey_of(figure, points, {}, 0, control);
    return {std::move(figure), std::move(survey)};
}

// χ² of the points around a place, each counting for no more than an outlier, and the price of the unknowns.
double cost_around(const Trial& trial, PointSpan points, Point place, double noise) {
    double cost = 2.6 * trial.figure.freedom();
    for (const Hit& hit : trial.survey.hits) {
        if (distance(points[hit.point], place) < 0.1) {
            cost += hit.role == Role::outlier ? 25.0 : std::min(square(hit.offset / noise), 25.0);
        }
    }
    return cost;
}

// A bend is round only if points show it turning, with one peak of curvature that their noise does not hide.
bool is_seen_round(const Trial& trial, Point place, const Corner& corner) {
    const double spacing = length_of(trial.figure) / static_cast<double>(trial.survey.hits.size());
    double peak = 0;
    double variation = 0;
    for (size_t number = 0; number < trial.figure.pieces.size(); ++number) {
        const auto curve = trial.figure.pieces[number].curve();
        std::vector<Jet> jets;
        for (const Hit& hit : trial.survey.hits) {
            if (hit.piece == number && hit.role == Role::kept) {
                jets.push_back(curve.at(hit.t).jet);
            }
        }
        for (size_t i = trial.figure.pieces[number].periodic() ? 0 : 1; i < jets.size(); ++i) {
            const Jet& before = jets[i > 0 ? i - 1 : jets.size() - 1];
            if (distance(jets[i].position, place) > 0.1) {
                continue;
            }
            const bool is_gap = distance(before.position, jets[i].position) > 7 * spacing;
            if (std::abs(turn(before.velocity, jets[i].velocity)) > (is_gap ? 0.15 : 1.2)) {
                return false;
            }
            peak = std::max(peak, std::abs(jets[i].curvature()));
            variation += std::abs(std::asinh(jets[i].curvature()) - std::asinh(before.curvature()));
        }
    }
    // Between straight flanks, it takes a wider bend to be believed.
    const double tightest = corner.turn < edge_turn && corner.sharpness > 16 ? 0.08 : 0.3;
    return peak * trial.survey.noise < tightest && variation < 2 * std::asinh(peak) + 8;
}

// Whether two ends near a place have curled round to meet, so that the fit itself shows no corner there.
bool ends_run_on(const Figure& figure, Point place) {
    std::vector<PieceEnd> ends;
    for (const Piece& piece : figure.pieces) {
        for (size_t side = 0; piece.ends && side < 2; ++side) {
            if (const PieceEnd end = end_at(piece, side, static_cast<double>(side));
                distance(end.position, place) < 0.05) {
                ends.push_back(end);
            }
        }
    }
    return ends.size() == 2 && std::abs(turn(ends[0].outwards, -ends[1].outwards)) < least_corner_turn;
}

FittedFigure fit_scan(const Measurement& measurement, const Skeleton& skeleton, PointSpan some,
                      const JobControl& control) {
    constexpr double corner_price = 20;
    constexpr int most_trials = 6;
    const JobControl quiet = control.silent();
    std::vector<Corner> corners = corners_of(skeleton, measurement.corners);
    Trial best = try_corners(skeleton, corners, some, quiet);
    control.report(0.2);
    int trials = 0;
    for (size_t i = corners.size(); i-- > 0;) {
        if (!corners[i].doubtful || ++trials > most_trials) {
            continue;
        }
        const Point place =
            skeleton.knots[(corners[i].first + corners[i].width / 2) % skeleton.knots.size()].position;
        std::vector<Corner> fewer = corners;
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
    Figure& figure = best.figure;
    const Points& points = measurement.points;
    Survey survey = survey_of(figure, points, measurement.standings, 0.01, stage_of(control, 0.3, 0.6));
    refit(figure, survey, measurement.anchors, quiet);
    if (join_ends(figure, survey.noise, 3 / static_cast<double>(points.size()))) {
        choose_splines(figure, survey.noise, quiet);
    }
    finish(figure, survey.noise, quiet);
    survey = {};
    survey = survey_of(figure, points, measurement.standings, 0, stage_of(control, 0.65, 0.95));
    return {std::move(figure), std::move(survey), true, skeleton.as_given};
}

// Single points keep the feet that the fit found, which never stray to the other side of a thin edge.
void take_fitted_feet(Survey& survey, const Figure& figure) {
    std::vector<Hit>& hits = survey.hits;
    std::ranges::sort(hits, {}, &Hit::point);
    for (size_t number = 0; number < figure.pieces.size(); ++number) {
        const Piece& piece = figure.pieces[number];
        for (const Sample& sample : piece.samples) {
            if (sample.point < hits.size() && sample.weight == 1) {
                hits[sample.point] = {sample.t, static_cast<float>(sample.offset), hits[sample.point].point,
                                      static_cast<std::uint16_t>(number)};
            }
        }
        for (const IndexRange run : masked_runs(piece)) {
            for (size_t i = run.first; run.count() <= 2 && i <= run.last; ++i) {
                if (piece.samples[i].weight == 1 && square(piece.samples[i].offset) > square(4) * piece.variance) {
                    hits[piece.samples[i].point].role = Role::outlier;
                }
            }
        }
    }
    sort_hits(hits);
}

FittedFigure fit_probed(const Measurement& measurement, const Skeleton& skeleton, const JobControl& control) {
    Figure figure = figure_along(skeleton, corners_of(skeleton, measurement.corners));
    for (Piece& piece : figure.pieces) {
        for (Sample& sample : piece.samples) {
            const bool is_trusted =
                !measurement.standings.empty() && measurement.standings[sample.point] == Standing::trusted;
            sample.standing = is_trusted ? Standing::trusted : Standing::free;
        }
    }
    place_anchors(figure, measurement.anchors, 0);
    choose_splines(figure, 0, control);
    control.report(0.5);
    std::vector<double> deviations;
    for (Piece& piece : figure.pieces) {
        deviations.insert(deviations.end(), piece.samples.size(), std::sqrt(piece.variance));
    }
    join_ends(figure, median(deviations), 0);
    choose_splines(figure, 0, control);
    finish(figure, median(deviations), control);
    Survey survey = survey_of(figure, measurement.points, measurement.standings, 0, control.silent());
    take_fitted_feet(survey, figure);
    return {std::move(figure), std::move(survey), false, skeleton.as_given};
}

} // namespace

FittedFigure fit_figure(const Measurement& measurement, LonePoints lone, const JobControl& control) {
    Points some;
    std::vector<size_t> sources;
    for (const size_t i : some_of(measurement.points.size(), first_look)) {
        if (measurement.standings.empty() || measurement.standings[i] != Standing::masked) {
            some.push_back(measurement.points[i]);
            sources.push_back(i);
        }
    }
    Skeleton skeleton = skeleton_of(some, lone, control);
    control.report(0.1);
    for (Knot& knot : skeleton.knots) {
        knot.point = sources[knot.point];
    }
    FittedFigure fitted = skeleton.of_scan ? fit_scan(measurement, skeleton, some, control)
                                           : fit_probed(measurement, skeleton, control);
    // A curve much longer than the way through its points has gone astray between them.
    if (!(length_of(fitted.figure) < 1.06 * skeleton.length() + 0.05) ||
        std::ranges::any_of(fitted.figure.pieces, takes_detour)) {
        throw Error(Code::scan_no_outline);
    }
    return fitted;
}

} // namespace batten::measurement
