#include "core/measurement/recovery.h"

#include "core/geometry/curvature.h"
#include "core/geometry/polyline.h"
#include "core/measurement/defect_search.h"
#include "core/measurement/piece.h"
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
        frame.to_local(points), std::vector<measurement::Standing>(points.size()), {}, {}};
    const auto checked = [&](size_t i) {
        if (i >= points.size()) {
            throw Error(Code::no_such_point, i + 1, points.size());
        }
        return i;
    };
    for (const size_t i : options.set_aside) {
        measurement.standings[checked(i)] = measurement::Standing::masked;
    }
    for (const size_t i : options.taken_back) {
        measurement.standings[checked(i)] = measurement::Standing::trusted;
    }
    for (const auto& [i, position] : options.anchors) {
        measurement.standings[checked(i)] = measurement::Standing::anchor;
        measurement.points[i] = measurement.anchors.emplace_back(frame.to_local(position));
    }
    for (const size_t i : options.corners) {
        measurement.corners.push_back(measurement.points[checked(i)]);
    }
    const size_t usable = points.size() - static_cast<size_t>(std::ranges::count(measurement.standings,
                                                                                 measurement::Standing::masked));
    if (usable < fewest_recovered_points) {
        throw Error(Code::scan_too_few_points, usable, fewest_recovered_points);
    }
    return measurement;
}

// A piece is a straight edge if its chord explains the samples about as well.
BSpline simplest_form(const measurement::Piece& piece, double noise) {
    constexpr double chance = 20;
    const Point from = piece.spline.control.front();
    const Point to = piece.spline.control.back();
    double misfit = 0;
    for (const measurement::Sample& sample : piece.samples) {
        const double weight = sample.standing == measurement::Standing::anchor ? 1e12
                              : sample.counts()                                ? sample.weight
                                                                               : 0.0;
        misfit += weight * square(cross(unit(to - from), sample.position - from));
    }
    const bool is_straight = piece.ends && from != to &&
                             misfit < piece.misfit() + chance * square(std::max(noise, measurement::least_noise));
    return is_straight ? BSpline{1, {0, 0, 1, 1}, {from, to}, {}} : piece.spline;
}

void take_feet(Recovery& recovery, const measurement::FittedFigure& fitted, const Frame& frame, PointSpan points) {
    const std::vector<SpanCurve> curves = measurement::curves_of(recovery.curve);
    recovery.order.reserve(points.size());
    recovery.places.resize(points.size());
    std::vector<bool> is_kept(points.size());
    for (const measurement::Hit& hit : fitted.survey.hits) {
        recovery.order.push_back(hit.point);
        recovery.places[hit.point] = {hit.piece, hit.t};
        is_kept[hit.point] = hit.role == measurement::Role::kept;
        if (hit.role != measurement::Role::kept) {
            (hit.role == measurement::Role::outlier ? recovery.outliers : recovery.base).push_back(hit.point);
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
    const std::vector<measurement::Hit>& hits = fitted.survey.hits;
    std::vector<bool> in_defect(hits.size());
    for (const Defect& defect : defects) {
        std::fill_n(in_defect.begin() + static_cast<std::ptrdiff_t>(defect.points.first), defect.points.count(),
                    defect.kind != DefectKind::gap);
    }
    double sum = 0;
    double count = 0;
    for (size_t i = 0; i < hits.size(); ++i) {
        if (hits[i].role == measurement::Role::kept && !in_defect[i] &&
            std::abs(hits[i].offset) < 10 * fitted.survey.noise) {
            sum += square(hits[i].offset);
            count += 1;
        }
    }
    return std::sqrt(sum / std::max(count - fitted.figure.freedom(), 1.0));
}

// Two outlines come out as one that crosses itself, or that goes over to the other and back by two bridges.
bool joins_two_shapes(const Profile& outline, const std::vector<Defect>& defects, double size) {
    const Points& points = outline.points;
    if (const auto crossing = find_crossing(points);
        crossing && (distance(points[crossing->first], trailing_edge(points)) > 0.1 * size ||
                     std::ranges::count(defects, DefectKind::gap, &Defect::kind) > 0)) {
        return true;
    }
    for (const Defect& a : defects) {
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

Recovery recover_with(PointSpan points, const RecoveryOptions& options, measurement::LonePoints lone,
                      const JobControl& control) {
    const Frame frame = unit_frame(points);
    const measurement::FittedFigure fitted =
        measurement::fit_figure(measurement_in(frame, points, options), lone, control);
    Recovery recovery;
    recovery.defects = measurement::defects_of(fitted);
    const double noise = noise_of(fitted, recovery.defects);
    for (const measurement::Piece& piece : fitted.figure.pieces) {
        recovery.curve.pieces.push_back(simplest_form(piece, noise));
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

// Lone points are first taken for outliers, and then, if that went badly, for a stretch that was measured sparsely.
Recovery recover_surface(PointSpan points, const RecoveryOptions& options, const JobControl& control) {
    using measurement::LonePoints;
    std::optional<Recovery> wary;
    try {
        wary = recover_with(points, options, LonePoints::doubted, stage_of(control, 0, 0.9));
    } catch (const Error& error) {
        if (error.causes().front().code != Code::scan_no_outline) {
            throw;
        }
    }
    if (!wary || may_have_lost_points(*wary, options)) {
        try {
            Recovery trusting = recover_with(points, options, LonePoints::trusted, stage_of(control, 0.9, 1));
            // After a refusal only a flawless curve will do, since a gap may be the way to a second outline.
            if (wary ? explains_more(trusting, *wary) : trusting.unexplained.empty() && trusting.defects.empty()) {
                wary = std::move(trusting);
            }
        } catch (const Error&) {
            // The first result stands, or the first refusal.
            control.throw_if_stopped();
        }
    }
    if (!wary) {
        throw Error(Code::scan_no_outline);
    }
    control.report(1);
    return std::move(*wary);
}

} // namespace

// The ball's centres lie on a curve parallel to the surface, which so has the same normals.
Points contact_points(PointSpan centres, const RecoveryOptions& options, const JobControl& control) {
    const Recovery path =
        recover(centres, {0, {}, options.corners, options.set_aside, options.taken_back}, control);
    const double turning = convex_side(sampled_profile(path.curve, 200 + 2 * path.curve.pieces.size()));
    const std::vector<SpanCurve> curves = measurement::curves_of(path.curve);
    const double radius = turning * options.probe_radius;
    // Where the ball is larger than a bend of its path, the contacts run backwards.
    Points contacts(centres.size());
    bool is_too_large = false;
    const double slack = 0.4 * std::abs(radius) + 5 * path.noise;
    double setback = 0;
    std::optional<std::pair<size_t, Point>> before;
    for (const size_t i : path.order) {
        const auto [piece, t] = path.places[i];
        const Point tangent = unit(curves[piece].at(t).jet.velocity);
        contacts[i] = centres[i] + radius * left_of(tangent);
        const Point on_surface = path.feet[i] + radius * left_of(tangent);
        setback = before && before->first == piece
                      ? std::max(setback - dot(on_surface - before->second, tangent), 0.0)
                      : 0.0;
        is_too_large = is_too_large || setback > slack;
        before = {piece, on_surface};
    }
    // The sides of an edge must not change places.
    const Jet first = curves.front().at(0).jet;
    const Jet last = curves.back().at(1).jet;
    if (path.kind == ProfileKind::airfoil && dot(unit(first.velocity), unit(last.velocity)) < -0.5) {
        const Point across =
            last.position - first.position + radius * left_of(unit(last.velocity) - unit(first.velocity));
        is_too_large =
            is_too_large || turning * cross(unit(unit(first.velocity) - unit(last.velocity)), across) < -slack;
    }
    // Round the edge, the ball rolled over its corners.
    const Point from = last.position + radius * left_of(unit(last.velocity));
    const Point to = first.position + radius * left_of(unit(first.velocity));
    for (const size_t i : path.base) {
        contacts[i] =
            centres[i] + std::abs(radius) * unit(mix(from, to, foot_on_segment(centres[i], from, to)) - centres[i]);
    }
    if (is_too_large) {
        throw Error(Code::scan_probe_too_large, length_text(std::abs(options.probe_radius), options.unit));
    }
    return contacts;
}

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

Profile sampled_profile(const LeanSpline& curve, size_t count, Unit unit) {
    constexpr size_t steps = 2000;
    if (count < curve.pieces.size() + 1) {
        throw Error(Code::too_few_points, count, curve.pieces.size() + 1);
    }
    // Even steps in the integral of the cube root of the curvature, with a floor, are even along a parabola's base.
    const double size = bounding_box(curve.control_points()).diagonal();
    std::vector<std::vector<double>> paces;
    double total = 0;
    for (const BSpline& piece : curve.pieces) {
        const SpanCurve spans(piece, curve.periodic);
        std::vector<double>& pace = paces.emplace_back(1, 0.0);
        for (size_t i = 0; i < steps; ++i) {
            const Jet jet = spans.at(std::lerp(piece.start(), piece.end(), ratio(2 * i + 1, 2 * steps))).jet;
            pace.push_back(pace.back() + norm(jet.velocity) * (piece.end() - piece.start()) *
                                             std::pow(4 + square(size * jet.curvature()), 1.0 / 6));
        }
        total += pace.back();
    }
    Profile profile{{}, {curve.pieces.front().at(curve.pieces.front().start())}, unit, {}, {}, curve.periodic};
    size_t spare = count - 1 - curve.pieces.size();
    for (size_t number = 0; number < curve.pieces.size(); ++number) {
        const BSpline& piece = curve.pieces[number];
        const std::vector<double>& pace = paces[number];
        const bool is_last = number + 1 == curve.pieces.size();
        const size_t inner =
            is_last ? spare
                    : std::min(spare, static_cast<size_t>(static_cast<double>(spare) * pace.back() / total));
        spare -= inner;
        total -= pace.back();
        for (size_t i = 1; i <= inner; ++i) {
            const double wanted = pace.back() * ratio(i, inner + 1);
            const size_t step = interval_at(pace, wanted);
            const double share =
                (static_cast<double>(step) + (wanted - pace[step]) / (pace[step + 1] - pace[step])) / steps;
            profile.points.push_back(piece.at(std::lerp(piece.start(), piece.end(), share)));
        }
        profile.points.push_back(curve.periodic ? profile.points.front() : piece.control.back());
        if (!is_last) {
            profile.corners.push_back(profile.points.size() - 1);
        }
    }
    profile.kind = evident_kind(profile.points);
    return profile;
}

} // namespace batten
