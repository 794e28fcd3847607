#include "core/measurement/recovery.h"

#include "core/geometry/curvature.h"
#include "core/geometry/polyline.h"
#include "core/kernel/relaxations.h"
#include "core/measurement/figure/defect_search.h"
#include "core/measurement/figure/piece_fairing.h"
#include "core/numerics/statistics.h"
#include "core/progress.h"

namespace batten {
namespace {

// From the box of nearly all the points, so that a wild one does not set the scale.
Frame unit_frame(PointSpan points) {
    std::vector<double> xs;
    std::vector<double> ys;
    for (const size_t i : measurement::some_of(points.size(), 5000)) {
        xs.push_back(points[i].x);
        ys.push_back(points[i].y);
    }
    const Box box{{quantile(xs, 0.02), quantile(ys, 0.02)}, {quantile(xs, 0.98), quantile(ys, 0.98)}};
    if (!(box.diagonal() > 1e-9 * norm(box.centre()))) {
        throw Error(Code::scan_no_outline);
    }
    return {box.centre(), {box.diagonal(), 0}};
}

measurement::Measurement measurement_in(const Frame& frame, PointSpan points, const RecoveryOptions& options) {
    measurement::Measurement measurement{
        frame.to_local(points), std::vector<measurement::Use>(points.size()), {}, {}};
    const auto checked = [&](size_t i) {
        if (i >= points.size()) {
            throw Error(Code::no_such_point, i + 1, points.size());
        }
        return i;
    };
    for (const size_t i : options.set_aside) {
        measurement.uses[checked(i)] = measurement::Use::masked;
    }
    for (const size_t i : options.taken_back) {
        measurement.uses[checked(i)] = measurement::Use::trusted;
    }
    for (const auto& [i, position] : options.anchors) {
        measurement.uses[checked(i)] = measurement::Use::anchor;
        measurement.points[i] = measurement.anchors.emplace_back(frame.to_local(position));
    }
    for (const size_t i : options.corners) {
        measurement.corners.push_back(measurement.points[checked(i)]);
    }
    if (options.nose) {
        measurement.nose = frame.to_local(*options.nose);
    }
    const size_t usable =
        points.size() - static_cast<size_t>(std::ranges::count(measurement.uses, measurement::Use::masked));
    if (usable < fewest_recovered_points) {
        throw Error(Code::scan_too_few_points, usable, fewest_recovered_points);
    }
    return measurement;
}

void take_feet(Recovery& recovery, const measurement::FittedFigure& fitted, const Frame& frame, PointSpan points) {
    const std::vector<SpanCurve> curves = curves_of(recovery.curve);
    recovery.order.reserve(points.size());
    recovery.places.resize(points.size());
    std::vector<bool> is_kept(points.size());
    for (const measurement::PointFoot& point_foot : fitted.survey.feet) {
        recovery.order.push_back(point_foot.point);
        recovery.places[point_foot.point] = {point_foot.piece, point_foot.t};
        is_kept[point_foot.point] = point_foot.kind == measurement::PointClass::kept;
        if (point_foot.kind != measurement::PointClass::kept) {
            (point_foot.kind == measurement::PointClass::outlier ? recovery.outliers : recovery.base)
                .push_back(point_foot.point);
        }
    }
    recovery.feet.reserve(points.size());
    recovery.deviations.reserve(points.size());
    for (size_t i = 0; i < points.size(); ++i) {
        SplinePlace& place = recovery.places[i];
        const SpanCurve& curve = curves[place.piece];
        const Foot foot = curve.foot(points[i], place.t, interval_at(curve.breaks(), place.t), 1e-6);
        const double away = distance(points[i], foot.jet.position);
        place.t = recovery.curve.periodic ? std::clamp(foot.t, 0.0, 1.0) : foot.t;
        recovery.feet.push_back(foot.jet.position);
        recovery.deviations.push_back(
            std::copysign(away, -fitted.figure.turning * measurement::offset_from(foot.jet, points[i])));
        recovery.tolerance = std::max(recovery.tolerance, is_kept[i] ? away : 0.0);
    }
    recovery.tolerance = std::max(recovery.tolerance, measurement::least_noise * frame.axis.x);
    std::ranges::sort(recovery.outliers);
    std::ranges::sort(recovery.base);
}

double noise_of(const measurement::FittedFigure& fitted, const std::vector<Defect>& defects) {
    const std::vector<measurement::PointFoot>& feet = fitted.survey.feet;
    std::vector<bool> in_defect(feet.size());
    for (const Defect& defect : defects) {
        std::fill_n(in_defect.begin() + static_cast<std::ptrdiff_t>(defect.points.first), defect.points.count(),
                    defect.kind != DefectKind::gap);
    }
    double sum = 0;
    double count = 0;
    for (size_t i = 0; i < feet.size(); ++i) {
        if (feet[i].kind == measurement::PointClass::kept && !in_defect[i] &&
            std::abs(feet[i].offset) < 10 * fitted.survey.noise) {
            sum += square(feet[i].offset);
            count += 1;
        }
    }
    return std::sqrt(sum / std::max(count - fitted.figure.degrees_of_freedom(), 1.0));
}

// Whether an open curve ends on itself, far along from that end.
bool ends_in_a_loop(const Profile& outline, double size) {
    const PointSpan points = outline.points;
    const size_t margin = points.size() / 20;
    return distance(points.front(), points.back()) > 0.05 * size &&
           std::ranges::any_of(points.subspan(margin, points.size() - 2 * margin), [&](Point p) {
               return std::min(distance(p, points.front()), distance(p, points.back())) < 0.01 * size;
           });
}

// Two outlines come out as one that crosses itself, that goes round one and over a bridge to the other, or that
// goes there and back by two bridges.
bool joins_two_shapes(const Profile& outline, const std::vector<Defect>& defects, double size) {
    const Points& points = outline.points;
    if (const auto crossing = find_crossing(points);
        crossing && (distance(points[crossing->first], trailing_edge(points)) > 0.1 * size ||
                     std::ranges::count(defects, DefectKind::gap, &Defect::kind) > 0)) {
        return true;
    }
    for (const Defect& a : defects) {
        if (a.kind == DefectKind::gap && ends_in_a_loop(outline, size)) {
            return true;
        }
        for (const Defect& b : defects) {
            if (&a != &b && a.kind == DefectKind::gap && b.kind == DefectKind::gap &&
                distance(a.place, b.place) < std::min(a.length, b.length) / 4) {
                return true;
            }
        }
    }
    return false;
}

std::vector<size_t> unexplained_points(const Recovery& recovery, const RecoveryOptions& options, double size) {
    const double bound = std::max(12 * recovery.noise, 5e-4 * size);
    std::vector<bool> is_explained(recovery.order.size());
    for (const auto* named : {&recovery.outliers, &recovery.base, &options.taken_back}) {
        for (const size_t i : *named) {
            is_explained[i] = true;
        }
    }
    for (const Anchor& anchor : options.anchors) {
        is_explained[anchor.point] = true;
    }
    for (const Defect& defect : recovery.defects) {
        for (size_t place = defect.points.first; defect.kind != DefectKind::gap && place <= defect.points.last;
             ++place) {
            const size_t i = recovery.order[place];
            is_explained[i] = is_explained[i] || std::abs(recovery.deviations[i]) < 2 * defect.depth + bound;
        }
    }
    std::vector<size_t> far;
    for (size_t i = 0; i < is_explained.size(); ++i) {
        if (!is_explained[i] && std::abs(recovery.deviations[i]) > bound) {
            far.push_back(i);
        }
    }
    return far;
}

Recovery recover_with(PointSpan points, const RecoveryOptions& options, const kernel::Relaxation& relaxation,
                      const JobControl& control) {
    const Frame frame = unit_frame(points);
    const measurement::FittedFigure fitted =
        measurement::fit_figure(measurement_in(frame, points, options), relaxation.trusts_lone_points, control);
    Recovery recovery;
    recovery.defects = measurement::defects_of(fitted);
    const double noise = noise_of(fitted, recovery.defects);
    for (const measurement::MeasuredPiece& piece : fitted.figure.pieces) {
        recovery.curve.pieces.push_back(measurement::as_straight_edge(piece, noise).value_or(piece.spline));
    }
    recovery.curve.periodic = fitted.figure.pieces.front().periodic();
    recovery.curve = recovery.curve.mapped([&](Point p) { return frame.to_world(p); });
    for (Defect& defect : recovery.defects) {
        defect.place = frame.to_world(defect.place);
        defect.depth *= frame.axis.x;
        defect.length *= frame.axis.x;
    }
    recovery.noise = noise * frame.axis.x;
    recovery.reordered = !fitted.as_given;
    take_feet(recovery, fitted, frame, points);
    for (const auto& [i, position] : options.anchors) {
        const double away = distance(points[i], position);
        recovery.feet[i] = position;
        recovery.deviations[i] = std::copysign(away, recovery.deviations[i]);
        recovery.tolerance = std::max(recovery.tolerance, away);
    }
    const Profile outline = sampled_profile(recovery.curve, 400 + 2 * recovery.curve.pieces.size());
    if (!(noise < 0.02) || recovery.outliers.size() > options.set_aside.size() + points.size() / 4 ||
        (recovery.reordered && joins_two_shapes(outline, recovery.defects, frame.axis.x))) {
        throw Error(Code::scan_no_outline);
    }
    // One point that the user took back lifts the mean of its neighbours, but is no bump.
    std::erase_if(recovery.defects, [&](const Defect& defect) {
        const auto is_spike = [&](size_t i) {
            return std::ranges::count(options.taken_back, i) > 0 &&
                   std::abs(recovery.deviations[i]) > 2 * defect.depth;
        };
        return defect.kind != DefectKind::gap &&
               std::ranges::any_of(std::span(recovery.order).subspan(defect.points.first, defect.points.count()),
                                   is_spike);
    });
    recovery.kind = outline.kind;
    recovery.unexplained = unexplained_points(recovery, options, frame.axis.x);
    return recovery;
}

// Outliers stand alone. Where they follow one another, or kept points are far off, a stretch may have been lost.
bool may_have_lost_points(const Recovery& recovery, const RecoveryOptions& options) {
    const auto is_outlier = [&](size_t i) {
        return std::ranges::binary_search(recovery.outliers, i) &&
               !std::ranges::binary_search(options.set_aside, i);
    };
    // Chance puts two side by side among the many outliers of a large scan.
    const int run = recovery.outliers.size() > 200 ? 5 : 2;
    return !recovery.unexplained.empty() ||
           !std::ranges::search_n(recovery.order, run, true, {}, is_outlier).empty();
}

// A curve that reaches more of the points is better, unless it has bought them with corners or waves, as it would
// by following a clamp.
bool explains_more(const Recovery& one, const Recovery& other) {
    const auto missed = [](const Recovery& recovery) {
        return recovery.outliers.size() + recovery.unexplained.size();
    };
    const auto features = [](const Recovery& recovery) {
        const size_t pieces = recovery.curve.pieces.size();
        return pieces + measure_fairness(sampled_profile(recovery.curve, 400 + 2 * pieces)).inflections;
    };
    return missed(one) < missed(other) && one.noise < 1.3 * other.noise && features(one) <= features(other);
}

Recovery recover_surface(PointSpan points, const RecoveryOptions& options, const JobControl& control) {
    std::optional<Recovery> best;
    for (const kernel::Relaxation& relaxation : kernel::recovery_relaxations) {
        const bool is_first = &relaxation == kernel::recovery_relaxations.data();
        try {
            Recovery found =
                recover_with(points, options, relaxation, is_first ? stage_of(control, 0, 0.9) : control.silent());
            // After a refusal only a flawless curve will do, since a gap may be the way to a second outline.
            if (best ? explains_more(found, *best)
                     : is_first || (found.unexplained.empty() && found.defects.empty())) {
                best = std::move(found);
            }
        } catch (const Error& error) {
            if (error.code() != Code::scan_no_outline) {
                throw;
            }
        }
        if (best && !may_have_lost_points(*best, options)) {
            break;
        }
    }
    if (!best) {
        throw Error(Code::scan_no_outline);
    }
    control.report(1);
    return std::move(*best);
}

} // namespace

Recovery recover(PointSpan points, const RecoveryOptions& options, const JobControl& control) {
    if (points.size() < fewest_recovered_points) {
        throw Error(Code::scan_too_few_points, points.size(), fewest_recovered_points);
    }
    if (points.size() > most_points) {
        throw Error(Code::too_many_points, most_points);
    }
    if (const auto bad = std::ranges::find_if_not(points, [](Point p) { return norm(p) < largest_coordinate; });
        bad != points.end()) {
        throw Error(Code::point_not_finite, static_cast<size_t>(bad - points.begin()) + 1);
    }
    if (options.probe_radius == 0) {
        return recover_surface(points, options, control);
    }
    return recover_surface(contact_points(points, options, stage_of(control, 0, 0.5)), options,
                           stage_of(control, 0.5, 1));
}

} // namespace batten
