#include "core/geometry/polyline.h"
#include "core/measurement/recovery.h"
#include "core/model/scans/recovering.h"

// The recovered curve stands for all that the points say, so what is asked beyond it is fitted to samples of it.

namespace batten {
namespace {

// In chords: sides that differ by more were not meant to be alike.
constexpr double most_asymmetry = 0.01;

// About `count` points, each the mean of two that lie equally far round their sides from the nose.
Profile symmetric_samples(const LeanSpline& curve, size_t count) {
    const Profile dense = sampled_profile(curve, 20'000);
    const Profile coarse = sampled_profile(curve, count);
    const std::vector<double> arc = arc_lengths(dense.points);
    const Frame frame = chord_frame(dense);
    const double to_nose = arc[nose_index(dense.points)];
    const std::vector<double> stations = arc_lengths(PointSpan(coarse.points).first(nose_index(coarse.points) + 1));
    const auto at = [&](double station) { return frame.to_local(point_at(dense.points, arc, station)); };
    Points side;
    double apart = 0;
    for (const double station : stations) {
        const double share = station / stations.back();
        const Point one = at(share * to_nose);
        const Point other = Frame().reflected(at(std::lerp(arc.back(), to_nose, share)));
        side.push_back(mix(one, other, 0.5));
        apart = std::max(apart, distance(one, other));
    }
    if (!dense.is_airfoil() || curve.pieces.size() > 1 || apart > most_asymmetry) {
        throw Error(Code::scan_not_symmetric, 100 * most_asymmetry);
    }
    side.back().y = 0;
    Points both = side;
    std::transform(side.rbegin() + 1, side.rend(), std::back_inserter(both),
                   [](Point p) { return Frame().reflected(p); });
    both = frame.to_world(both);
    both.back() = dense.points.front() == dense.points.back() ? both.front() : both.back();
    return coarse.with_points(std::move(both));
}

size_t nearest_sample(const Profile& curve, const Section& section, size_t point) {
    if (point == 0 || point + 1 >= section.working.size()) {
        return point == 0 ? 0 : curve.points.size() - 1;
    }
    const auto nearest =
        std::ranges::min_element(curve.points, {}, [&](Point p) { return distance(p, section.working[point]); });
    return static_cast<size_t>(nearest - curve.points.begin());
}

} // namespace

double conversion_accuracy(double noise, double chord) {
    return std::max(0.1 * noise, 5e-6 * chord);
}

bool needs_refit(const FairingSettings& settings, const FitSettings& fit) {
    return fit != FitSettings() || !settings.shapes.empty() || settings.make_symmetric;
}

FitResult fit_recovered(const Section& section, const FitSettings& fit, const JobControl& control) {
    validate(fit);
    const Recovered& recovered = section.scan.recovered.value();
    FitResult result{recovered.curve};
    if (needs_refit(section.fairing, fit)) {
        const size_t count = 200 + 6 * recovered.curve.control_points().size();
        Profile curve = section.fairing.make_symmetric ? symmetric_samples(recovered.curve, count)
                                                       : sampled_profile(recovered.curve, count);
        FairingSettings settings{
            .tolerance = {ToleranceKind::length, conversion_accuracy(recovered.noise, chord_of(curve))},
            .anchor_nose = false,
            .objective = Objective::least_change,
            .min_curvature = section.fairing.min_curvature,
            .hold_lift = false};
        for (const auto& [range, shape] : section.fairing.shapes) {
            const auto [first, last] = std::minmax(
                {nearest_sample(curve, section, range.first), nearest_sample(curve, section, range.last)});
            settings.shapes.push_back({{first, last}, shape});
        }
        // Each anchor takes the place of the nearest sample, and its image that of the partner.
        const Frame axis = symmetry_axis(curve.points);
        for (const size_t i : section.fairing.anchors) {
            const size_t index = nearest_sample(curve, section, i);
            if (index > 0 && index + 1 < curve.points.size() && !std::ranges::binary_search(curve.corners, index)) {
                if (section.fairing.make_symmetric) {
                    curve.points[curve.points.size() - 1 - index] = axis.reflected(section.working[i]);
                }
                curve.points[index] = section.working[i];
                settings.anchors.push_back(index);
            }
        }
        result = fit_lean_spline(curve, settings, fit, control);
        if (const auto wider = result.obstacle ? result.obstacle->smallest_tolerance : std::nullopt) {
            settings.tolerance = *wider;
            result = fit_lean_spline(curve, settings, fit, control);
        }
        if (result.obstacle) {
            throw Error(Code::scan_no_spline, fit.degree);
        }
        result.notes.clear();
    }
    result.assessment = assess(result.spline.value(), recovered_promises(section));
    return result;
}

} // namespace batten
