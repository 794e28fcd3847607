#include "core/fitting/guided_fit.h"

#include "core/analysis/findings.h"
#include "core/fairing/point_fairing.h"
#include "core/fitting/feet.h"
#include "core/fitting/trailing_edge.h"
#include "core/geometry/turns.h"

namespace batten::fitting {
namespace {

// In chords: the curve of a profile that is left as it is keeps this near to its points.
constexpr double following_limit = 2e-5;
constexpr double guide_margin = 1.25;
// In tolerances: how far a cubic may lie from the quintic, and the share of that at the nose.
constexpr double cubic_room = 0.24;
constexpr double nose_share = 0.12;
// Only so many points are worth a second search.
constexpr size_t most_points_to_relax = 2000;

bool has_nothing_to_mend(const FairingRequest& request, const Points& faired) {
    const Fairness given =
        measure_fairness(request.measured.with_points({request.working.begin(), request.working.end()}));
    const Fairness reached = measure_fairness(request.measured.with_points(faired));
    // A sharp hook is a fault even if it makes no wave.
    const auto is_abrupt = [p = request.working](size_t i) {
        return std::abs(turn(p[i] - p[i - 1], p[i + 1] - p[i])) > plain_turn;
    };
    return request.settings.shapes.empty() && !request.settings.make_symmetric &&
           std::ranges::none_of(hooked_points(request.measured), is_abrupt) &&
           std::pair(given.inflections, given.extrema) <= std::pair(reached.inflections, reached.extrema);
}

} // namespace

Guide make_guide(const FairingRequest& request, const kernel::Relaxation& relaxation) {
    Guide guide{request.settings, request.band};
    guide.settings.hold_lift = guide.settings.hold_lift && relaxation.holds_lift;
    const bool is_faithful = guide.settings.objective == Objective::faithful;
    if (is_faithful && guide.settings.hold_lift && guide.settings.shapes.empty() &&
        !guide.settings.make_symmetric) {
        hold_trailing_edge(request.measured, guide.band);
    }
    // The fit holds the lift by itself, with fewer inflections.
    FairingSettings settings = guide.settings;
    settings.hold_lift = false;
    Band band = guide.band;
    for (Leeway& leeway : band) {
        // Symmetry that is made takes a part of the band, which a narrower one may not have.
        leeway.limit *= settings.make_symmetric ? 1.0 : relaxation.guide_share;
    }
    guide.faired =
        fair_points({request.measured, request.working, settings, std::move(band), request.control.silent()});
    guide.has_nothing_to_mend =
        is_faithful && !guide.faired.obstacle && has_nothing_to_mend(request, guide.faired.points);
    if (guide.has_nothing_to_mend) {
        guide.faired.points.assign(request.working.begin(), request.working.end());
    }
    // The faithful curve has no need to go farther than the fairest points did.
    if (is_faithful && !guide.faired.obstacle && !settings.make_symmetric) {
        double farthest = (guide.has_nothing_to_mend ? 1 : 2) * following_limit * chord_of(request.measured);
        for (size_t i = 0; i < request.working.size(); ++i) {
            farthest = std::max(farthest, guide_margin * distance(request.working[i], guide.faired.points[i]));
        }
        for (Leeway& leeway : guide.band) {
            leeway.limit =
                leeway.vertical && !guide.has_nothing_to_mend ? leeway.limit : std::min(leeway.limit, farthest);
        }
    }
    return guide;
}

namespace {

SectionFit fit_with_relaxations(const FairingRequest& request, const Guide& guide, const FitSettings& fit) {
    std::optional<SectionFit> first;
    for (const kernel::Relaxation& relaxation : kernel::fit_relaxations) {
        Guide relaxed = relaxation.holds_lift ? guide : make_guide(request, relaxation);
        if (relaxed.faired.obstacle || (fit.control_points && relaxation.spans_per_point > 0)) {
            continue;
        }
        // A count that is asked for may need all of the tolerance.
        relaxed.band = fit.control_points ? request.band : relaxed.band;
        SectionSearch search(relaxed.plan(request, {fit.degree, false, relaxation.holds_nose}),
                             relaxation.spans_per_point, request.control);
        if (const IndexRange counts = search.counts();
            fit.control_points && !counts.contains(*fit.control_points)) {
            throw counts.count() == 1 ? Error(Code::only_straight_edges, counts.last)
                                      : Error(Code::bad_control_count, counts.first, counts.last);
        }
        SectionFit found = search.find(fit.control_points);
        if (!found.keeps_promises()) {
            found.assessment =
                assess(found.spline, make_promises(request.measured, request.working, request.settings));
        }
        if (found.keeps_promises()) {
            return found;
        }
        first = first ? std::move(first) : std::move(found);
        if (!relaxation.holds_nose && (fit.control_points || request.working.size() > most_points_to_relax)) {
            break;
        }
    }
    return std::move(first.value());
}

// The leanest cubic that keeps the band, and passes near a quintic's feet: nearest at the nose.
SectionFit cubic_near(const FairingRequest& request, const Guide& guide, const SectionFit& quintic) {
    const ProfileAxes axes = axes_of(request.measured);
    const Points feet = ordered_feet(quintic.spline, quintic.assessment, request.working, request.band);
    const double usual = typical_limit(request.band, axes.chord);
    Points middles = feet;
    Band band = guide.band;
    for (size_t i = 0; i < feet.size(); ++i) {
        const double from_nose =
            request.measured.is_airfoil() ? distance(feet[i], axes.frame.origin) / axes.chord : 1.0;
        const double near = cubic_room * usual * std::min(1.0, nose_share + 4 * from_nose);
        // Both bands lie along the move, so what they share is a band about a point between.
        const double moved = distance(feet[i], request.working[i]);
        const double outwards = std::clamp(band[i].limit - moved, 0.0, near);
        const double inwards = std::min(band[i].limit + moved, near);
        band[i].limit = (outwards + inwards) / 2;
        middles[i] += band[i].anchored || moved == 0
                          ? Point()
                          : (inwards - outwards) / 2 / moved * (request.working[i] - feet[i]);
    }
    const FairingSettings settings{.shapes = request.settings.shapes,
                                   .objective = Objective::least_change,
                                   .min_curvature = request.settings.min_curvature,
                                   .hold_lift = false};
    const Profile between = request.measured.with_points(middles);
    SectionFit found = SectionSearch(SectionPlan({between, middles, settings, band, {}}, feet, {3, false, false}),
                                     0, request.control)
                           .find({});
    found.assessment = assess(found.spline, make_promises(request.measured, request.working, request.settings));
    return found;
}

} // namespace

// The faithful shape must not hang on the degree that a format needs, so its cubic follows its quintic if it can.
SectionFit fit_to_guide(const FairingRequest& request, const Guide& guide, const FitSettings& fit) {
    if (fit == FitSettings{3, {}} && request.settings.objective == Objective::faithful &&
        !guide.has_nothing_to_mend && request.working.size() <= most_points_to_relax) {
        if (const SectionFit quintic = fit_with_relaxations(request, guide, {}); quintic.keeps_promises()) {
            if (SectionFit cubic = cubic_near(request, guide, quintic); cubic.keeps_promises()) {
                return cubic;
            }
        }
    }
    return fit_with_relaxations(request, guide, fit);
}

} // namespace batten::fitting
