#include "core/fitting/assessment.h"

#include "core/diagnostic.h"
#include "core/fitting/projection.h"
#include "core/geometry/curvature.h"
#include "core/geometry/polyline.h"

namespace batten {
namespace {

using fitting::Projection;

// In chords: what rounding may leave between a curve and its anchors.
constexpr double anchor_rounding = 1e-9;
// In chords: the peak of curvature is this near the nose, and no fault in a monotone side.
constexpr double peak_reach = 0.03;
// Curvature × chord: how far a demanded sign or straightness may be missed.
constexpr double demand_slack = dead_band / 4;

// Where the curve passes straight above or below `p`, near its foot.
std::optional<Foot> vertical_foot(const SpanCurve& curve, Foot foot, Point p, Point up, double accuracy) {
    for (int iteration = 0; iteration < 12; ++iteration) {
        const double aside = cross(up, foot.jet.position - p);
        const double step = aside / cross(up, foot.jet.velocity);
        if (std::abs(aside) <= accuracy) {
            return foot;
        }
        if (!std::isfinite(step)) {
            break;
        }
        foot = curve.at(foot.t - step, foot.span);
    }
    return std::nullopt;
}

void measure_points(const Projection& projection, const Promises& promises, SplineAssessment& result) {
    const Points& points = promises.profile.points;
    const double rounding = anchor_rounding * promises.axes.chord + 1e-14 * norm(points.front());
    const auto limit_of = [&](size_t i) {
        return promises.band[i].anchored ? rounding : std::max(promises.band[i].limit, rounding);
    };
    double sum = 0;
    projection.project(
        points, promises.profile.periodic, limit_of, [&](size_t i, const Projection::Nearest& nearest) {
            const Leeway& leeway = promises.band[i];
            std::optional<Foot> found = nearest.foot;
            if (leeway.vertical && !leeway.anchored && nearest.distance > rounding) {
                found = vertical_foot(projection.curve(nearest.piece), nearest.foot, points[i], promises.up,
                                      rounding / 100);
            }
            const Foot& foot = found ? *found : nearest.foot;
            const Point move = foot.jet.position - points[i];
            const double deviation = norm(move);
            result.feet.push_back(leeway.anchored && deviation <= rounding ? points[i] : foot.jet.position);
            result.places.push_back({nearest.piece, foot.t});
            result.deviations.push_back(sign_of(promises.axes.convex_side * cross(move, foot.jet.velocity)) *
                                        deviation);
            result.max_deviation = std::max(result.max_deviation, deviation);
            sum += square(deviation);
            if (!found || !within(deviation, limit_of(i))) {
                (leeway.anchored ? result.off_anchor : result.outside).push_back(i);
            }
        });
    result.rms_deviation = std::sqrt(sum / static_cast<double>(points.size()));
}

// For each sample, the points whose feet lie before and after it.
std::vector<IndexRange> points_around(const SplineAssessment& result) {
    const auto key = [](SplinePlace place) { return std::pair(place.piece, place.t); };
    const size_t count = result.places.size();
    const auto start =
        static_cast<size_t>(std::ranges::min_element(result.places, {}, key) - result.places.begin());
    std::vector<IndexRange> around;
    size_t passed = 0;
    for (const SplineSample& sample : result.samples) {
        while (passed + 2 < count + (start > 0 ? 1 : 0) &&
               key(result.places[(start + passed + 1) % count]) <= key(sample.place)) {
            ++passed;
        }
        around.push_back({(start + passed) % count, (start + passed + 1) % count});
    }
    return around;
}

void check_demanded_shapes(const Promises& promises, std::span<const double> k, SplineAssessment& result) {
    const std::vector<IndexRange> around = points_around(result);
    const auto fail = [&](Shape shape, size_t sample) {
        std::vector<size_t>& points = result.unmet.at(static_cast<size_t>(shape));
        points.insert(points.end(), {around[sample].first, around[sample].last});
    };
    std::vector<size_t> monotone;
    for (size_t i = 0; i < k.size(); ++i) {
        const PointDemand& before = promises.demands[around[i].first];
        const PointDemand& after = promises.demands[around[i].last];
        const auto sign = before.sign == after.sign ? before.sign : std::nullopt;
        if (sign &&
            ((sign != Shape::concave && k[i] < -demand_slack) || (sign != Shape::convex && k[i] > demand_slack))) {
            fail(*sign, i);
        }
        if (before.monotone && after.monotone &&
            (i == 0 || result.samples[i - 1].place.piece == result.samples[i].place.piece)) {
            monotone.push_back(i);
        }
    }
    bool peak_allowed = promises.profile.is_airfoil();
    const Point nose = promises.profile.points[promises.axes.nose];
    for (const IndexRange run : runs_of(monotone)) {
        for (const size_t offset : find_extrema(k.subspan(run.first, run.count()))) {
            const size_t i = run.first + offset;
            if (peak_allowed && k[i] >= k[i - 1] &&
                distance(result.samples[i].position, nose) < peak_reach * promises.axes.chord) {
                peak_allowed = false;
            } else {
                fail(Shape::monotone, i);
            }
        }
    }
    for (std::vector<size_t>& points : result.unmet) {
        std::ranges::sort(points);
        points.erase(std::unique(points.begin(), points.end()), points.end());
    }
}

void count_spline_waves(const LeanSpline& spline, std::span<const double> k, double chord,
                        SplineAssessment& result) {
    std::vector<std::vector<double>> stretches(spline.pieces.size());
    for (size_t i = 0; i < k.size(); ++i) {
        stretches[result.samples[i].place.piece].push_back(k[i]);
    }
    const Fairness waves = count_waves(std::move(stretches), spline.periodic);
    result.inflections = waves.inflections;
    result.extrema = waves.extrema;
    for (const BSpline& piece : spline.pieces) {
        result.polygon_inflections += find_inflections(inner_curvatures(piece.control), dead_band / chord).size();
    }
}

void check_crossing(SplineAssessment& result) {
    Points outline;
    for (const SplineSample& sample : result.samples) {
        outline.push_back(sample.position);
    }
    // Rounding must not make ends or corners that meet overlap.
    const double gap = anchor_rounding * bounding_box(outline).diagonal();
    for (size_t i = 1; i < outline.size(); ++i) {
        const size_t other = i + 1 == outline.size() ? 0 : i - 1;
        outline[i] = distance(outline[i], outline[other]) < gap ? outline[other] : outline[i];
    }
    if (const auto crossing = find_crossing(outline)) {
        const std::vector<IndexRange> around = points_around(result);
        const auto [first, last] = std::minmax(around[crossing->first].first, around[crossing->last].first);
        result.crossing = IndexRange{first, last};
    }
}

// Samples are partners if the knots are symmetric; otherwise their images must at least lie on the curve.
bool is_symmetric(const LeanSpline& spline, const Projection& projection, const Promises& promises) {
    const Frame axis = symmetry_axis(promises.profile.points);
    const double rounding = 100 * symmetry_rounding * promises.axes.chord;
    const std::vector<SplineSample>& samples = projection.samples();
    const size_t stride = samples.size() / (3 * control_point_count(spline.pieces)) + 1;
    for (size_t i = 0; i < samples.size(); i += stride) {
        const Point image = axis.reflected(samples[i].position);
        if (distance(image, samples[samples.size() - 1 - i].position) > rounding &&
            projection.nearest(image).distance > rounding) {
            return false;
        }
    }
    return true;
}

} // namespace

Promises make_promises(const Profile& measured, PointSpan working, const FairingSettings& settings) {
    validate(measured);
    if (working.size() != measured.points.size()) {
        throw Error(Code::point_counts_differ, working.size(), measured.points.size());
    }
    validate(settings, working.size());
    Promises promises{{}, make_band(measured, settings), {}, axes_of(measured)};
    promises.profile = measured.with_points(measured_with_anchors(promises.band, measured.points, working));
    if (!settings.shapes.empty()) {
        promises.demands = point_demands(settings, working.size());
    }
    promises.symmetric =
        settings.make_symmetric || (measured.is_airfoil() && asymmetry(promises.profile) <= symmetry_rounding);
    // The noise of a scan crosses itself everywhere, and is no licence for its sides to.
    constexpr size_t most_unthinned = 2000;
    const Points& points = promises.profile.points;
    Points outline;
    for (const size_t i :
         spaced_points(points, points.size() > most_unthinned ? 0.004 * promises.axes.chord : 0.0)) {
        outline.push_back(points[i]);
    }
    promises.may_cross = find_crossing(outline).has_value();
    return promises;
}

std::optional<IndexRange> SplineAssessment::broken() const {
    for (const std::vector<size_t>* points :
         {&outside, &off_anchor, unmet.data(), &unmet[1], &unmet[2], &unmet[3]}) {
        if (!points->empty()) {
            return IndexRange{points->front(), points->back()};
        }
    }
    return symmetry_lost ? IndexRange{0, feet.size() - 1} : crossing;
}

SplineAssessment assess(const LeanSpline& spline, const Promises& promises, size_t samples) {
    const Projection projection(spline, samples, promises.axes.convex_side);
    SplineAssessment result;
    result.control_points = spline.control_points().size();
    result.samples = projection.samples();
    std::vector<double> k;
    k.reserve(result.samples.size());
    for (const SplineSample& sample : result.samples) {
        k.push_back(sample.curvature * promises.axes.chord);
    }
    count_spline_waves(spline, k, promises.axes.chord, result);
    measure_points(projection, promises, result);
    if (!promises.demands.empty()) {
        check_demanded_shapes(promises, k, result);
    }
    if (!promises.may_cross) {
        check_crossing(result);
    }
    result.symmetry_lost = promises.symmetric && !is_symmetric(spline, projection, promises);
    return result;
}

} // namespace batten
