#include "core/measurement/figure/figure_fit.h"

#include "core/diagnostic.h"
#include "core/geometry/polyline.h"
#include "core/measurement/figure/corner_search.h"
#include "core/measurement/figure/masks.h"
#include "core/measurement/figure/piece_choice.h"
#include "core/measurement/figure/piece_fairing.h"
#include "core/measurement/figure/piece_fit.h"
#include "core/measurement/figure/sampling.h"
#include "core/numerics/statistics.h"
#include "core/progress.h"

namespace batten::measurement {
namespace {

// This many of a scan's points settle its order.
constexpr size_t first_look = 10'000;
// In radians: a line and a curve that meet at less may be tangent.
constexpr double widest_unmeant_kink = radians(3);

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
