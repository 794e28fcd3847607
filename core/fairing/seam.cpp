#include "core/fairing/request.h"

namespace batten {
namespace {

// On each side of the seam: enough to fix its tangent, its curvature and that of its neighbours.
constexpr size_t seam_neighbours = 2;

// The ring's indices from the nose round to it again. A symmetric section stays so: it is cut on its axis.
std::vector<size_t> order_from_nose(const FairingRequest& request) {
    const size_t spans = request.working.size() - 1;
    const bool symmetric = request.settings.make_symmetric || asymmetry(request.measured) <= symmetry_rounding;
    const size_t first = symmetric ? (spans + 1) / 2 : nose_index(request.measured.points);
    std::vector<size_t> order(symmetric && spans % 2 == 1 ? spans : spans + 1);
    for (size_t i = 0; i < order.size(); ++i) {
        order[i] = (first + i) % spans;
    }
    return order;
}

// The working points, after a fairing in which the seam is an inner point.
Points faired_from_nose(const FairingRequest& request, FairingMethod method) {
    const std::vector<size_t> order = order_from_nose(request);
    const std::vector<PointDemand> demands = point_demands(request.settings, request.working.size());
    Profile opened = request.measured.emptied();
    opened.periodic = false;
    opened.kind = ProfileKind::airfoil;
    FairingSettings settings = request.settings;
    settings.shapes.clear();
    settings.hold_end_tangents = false;
    settings.hold_lift = false;
    Points working;
    Band band;
    for (size_t i = 0; i < order.size(); ++i) {
        opened.points.push_back(request.measured.points[order[i]]);
        working.push_back(request.working[order[i]]);
        band.push_back(request.band[order[i]]);
        if (std::ranges::binary_search(request.measured.corners, order[i])) {
            opened.corners.push_back(i);
        }
        if (const auto sign = demands[order[i]].sign) {
            settings.shapes.push_back({{i, i}, *sign});
        }
    }
    const FairingResult result = method({opened, working, settings, band, request.control.silent()});
    Points points(request.working.begin(), request.working.end());
    for (size_t i = 0; i < order.size() && !result.obstacle; ++i) {
        points[order[i]] = result.points[i];
    }
    points.back() = points.front();
    return points;
}

FairingResult with_seam_at(const FairingRequest& request, PointSpan seam, size_t neighbours, FairingMethod method) {
    Points working(request.working.begin(), request.working.end());
    Band band = request.band;
    for (size_t from_end = 0; from_end <= neighbours; ++from_end) {
        for (const size_t i : {from_end, working.size() - 1 - from_end}) {
            working[i] = seam[i];
            band[i].anchored = true;
        }
    }
    FairingResult result = method({request.measured, working, request.settings, band, request.control});
    if (std::ranges::equal(working, request.working)) {
        return result;
    }
    Trace trace({request.working.begin(), request.working.end()});
    trace.add(1, Diagnostic(Code::round_smooth), request.working, working);
    for (const TraceStep& step : result.trace.steps()) {
        trace.add(step);
    }
    result.trace = std::move(trace);
    std::erase_if(result.notes, [](const Diagnostic& note) {
        return note.code == Code::already_fair || note.code == Code::nothing_fairer;
    });
    return result;
}

// Free ends that coincide are one sharp edge. It goes half way to where each would, and the rest follows.
FairingResult with_ends_together(const FairingRequest& request, FairingMethod method) {
    FairingResult result = method(request);
    const Point edge = request.working.front();
    if (result.obstacle || edge != request.working.back() || result.points.front() == result.points.back()) {
        return result;
    }
    Points& ends = result.points;
    const Leeway& first = request.band.front();
    const Leeway& last = request.band.back();
    ends.front() = ends.back() =
        first.anchored || last.anchored
            ? edge
            : clamp_to(first, edge, clamp_to(last, edge, mix(ends.front(), ends.back(), 0.5)));
    return with_seam_at(request, ends, 0, method);
}

} // namespace

FairingResult fair_across_seam(const FairingRequest& request, FairingMethod method) {
    if (!request.measured.periodic) {
        return with_ends_together(request, method);
    }
    const auto waves = [&](PointSpan points) {
        const Fairness fairness = measure_fairness(request.measured.with_points({points.begin(), points.end()}));
        return std::pair(fairness.inflections, fairness.extrema);
    };
    FairingResult result = with_seam_at(request, faired_from_nose(request, method), seam_neighbours, method);
    if (!result.obstacle && waves(result.points) <= waves(request.working)) {
        return result;
    }
    // The two fairings disagree, so the seam stays as it was given.
    FairingResult held = with_seam_at(request, request.working, seam_neighbours, method);
    return !result.obstacle && (held.obstacle || waves(result.points) < waves(held.points)) ? result : held;
}

} // namespace batten
