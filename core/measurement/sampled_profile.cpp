#include "core/geometry/polyline.h"
#include "core/geometry/span_curve.h"
#include "core/measurement/recovery.h"

namespace batten {

Profile sampled_profile(const LeanSpline& curve, size_t count, Unit unit) {
    constexpr size_t steps = 2000;
    if (count < curve.pieces.size() + 1) {
        throw Error(Code::too_few_points, count, curve.pieces.size() + 1);
    }
    // Even steps in the integral of the cube root of the curvature, with a floor, are even along a parabola's base.
    const double size = bounding_box(curve.control_points()).diagonal();
    std::vector<std::vector<double>> integrals;
    double total = 0;
    for (const BSpline& piece : curve.pieces) {
        const SpanCurve spans(piece, curve.periodic);
        std::vector<double>& integral = integrals.emplace_back(1, 0.0);
        for (size_t i = 0; i < steps; ++i) {
            const Jet jet = spans.at(std::lerp(piece.start(), piece.end(), ratio(2 * i + 1, 2 * steps))).jet;
            integral.push_back(integral.back() + norm(jet.velocity) * (piece.end() - piece.start()) *
                                                     std::pow(4 + square(size * jet.curvature()), 1.0 / 6));
        }
        total += integral.back();
    }
    Profile profile{{}, {curve.pieces.front().at(curve.pieces.front().start())}, unit, {}, {}, curve.periodic};
    size_t spare = count - 1 - curve.pieces.size();
    for (size_t number = 0; number < curve.pieces.size(); ++number) {
        const BSpline& piece = curve.pieces[number];
        const std::vector<double>& integral = integrals[number];
        const bool is_last = number + 1 == curve.pieces.size();
        const size_t inner =
            is_last ? spare
                    : std::min(spare, static_cast<size_t>(static_cast<double>(spare) * integral.back() / total));
        spare -= inner;
        total -= integral.back();
        for (size_t i = 1; i <= inner; ++i) {
            const double wanted = integral.back() * ratio(i, inner + 1);
            const size_t step = interval_at(integral, wanted);
            const double share =
                (static_cast<double>(step) + (wanted - integral[step]) / (integral[step + 1] - integral[step])) /
                steps;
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
