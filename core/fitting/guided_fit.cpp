#include "core/fitting/guided_fit.h"

#include "core/analysis/findings.h"
#include "core/fairing/point_fairing.h"
#include "core/fitting/trailing_edge.h"
#include "core/geometry/turns.h"

namespace batten::fitting {
namespace {

// In chords: the curve of a profile that is left as it is keeps this near to its points.
constexpr double following_limit = 2e-5;
constexpr double guide_margin = 1.25;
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
    settings.objective = is_faithful ? Objective::fairest : settings.objective;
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

SectionFit fit_to_guide(const FairingRequest& request, const Guide& guide, const FitSettings& fit) {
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

} // namespace batten::fitting
